import { numberOr, warn } from '../base/report.js';
import { parseColor } from '../values/color.js';
import { parseQuantity, type Value } from '../values/quantity.js';

/** The character before a number, and the number, unless it is part of a name such as `translate3d`. */
const NUMBER = /(^|[^\w#.])([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/gi;

/** Reads what a setter was given. Anything but a finite number, or a list of them, warns and gives nothing. */
export function goalOf(name: string, given: unknown): number | number[] | undefined {
  const goal = Array.isArray(given) ? given.map((each) => numberOr(name, each, NaN)) : numberOr(name, given, NaN);
  if (typeof goal === 'number' ? isFinite(goal) : goal.length && goal.every(isFinite)) return goal;
  warn(name, given);
}

/** The number in a value; the red, green, blue and alpha of a colour; or all the numbers in a text. */
export function numbersIn(value: Value): number | number[] {
  const known = parseQuantity(value)?._number ?? parseColor(`${value}`)?.slice();
  if (known !== undefined) return known;
  const numbers = Array.from(`${value}`.matchAll(NUMBER), (match) => +match[2]);
  return numbers.length ? numbers : 0;
}

/** A value with its numbers swapped for these, in order. Those left out stay as they are. */
export function withNumbers(value: Value, numbers: number[]): Value {
  if (typeof value === 'number') return numbers[0];
  const color = parseColor(value);
  let index = 0;
  return color
    ? `rgba(${color.map((channel, at) => numbers[at] ?? channel)})`
    : value.replace(NUMBER, (_, before: string, number: string) => before + (numbers[index++] ?? number));
}
