import type { TweenKeyValue } from '../../animation/types.js';
import { isRecord } from '../../base/checks.js';
import { attempt, numberOr } from '../../base/report.js';
import { FOREVER, globals, identity } from '../../base/settings.js';
import { clamp } from '../../math/number.js';
import { springDurationOf, easingOf } from './easing.js';
import { goalOf } from '../goals.js';
import { PathValue } from './svg.js';
import type { AnimeAnimatable, AnimeParams, AnimeTweenParams } from './types.js';

/** One keyframe of one property as v3 spells it, before function values are called. */
export type Tween = AnimeTweenParams & { value?: unknown };

/** How long something lasts with both its delays, and those delays. */
export interface Span {
  duration: number;
  delay: number;
  endDelay: number;
}

const SETTINGS = ['duration', 'delay', 'endDelay', 'easing', 'round'] as const;

const OPTION =
  /^(targets|keyframes|loop|direction|autoplay|timelineOffset|update|begin|complete|change|(loop|change)(Begin|Complete))$/;

const isProperty = (name: string): boolean => !OPTION.test(name) && !(SETTINGS as readonly string[]).includes(name);

/** The tween parameters that are given, and nothing else. */
export const settingsOf = (parameters: AnimeTweenParams): AnimeTweenParams =>
  Object.fromEntries(SETTINGS.filter((name) => parameters[name] != null).map((name) => [name, parameters[name]]));

/** Reads a time in milliseconds. */
export const millisecondsOr = (name: string, value: unknown, fallback: number, min = 0): number =>
  clamp(numberOr(name, value, fallback, min), -FOREVER, FOREVER);

const isTween = (value: unknown): value is Tween => isRecord(value) && !(value instanceof PathValue);

/** Gives each keyframe its share of the animation's settings. Only a list of two plain values is `[from, to]`. */
function toTweens(spec: unknown, settings: AnimeTweenParams): Tween[] {
  const isList = Array.isArray(spec) && spec.length && (spec.length !== 2 || isTween(spec[0]));
  const list: unknown[] = isList ? spec : [spec];
  const { delay, endDelay, ...shared } = settings;
  // A spring sets the duration of a lone tween, but keyframes share the one that is given.
  const duration = (isList ? undefined : springDurationOf(settings.easing)) ?? settings.duration;
  const share = typeof duration === 'function' ? duration : millisecondsOr('duration', duration, 1000) / list.length;
  return list.map((item, index) => ({
    ...shared,
    duration: share,
    delay: index ? 0 : delay,
    endDelay: index < list.length - 1 ? 0 : endDelay,
    ...(isTween(item) ? { ...settingsOf(item), value: item.value } : { value: item ?? NaN }),
  }));
}

/** The tweens of each property that parameters animate. */
export function tweensOf(parameters: AnimeParams): [property: string, tweens: Tween[]][] {
  const settings = { easing: 'easeOutElastic(1, .5)', ...settingsOf(parameters) };
  const frames = Array.isArray(parameters.keyframes) ? parameters.keyframes.map((frame) => frame ?? {}) : [];
  const specs = new Map(Object.entries(parameters));
  for (const name of frames.flatMap(Object.keys)) {
    // A frame that leaves a property out holds its value.
    if (!specs.has(name))
      specs.set(
        name,
        frames.map((frame) => ({ ...settingsOf(frame), value: frame[name] })),
      );
  }
  return [...specs].filter(([name]) => isProperty(name)).map(([name, spec]) => [name, toTweens(spec, settings)]);
}

/** One property of one target, as kit's keyframes. The first starts at once: its wait is the span's `delay`. */
export function resolveTweens(
  tweens: Tween[],
  { target, id, total }: AnimeAnimatable,
  isTransform: boolean,
): Span & { _keyframes: TweenKeyValue[] } {
  const resolve = (value: unknown): unknown =>
    typeof value === 'function' ? (attempt(() => value(target, id, total)) ?? NaN) : value;
  const span = { duration: 0, delay: 0, endDelay: 0 };
  const keyframes = tweens.flatMap<TweenKeyValue>((tween, index) => {
    const value = resolve(tween.value);
    const [from, to] = Array.isArray(value) ? [resolve(value[0]), resolve(value[1]) ?? NaN] : [undefined, value];
    const duration = millisecondsOr('duration', resolve(tween.duration), 1000);
    const delay = millisecondsOr('delay', resolve(tween.delay), 0, index ? 0 : -Infinity);
    const endDelay = (span.endDelay = millisecondsOr('endDelay', resolve(tween.endDelay), 0));
    const steps = +(resolve(tween.round) ?? 0);
    const follow = to instanceof PathValue ? to._follower(target) : identity;
    if (!index) span.delay = delay;
    span.duration += delay + duration + endDelay;
    const keyframe = {
      ...(to instanceof PathValue ? { from: 0, to: to.totalLength } : { from, to: goalOf(to, isTransform) }),
      duration: duration * globals.timeScale,
      delay: index ? delay * globals.timeScale : 0,
      endDelay: endDelay * globals.timeScale,
      ease: easingOf(resolveEasing(tween.easing, target, id, total), duration),
      modifier: steps ? (number: number) => Math.round(follow(number) * steps) / steps : follow,
    } as TweenKeyValue;
    if (!index || !delay || keyframe.from === undefined) return keyframe;
    // v3 spends a keyframe's delay at its start value, where kit would hold the value before.
    const jump = { to: keyframe.from, duration: 0, modifier: keyframe.modifier };
    return [jump, { ...keyframe, from: undefined }];
  });
  return { ...span, _keyframes: keyframes };
}

/** A function gives each target its easing. One that answers with a number is an easing itself. */
function resolveEasing(easing: unknown, ...args: unknown[]): unknown {
  const answer = typeof easing === 'function' ? attempt(() => easing(...args) as unknown) : easing;
  return typeof answer === 'number' || answer === args[0] ? easing : answer;
}
