import { graphemesOf } from './segment.js';

const NAMED: Record<string, string> = {
  lowercase: 'a-z',
  uppercase: 'A-Z',
  numbers: '0-9',
  symbols: '!#%*+=_|',
  braille: '\u2800-\u28ff',
  blocks: '\u2580-\u259f',
  shades: '\u2591-\u2593',
};

/** The characters of a named set, or of a list with ranges. A hyphen that spans no range stands for itself. */
export function alphabetOf(set: string): string[] {
  const expand = (range: string, first: string, last: string): string => {
    let chars = '';
    for (let code = first.codePointAt(0)!; code <= last.codePointAt(0)!; code++) chars += String.fromCodePoint(code);
    return chars || range;
  };
  return (Object.hasOwn(NAMED, set) ? NAMED[set] : set)
    .split(/(.-.)/u)
    .flatMap((part, index) => (index % 2 ? [...part.replace(/(.)-(.)/u, expand)] : graphemesOf(part)));
}
