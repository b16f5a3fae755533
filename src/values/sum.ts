import { type Mixer, templateMixer } from './mixer.js';
import { parseQuantity } from './quantity.js';
import { splitOutside } from './split.js';

/** Whether a value is one CSS math function, such as `calc()`. */
export const isMath = (text: string): boolean =>
  /^(calc|min|max|clamp|round|mod|abs|env)\([^]*\)$/i.test(text) && splitOutside(text, ' ').length === 1;

/** How much of each unit a value holds. What is not a plain sum counts as one of itself. */
function termsOf(text: string): Record<string, number> {
  const terms: Record<string, number> = {};
  const parts = text.replace(/^calc\(([^]*)\)$/i, '$1').split(/\s([+-])\s/);
  for (let index = 0; index < parts.length; index += 2) {
    const quantity = parseQuantity(parts[index]);
    if (!quantity) return { [` * ${text}`]: 1 };
    terms[quantity._unit] = (terms[quantity._unit] ?? 0) + quantity._number * (parts[index - 1] === '-' ? -1 : 1);
  }
  return terms;
}

/** Mixes unlike units as one flat `calc()`, which needs no measuring and stays right on resize. */
export function sumMixer(from: string, to: string): Mixer {
  const start = termsOf(from);
  const end = termsOf(to);
  const units = Object.keys({ ...start, ...end });
  const pieces = units.map((unit, index) => unit + (index < units.length - 1 ? ' + ' : ')'));
  const amounts = (terms: Record<string, number>): number[] => units.map((unit) => terms[unit] ?? 0);
  return templateMixer(['calc(', ...pieces], amounts(start), amounts(end));
}
