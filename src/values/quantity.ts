import { globals } from '../base/settings.js';
import { round } from '../math/number.js';

/** What a property can hold. */
export type Value = number | string;

/** A number and its unit, which is `''` when there is none. */
export interface Quantity {
  _number: number;
  _unit: string;
}

// It stops where the unit starts: a list of matches would be allocated for every value read.
const NUMBER = /[+-]?\d*(\.\d*)?(e[+-]?\d+)?(?=([a-z]*|%)$)/iy;

/** Reads `5`, `'1e3'` or `' .5EM '`. Anything else gives `undefined`. */
export function parseQuantity(value: Value, keepCase?: boolean): Quantity | undefined {
  if (typeof value === 'number') return { _number: value, _unit: '' };
  const number = parseFloat(value);
  if (number === +value && isFinite(number)) return { _number: number, _unit: '' };
  const text = value.trim();
  NUMBER.lastIndex = 0;
  if (!isFinite(number) || !NUMBER.test(text)) return;
  const unit = text.slice(NUMBER.lastIndex);
  return { _number: number, _unit: keepCase ? unit : unit.toLowerCase() };
}

/** Whether a value is a number or a quantity below zero. */
export const isNegative = (value: Value): boolean =>
  typeof value === 'number' ? value < 0 : value[0] === '-' && parseFloat(value) < 0;

/** Splits `'+=100'` into its operator and operand; the operator is `''` for an absolute value. */
export function splitOperator(text: string): [operator: string, operand: string] {
  const match = /^\s*([-+*])\s*=/.exec(text);
  return match ? [match[1], text.slice(match[0].length).trim()] : ['', text];
}

/** Applies an operator from `splitOperator`. */
export const operate = (operator: string, base: number, operand: number): number =>
  operator === '+' ? base + operand : operator === '-' ? base - operand : base * operand;

let fractions: string[] | undefined;

/** Writes a number at the engine's precision. */
export function formatNumber(value: number): string {
  if (globals.precision !== 4) return `${round(value, globals.precision)}`;
  // Joining a whole number and a remembered fraction is much quicker than printing a float.
  const scaled = Math.round(value * 1e4);
  const size = Math.abs(scaled);
  if (!(size < 2e9)) return `${scaled / 1e4}`;
  const rest = (size | 0) % 1e4;
  const fraction = ((fractions ??= Array<string>(1e4))[rest] ??= `${rest / 1e4}`.slice(1));
  return (scaled < 0 ? '-' : '') + ((size / 1e4) | 0) + fraction;
}
