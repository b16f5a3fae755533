import { warn } from '../base/report.js';
import { parseEase } from '../eases/parse.js';
import type { EasingParam } from '../eases/types.js';
import { createSeededRandom, random, shuffle } from '../math/random.js';
import type { Timeline } from '../types.js';
import type { TweenModifier } from '../values/mixer.js';
import { parseQuantity, type Quantity, type Value } from '../values/quantity.js';
import { distancesOf } from './distances.js';

/** How a stagger spreads its values over the targets. */
export interface StaggerParams {
  /** The first value. As a timeline position, any position form. @defaultValue 0, or a timeline's end */
  start?: number | string;
  /** The origin: an index, a name, or fractions of a grid's size. @defaultValue 'first' */
  from?: number | 'first' | 'center' | 'last' | 'random' | number[];
  /** Gives the farthest target the first value. @defaultValue false */
  reversed?: boolean;
  /** `[columns, rows, layers?]`, or `true` to use where the targets are. @defaultValue none */
  grid?: number[] | boolean;
  /** On a grid, counts the signed distance along one axis only. @defaultValue none */
  axis?: 'x' | 'y' | 'z';
  /** The attribute, property or function that gives each target's index. @defaultValue its place among the targets */
  use?: string | { method(target: object, index: number, total: number): number }['method'];
  /** The number of indexes, when it is not the number of targets. @defaultValue the number of targets */
  total?: number;
  /** Shapes the spread of the values. @defaultValue 'linear' */
  ease?: EasingParam;
  /** Changes each value. @defaultValue none */
  modifier?: TweenModifier;
  /** Random noise up to this size; a pair ramps it from the first value to the last. @defaultValue 0 */
  jitter?: number | [number, number];
  /** Makes `jitter` and `from: 'random'` repeatable. @defaultValue none */
  seed?: boolean | number;
}

/** Gives a target its staggered value. */
export type StaggerFunction<Result> = {
  method(target?: object, index?: number, targets?: ArrayLike<object>, previous?: unknown, timeline?: Timeline): Result;
}['method'];

function quantityOf(value: Value): Quantity {
  const quantity = parseQuantity(`${value}`);
  if (!quantity) warn('stagger', value);
  return quantity ?? parseQuantity(0)!;
}

function indexOf(use: StaggerParams['use'], target: object, index: number, total: number): number {
  if (!use) return index;
  if (typeof use === 'function') return use(target, index, total);
  return +((target as Partial<Element>).getAttribute?.(use) ?? (target as Record<string, string>)[use] ?? index);
}

/** Each index's offset from the first value, given its distance in `steps`. `size` is one step, or all of a range. */
function offsetsOf(parameters: StaggerParams, size: number, isRange: boolean, steps: number[]): number[] {
  const { ease, reversed, axis, jitter = 0, seed } = parameters;
  const generator = seed || seed === 0 ? createSeededRandom(seed === true ? 0 : seed) : random;
  const reach = (sign: number): number => steps.reduce((max, step) => Math.max(max, sign * step), 0);
  // Along an axis, every target may lie before the origin.
  const farthest = reach(1) || reach(-1) || 1;
  if (ease) steps = steps.map((step) => parseEase(ease)(step / farthest) * farthest);
  if (reversed) steps = steps.map((step) => (axis ? -step : Math.abs(farthest - step)));
  const [near, far = near] = [jitter].flat();
  const noise = steps.map(() => jitter && generator(-1, 1, 4));
  if (parameters.from === 'random') shuffle(steps, generator);
  return steps.map(
    (step, index) =>
      (isRange ? size / farthest : size) * (Math.round(step * 100) / 100) +
      noise[index] * (near + ((far - near) * step) / farthest),
  );
}

/**
 * Spreads a value over targets: a step between neighbours, or a range from first to last.
 * @example animate('li', { opacity: [0, 1], delay: stagger(80, { from: 'center' }) });
 */
export function stagger(value: number | [number, number], parameters?: StaggerParams): StaggerFunction<number>;
/** Spreads a value with a unit over targets. */
export function stagger(value: string | [Value, Value], parameters?: StaggerParams): StaggerFunction<string>;
export function stagger(value: Value | [Value, Value], given?: StaggerParams): StaggerFunction<Value> {
  const parameters = given ?? {};
  const isRange = Array.isArray(value);
  const [low, high = low] = (isRange ? value : [0, value]).map(quantityOf);
  const { start, use, modifier } = parameters;
  const unit = high._unit || low._unit;
  let offsets: number[] = [];
  return (target = {}, index = 0, targets = [], _previous, timeline) => {
    const total = parameters.total ?? targets.length;
    if (offsets.length !== total)
      offsets = offsetsOf(parameters, high._number - low._number, isRange, distancesOf(parameters, total, targets));
    const origin = timeline
      ? timeline._timeOf(start === 0 ? low._number : start)
      : parseFloat(start as string) || low._number;
    const number = origin + (offsets[indexOf(use, target, index, total)] || 0);
    const result = modifier ? modifier(number) : number;
    return unit ? result + unit : result;
  };
}
