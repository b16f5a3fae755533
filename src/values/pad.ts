// Pads a list to the length of another, as browsers do before they mix the two.
import { memo } from '../base/memo.js';
import { parseQuantity } from './quantity.js';
import { splitOutside } from './split.js';

const itemsOf = (list: string, separator: string): string[] =>
  list === 'none' ? [] : splitOutside(list, separator).flatMap((item) => item.trim() || []);

/** A list of transforms or filters, followed by the functions that only `other` has, at rest. */
export function padFunctions(list: string, other: string): string {
  if (/matrix|perspective|rotate3d|shadow|url|var|\([^)]*\(/.test(list + other)) return list;
  const calls = itemsOf(list, ' ');
  const atRest = (call: string): string =>
    call.replace(
      /([(,] ?)[-+\d.e]+(?!m)/g,
      (_, before: string) => before + +/scale|bright|contrast|opac|satur/.test(call),
    );
  return [...calls, ...itemsOf(other, ' ').slice(calls.length).map(atRest)].join(' ');
}

/** The lengths of all four sides or corners. Nothing unless each is a plain length. */
export function padSides(list: string): string | undefined {
  const lengths = itemsOf(list, ' ');
  const [top, right = top, bottom = top, left = right] = lengths;
  const isPlain = lengths.every((length) => length === '0' || parseQuantity(length)?._unit);
  if (top && isPlain) return [top, right, bottom, left].map((length) => (length === '0' ? '0px' : length)).join(' ');
}

/**
 * A list of shadows, each with its colour first and all its lengths, followed by a clear one for each that only
 * `other` has. Nothing if a shadow leaves its colour to the element, or has a length that is not in pixels.
 */
export function padShadows(
  list: string,
  other: string,
  colorOf: (text: string) => string | undefined,
): string | undefined {
  const shadows = itemsOf(list, ',');
  const clear = itemsOf(other, ',')
    .slice(shadows.length)
    .map((shadow) => `#0000 0 0${/inset/.test(shadow) ? ' inset' : ''}`);
  const count = Math.max(3, ...itemsOf(`${list},${other}`, ',').map((shadow) => lengthsOf(shadow).length));
  const padded = [...shadows, ...clear].map((shadow) => {
    const lengths = lengthsOf(shadow);
    const [name, extra] = itemsOf(shadow, ' ').filter((word) => word !== 'inset' && !lengths.includes(word));
    const color = name && !extra && colorOf(name);
    const pixels = Array.from({ length: count }, (_, index) => `${parseFloat(lengths[index] ?? 0)}px`);
    return color && [color, ...pixels, ...(/inset/.exec(shadow) ?? [])].join(' ');
  });
  return padded.every(Boolean) ? padded.join(', ') : undefined;
}

const lengthsOf = /* @__PURE__ */ memo((shadow) =>
  itemsOf(shadow, ' ').filter((word) => /^(px)?$/.test(parseQuantity(word)?._unit ?? 'none')),
);
