import { checkLimit, checkSize } from './limits.js';

const unreadable = (cause: string): SyntaxError => Object.assign(new SyntaxError(`kit: scene: ${cause}`), { path: '' });

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even without a byte-order mark. */
function decode(bytes: Uint8Array): string {
  checkLimit('', 'characters', bytes.length / 4);
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw unreadable('the file is neither UTF-8 nor UTF-16; save it as UTF-8');
  }
}

function parse(text: string): unknown {
  checkLimit('', 'characters', text.length);
  if (text.includes('\0')) throw unreadable('the text was decoded wrongly; save the file as UTF-8, or pass its bytes');
  try {
    // Trimming takes a byte-order mark too.
    return JSON.parse(text.trim());
  } catch (error) {
    throw unreadable(`not JSON: ${(error as Error).message}`);
  }
}

/** The data in a scene's text or bytes, or the data itself, once it is known to be of a readable size. */
export function dataOf(source: unknown): unknown {
  if (source instanceof ArrayBuffer) source = new Uint8Array(source);
  if (ArrayBuffer.isView(source)) source = decode(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  const data = typeof source === 'string' ? parse(source) : source;
  checkSize(data);
  return data;
}
