import { span } from './dom.js';
import type { Look, Piece } from './read.js';
import { charsOf } from './segment.js';

/** Sets a sample apart from the page, and from what the page's rules do to spans. */
const SAMPLE = { display: 'block', width: 'max-content', padding: '0', border: '0', font: 'inherit' };
const BENCH = { ...SAMPLE, position: 'fixed', whiteSpace: 'pre', writingMode: 'horizontal-tb', textIndent: '0' };

/**
 * Boxes lose kerning and ligatures. Finds by how much, from the width of each pair of characters together and
 * apart. The boxes of ranges would not do, since WebKit rounds them to whole pixels.
 */
export function measureKerning(pieces: Piece[]): void {
  const benches = new Map<Look, Map<string, HTMLElement>>();

  function sampleOf(look: Look, text: string, continues: boolean | undefined): HTMLElement {
    const samples = benches.get(look) ?? new Map<string, HTMLElement>();
    const textTransform = continues && look.textTransform === 'capitalize' ? 'none' : '';
    const key = `${textTransform} ${text}`;
    if (!samples.has(key)) benches.set(look, samples.set(key, span({ ...SAMPLE, textTransform }, text)));
    return samples.get(key)!;
  }

  const pairs = pieces.map(({ _text: text, _look: look, _glued: glued }) => {
    const chars = charsOf(text ?? '');
    return chars.slice(1).map((next, index) => {
      const [char, continues] = [chars[index], !!index || glued];
      return [sampleOf(look, char + next, continues), sampleOf(look, char, continues), sampleOf(look, next, true)];
    });
  });
  const shown = [...benches].map(([look, samples]) => look._element.appendChild(span(BENCH, ...samples.values())));
  // A computed width is in the element's own pixels, whatever zoom or transform is around it.
  const widths = new Map<Element, number>();
  for (const sample of shown.flatMap((bench) => [...bench.children])) {
    const { width, fontSize } = getComputedStyle(sample);
    widths.set(sample, parseFloat(width) / parseFloat(fontSize));
  }
  for (const bench of shown) bench.remove();
  pieces.forEach((piece, index) => {
    piece._kerning = pairs[index].map(
      ([both, first, next]) => widths.get(both)! - widths.get(first)! - widths.get(next)!,
    );
  });
}

/** Gives the boxes of a word's characters the room that was measured for them. */
export function applyKerning({ _chars: chars, _kerning: kerning }: Piece): void {
  chars?.forEach(({ style }, index) => {
    const room = kerning![index];
    style.marginInlineEnd = Math.abs(room) > 0.002 ? `${room.toFixed(4)}em` : '';
  });
}
