import { memo } from '../base/memo.js';
import { parseColor } from './color.js';
import { type Mixer, templateMixer } from './mixer.js';
import { parseQuantity } from './quantity.js';

// A URL (never mixed), a colour, or a number with its unit.
const TOKEN =
  /(url\([^)]*|#[\da-f]{3,8}\b|\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)|[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d\d?)?(?:[a-z]{2,}|%|s)?)/i;

const isColor = (token: string): boolean => /^(?!url)[#a-z]/i.test(token);

/** What is left of a value without its numbers and colours. Values with equal outlines mix part by part. */
export const outlineOf = /* @__PURE__ */ memo((text) =>
  text
    .split(TOKEN)
    .map((part, index) => (index % 2 && isColor(part) ? '#' : index % 2 && parseQuantity(part) ? '0' : part))
    .join('')
    .replace(/\s/g, ''),
);

/**
 * Mixes the numbers and colours inside two texts, in the outline of `to`. Parts that `from` lacks
 * start at 0. With `css`, unlike units become `calc()`.
 */
export function textMixer(from: string, to: string, css: boolean): Mixer {
  const tokens = from.split(TOKEN).filter((_, index) => index % 2);
  const colors = tokens.filter(isColor).reverse();
  const quantities = tokens.flatMap((token) => parseQuantity(token) ?? []).reverse();
  const only = parseQuantity(from);
  const pieces = [''];
  const starts: number[] = [];
  const ends: number[] = [];
  const addText = (text: string): unknown => (pieces[pieces.length - 1] += text);
  const addNumber = (start: number, end: number, after: string): void => {
    starts.push(start);
    ends.push(end);
    pieces.push(after);
  };

  const addColor = (start: string, end: string): void => {
    const first = parseColor(start);
    const last = parseColor(end);
    addText(first && last ? 'rgba(' : `color-mix(in oklab,${start},${end} calc(`);
    if (!first || !last) return addNumber(0, 100, '%))');
    // A transparent end borrows the other's channels, or the mix would pass through grey.
    for (const index of [0, 1, 2]) addNumber((first[3] ? first : last)[index], (last[3] ? last : first)[index], ',');
    addNumber(first[3], last[3], ')');
  };

  to.split(TOKEN).forEach((part, index) => {
    const end = index % 2 && parseQuantity(part, !css);
    if (!end) return index % 2 && isColor(part) ? addColor(colors.pop() ?? '#0000', part) : addText(part);
    const { _number: number = 0, _unit: unit = '' } = only ?? quantities.pop() ?? {};
    if (css && number && unit && end._unit && unit !== end._unit) {
      addText('calc(');
      addNumber(number, 0, `${unit} + `);
      addNumber(0, end._number, `${end._unit})`);
    } else addNumber(number, end._number, end._unit || (css ? unit : ''));
  });
  const mixer = templateMixer(pieces, starts, ends);
  const whole = css && /span |repeat\(|steps\(|\d\s*a\s*[\d.]/i.test(to) && wholeNumbersOf(pieces);
  if (!whole) return mixer;
  const rounded = (numbers: number[]): number[] => numbers.map((each, at) => (whole[at] ? Math.round(each) : each));
  return { ...mixer, _print: (numbers, ...rest) => mixer._print(rounded(numbers), ...rest) };
}

/** For the number after each piece of text, whether it takes no fraction: a count in CSS, or a flag of a path's arc. */
function wholeNumbersOf(pieces: string[]): boolean[] {
  let inArc = NaN;
  return pieces.map((piece) => {
    if (/[a-z]/i.test(piece)) inArc = /^[\s,]*a\s*$/i.test(piece) ? 0 : NaN;
    const place = inArc++ % 7;
    return place === 3 || place === 4 || /(span |repeat\(|steps\()$/.test(piece);
  });
}
