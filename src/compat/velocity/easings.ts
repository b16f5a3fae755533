import { attempt, warn } from '../../base/report.js';
import { identity } from '../../base/settings.js';
import { cubicBezier } from '../../eases/cubic-bezier.js';
import { oscillator, REST, settlingTime } from '../../eases/oscillator.js';
import { parseEase } from '../../eases/parse.js';
import type { EasingFunction } from '../../eases/types.js';
import type { VelocityEasingFn } from './types.js';

/** Velocity draws these families as Bézier curves: in, out, and in and out. */
// prettier-ignore
const CURVES = {
  Sine: [[0.47, 0, 0.745, 0.715], [0.39, 0.575, 0.565, 1], [0.445, 0.05, 0.55, 0.95]],
  Quad: [[0.55, 0.085, 0.68, 0.53], [0.25, 0.46, 0.45, 0.94], [0.455, 0.03, 0.515, 0.955]],
  Cubic: [[0.55, 0.055, 0.675, 0.19], [0.215, 0.61, 0.355, 1], [0.645, 0.045, 0.355, 1]],
  Quart: [[0.895, 0.03, 0.685, 0.22], [0.165, 0.84, 0.44, 1], [0.77, 0, 0.175, 1]],
  Quint: [[0.755, 0.05, 0.855, 0.06], [0.23, 1, 0.32, 1], [0.86, 0, 0.07, 1]],
  Expo: [[0.95, 0.05, 0.795, 0.035], [0.19, 1, 0.22, 1], [1, 0, 0, 1]],
  Circ: [[0.6, 0.04, 0.98, 0.335], [0.075, 0.82, 0.165, 1], [0.785, 0.135, 0.15, 0.86]],
};

/** Gives one of kit's eases the signature of Velocity's. */
export const fromEase =
  (ease: EasingFunction): VelocityEasingFn =>
  (progress, start = 0, end = 1) =>
    start + (end - start) * ease(progress);

function builtInEasings(): Record<string, VelocityEasingFn> {
  const eases: Record<string, EasingFunction> = {
    linear: identity,
    swing: parseEase('inOutSine'),
    spring: (time) => (time < 1 ? 1 - Math.cos(4.5 * Math.PI * time) * Math.exp(-6 * time) : 1),
    'at-start': (time) => +(time > 0),
    during: (time) => +(time > 0 && time < 1),
    'at-end': (time) => +(time >= 1),
  };
  for (const name of ['ease', 'ease-in', 'ease-out', 'ease-in-out']) eases[name] = parseEase(name);
  ['easeIn', 'easeOut', 'easeInOut'].forEach((prefix, direction) => {
    for (const shape of ['', 'Back', 'Bounce', 'Elastic']) eases[prefix + shape] = parseEase(prefix + shape);
    for (const [shape, points] of Object.entries(CURVES)) eases[prefix + shape] = cubicBezier(...points[direction]);
  });
  // Velocity's two-sided forms swing wider than kit's.
  eases.easeInOutBack = parseEase('inOutBack(2.5925)');
  eases.easeInOutElastic = parseEase('inOutElastic(1, 0.45)');
  return Object.fromEntries(Object.entries(eases).map(([name, ease]) => [name, fromEase(ease)]));
}

/** Every easing that has a name. */
export const easings: Record<string, VelocityEasingFn> = /* @__PURE__ */ builtInEasings();

/** A spring whose whole motion is fitted into the duration. */
function springEase(tension: number, friction: number): EasingFunction {
  const motion = oscillator(1, tension, friction, 1, 0);
  const seconds = (settlingTime(motion) - REST) / 1000;
  return (time) => (time < 1 ? 1 - motion(time * seconds) : 1);
}

function fromNumbers(numbers: number[]): EasingFunction | undefined {
  const [first, second] = numbers;
  if (!numbers.every(Number.isFinite)) return;
  if (numbers.length === 4) return cubicBezier(...numbers);
  if (numbers.length === 2 && first > 0 && second >= 0) return springEase(first, second);
  if (numbers.length === 1 && first > 0) return (time) => Math.round(time * first) / first;
}

/** Whether a value is an easing, rather than a start value or a duration. */
export const isEasing = (value: unknown): boolean =>
  Array.isArray(value) || (typeof value === 'string' && Object.hasOwn(easings, value));

/** Reads any way of giving an easing. An unusable one warns, and is the default. */
export function easingOf(given: unknown): VelocityEasingFn {
  if (typeof given === 'function') return given as VelocityEasingFn;
  const ease = Array.isArray(given) && fromNumbers(given);
  if (ease) return fromEase(ease);
  if (typeof given === 'string' && isEasing(given)) return easings[given];
  if (given != null) warn('easing', given);
  return easings.swing;
}

/** The easings that have been named in a warning, which would otherwise come on every frame. */
const faulty = /* @__PURE__ */ new WeakSet<VelocityEasingFn>();

/** Makes one of kit's eases from the easing that `current` gives on each frame. */
export function toEase(current: () => VelocityEasingFn, property?: string): EasingFunction {
  return (time) => {
    // kit tries a function on the target, to see whether it picks an ease for each.
    if (typeof time !== 'number') return 0;
    const easing = current();
    let value = attempt(easing, time, 0, 1, property);
    // One written as (time, start, change, duration) needs a number in the last place.
    if (Number.isNaN(value)) value = attempt(easing, time, 0, 1, 1 as never);
    if (Number.isFinite(value)) return value!;
    if (!faulty.has(easing)) warn('easing', easing);
    faulty.add(easing);
    return time;
  };
}
