import { parseEase } from '../../eases/parse.js';
import { spring, type Spring } from '../../eases/spring.js';
import { steps } from '../../eases/steps.js';
import type { EasingFunction, EasingParam } from '../../eases/types.js';
import { clamp } from '../../math/number.js';

const argumentsOf = (text: string): number[] => (text.split(/[()]/)[1] ?? '').split(',').map(parseFloat);

const argumentOr = (given: number | undefined, fallback: number, max: number): number =>
  clamp(given === undefined || isNaN(given) ? fallback : given, 0.1, max);

const isSpring = (easing: string): boolean => /^\s*spring\b/.test(easing);

/** The latest spring, since every tween of a call asks for the same one. */
let latest: { _text: string; _spring: Spring } | undefined;

/** v3 keeps all four parameters within 0.1 to 100, and no spring of its own is more than critically damped. */
function springOf(text: string): Spring {
  if (latest?._text !== text) {
    const given = argumentsOf(text);
    const [mass, stiffness, damping, velocity] = [1, 100, 10, 0].map((each, at) => argumentOr(given[at], each, 100));
    const critical = 2 * Math.sqrt(mass * stiffness);
    latest = { _text: text, _spring: spring(mass, stiffness, Math.min(damping, critical), velocity) };
  }
  return latest._spring;
}

/** The duration that an easing sets, if it is a spring: a sixth of the time until it has been still for 16 samples. */
export function springDurationOf(easing: unknown): number | undefined {
  if (typeof easing !== 'string' || !isSpring(easing)) return;
  const motion = springOf(easing);
  let samples = 0;
  for (let still = 0; still < 16;) still = motion.solve(++samples / 6) === 1 ? still + 1 : 0;
  return (samples * 1000) / 36;
}

/** Above an amplitude of 1, v3's wave is out of phase with kit's: it swings backwards before it sets off. */
function elastic(direction: string, amplitude: number, period: number): EasingFunction {
  const phase = Math.asin(1 / amplitude);
  const wave = (left: number): number =>
    amplitude * 2 ** (-10 * left) * Math.sin(phase + (left * 2 * Math.PI) / period);
  const easeIn: EasingFunction = (time) => (time === 0 || time === 1 ? time : wave(1 - time));
  const easeOut: EasingFunction = (time) => 1 - easeIn(1 - time);
  const [first, second] = direction.startsWith('In') ? [easeIn, easeOut] : [easeOut, easeIn];
  if (direction === 'In' || direction === 'Out') return first;
  return (time) => (time < 0.5 ? first(time * 2) : 1 + second(time * 2 - 1)) / 2;
}

/** The function for an easing as v3 means it. Names that v3 does not have are read as kit reads them. */
export function easingOf(easing: unknown, duration = springDurationOf(easing) ?? 0): EasingFunction {
  if (typeof easing !== 'string') return parseEase(easing as EasingParam);
  if (isSpring(easing)) {
    const motion = springOf(easing);
    return (time) => (time > 0 && time < 1 ? motion.solve((time * duration) / 1000) : +(time >= 1));
  }
  const name = easing.split('(')[0].trim();
  const [first, second] = argumentsOf(easing);
  if (name === 'steps') {
    // Each step is taken at its start, the first one too.
    const stairs = steps(first > 0 ? first : 10, true);
    return (time) => stairs(Math.max(time, Number.EPSILON));
  }
  if (/^ease\w+Back$/.test(name)) return parseEase(`${name}(2)`);
  const direction = /^ease(InOut|OutIn|In|Out)Elastic$/.exec(name)?.[1];
  if (direction) return elastic(direction, Math.max(argumentOr(first, 1, 10), 1), argumentOr(second, 0.5, 2));
  return parseEase(easing);
}
