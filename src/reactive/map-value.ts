import { resetWarnings, warn } from '../base/report.js';
import { parseEase } from '../eases/parse.js';
import type { EasingParam } from '../eases/types.js';
import { clamp, lerp } from '../math/number.js';
import { chooseMixer } from '../targets/choose-mixer.js';
import { mixAt } from '../values/mixer.js';
import type { Value } from '../values/quantity.js';
import { DerivedValue } from './derived.js';
import { isReactive, type ReadableValue } from './value.js';

/** The parameters of `mapValue`. */
export interface MapValueParams {
  /** Whether the result stays between the first and the last output. @defaultValue true */
  clamp?: boolean;
  /** The ease from each output to the next. @defaultValue 'linear' */
  ease?: EasingParam;
}

function mixBetween(from: Value, to: Value): (progress: number) => Value {
  if (typeof from === 'number' && typeof to === 'number') return (progress) => lerp(from, to, progress);
  const mixer = chooseMixer(`${from}`, `${to}`);
  return (progress) => mixAt(mixer, progress);
}

/** Whether inputs are numbers that only rise, or only fall. */
const areInOrder = (inputs: readonly number[], direction: number): boolean =>
  inputs.every((input, index) => Number.isFinite(input) && !((input - inputs[index - 1]) * direction < 0));

function interpolate(
  inputs: readonly number[],
  outputs: readonly Value[],
  { clamp: clamps = true, ease }: MapValueParams,
): (input: number) => Value {
  const direction = inputs?.[0] > inputs?.[inputs.length - 1] ? -1 : 1;
  const hasInputs = Array.isArray(inputs) && inputs.length > 1 && areInOrder(inputs, direction);
  if (!hasInputs || !Array.isArray(outputs) || outputs.length !== inputs.length) {
    warn(hasInputs ? 'outputs' : 'inputs', hasInputs ? outputs : inputs);
    return () => outputs?.[0] ?? 0;
  }
  const eased = ease ? parseEase(ease) : undefined;
  const mixers = outputs.slice(1).map((to, index) => mixBetween(outputs[index], to));
  return (input) => {
    let index = 0;
    while (index < mixers.length - 1 && (input - inputs[index + 1]) * direction >= 0) index++;
    const span = inputs[index + 1] - inputs[index];
    const progress = span ? (input - inputs[index]) / span : +((input - inputs[index]) * direction >= 0);
    const inside = clamp(progress, 0, 1);
    return mixers[index]((eased ? eased(inside) : inside) + (clamps ? 0 : progress - inside));
  };
}

/**
 * Makes a value that is a function of the reactive values which that function reads.
 * @example const area = mapValue(() => width.get() * height.get());
 */
export function mapValue<Held>(compute: () => Held): ReadableValue<Held>;
/**
 * Makes a value that goes through numbers as its source goes through `inputs`.
 * @example const opacity = mapValue(x, [-100, 0, 100], [0, 1, 0]);
 */
export function mapValue(
  source: ReadableValue<number> | ReadableValue<string>,
  inputs: readonly number[],
  outputs: readonly number[],
  parameters?: MapValueParams,
): ReadableValue<number>;
/** Makes a value that goes through colours, lengths or other text as its source goes through `inputs`. */
export function mapValue(
  source: ReadableValue<number> | ReadableValue<string>,
  inputs: readonly number[],
  outputs: readonly Value[],
  parameters?: MapValueParams,
): ReadableValue<string>;
export function mapValue(
  source: ReadableValue<unknown> | (() => unknown),
  inputs?: readonly number[],
  outputs?: readonly Value[],
  parameters?: MapValueParams,
): ReadableValue<unknown> {
  resetWarnings();
  if (typeof source === 'function') return new DerivedValue(source);
  if (!isReactive(source)) warn('source', source);
  const valueAt = interpolate(inputs!, outputs!, parameters ?? {});
  return new DerivedValue(() => valueAt(parseFloat((isReactive(source) ? source.get() : source) as string) || 0));
}
