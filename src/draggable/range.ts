import { clamp, round } from '../math/number.js';
import type { Sides } from './types.js';

/** The least and the greatest value on an axis. */
export type Range = [min: number, max: number];

/** One axis of a list of sides. */
export const rangeOf = (sides: readonly number[], index: number): Range => [sides[index ? 0 : 3], sides[index + 1]];

/** The ranges of both axes as a list of sides. */
export const sidesOf = ([x, y]: Range[]): Sides => [y[0], x[1], y[1], x[0]];

/** How far a value lies outside a range; negative before it. */
export const excess = (value: number, [min, max]: Range): number => value - clamp(value, min, max);

/** A range made wider at both ends. One made too narrow shrinks to its middle. */
export function widen([min, max]: Range, by: number): Range {
  const amount = Math.max(by, (min - max) / 2);
  return [min - amount, max + amount];
}

/** The positions at which a length stays between two edges. One that is too long for that covers them instead. */
export function fitInside([from, to]: Range, start: number, length: number, [before, after]: Range): Range {
  const ends = [from + before - start, to - after - start - length];
  return ends.map((end) => round(end, 3) + 0).sort((a, b) => a - b) as Range;
}

/** A value pulled back towards a range by a friction from 0 to 1. */
export const resist = (value: number, range: Range, friction: number): number =>
  value - excess(value, range) * friction;
