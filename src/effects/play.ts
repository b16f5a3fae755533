import type { Properties } from '../animation/types.js';
import { asOneCall, attempt, numberOr, warn } from '../base/report.js';
import { globals } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import type { Spring } from '../eases/spring.js';
import { requireTargets } from '../targets/resolve.js';
import type { Target, TargetsParam } from '../targets/types.js';
import { PLAIN } from '../base/options.js';
import { Timeline } from '../timeline/timeline.js';
import { timeOr } from '../base/options.js';
import { dragFactor } from './drag.js';
import { planFor } from './plan.js';
import { toKeyframes, tracksOf } from './tracks.js';
import type { Effect, EffectParams } from './types.js';

/** Whether something can be played as an effect. */
export function isEffect(value: unknown): value is Effect {
  const keyframes = (value as Effect | undefined)?.keyframes;
  return typeof keyframes === 'object' && !!keyframes;
}

function startOf(stagger: EffectParams['stagger'], targets: Target[], index: number): number {
  return typeof stagger === 'function'
    ? timeOr('stagger', attempt(stagger, targets[index], index, targets))
    : numberOr('stagger', stagger, 0, 0) * index;
}

function fill(timeline: Timeline, targets: Target[], effect: Effect, parameters: EffectParams): void {
  const { stagger, drag, display, ease = effect.ease ?? globals.defaults.ease } = parameters;
  const usual = timeOr('duration', effect.duration ?? globals.defaults.duration, 1000 * globals.timeScale);
  const [tracks, length] = tracksOf(effect, usual, parseEase(ease as EffectParams['ease']));
  const whole = timeOr('duration', parameters.duration, (ease as Spring).settlingDuration ?? length);
  // Every target is read before any is written, so that the page is laid out once.
  const parts = targets.map((target, index) => {
    const duration = drag ? whole * dragFactor(index, targets.length) : whole;
    const tweens = Object.fromEntries([...tracks].map(([name, legs]) => [name, toKeyframes(legs, duration)]));
    return [planFor(target, effect, tweens, display, timeline), startOf(stagger, targets, index), duration] as const;
  });
  parts.forEach(([plan, start, duration], index) => {
    const setAt = (values: Properties, time: number): unknown =>
      Object.keys(values).length && timeline.set(targets[index], values, time);
    setAt(plan._before, start);
    if (tracks.size) timeline.add(targets[index], plan._tweens, start);
    setAt(plan._after, start + duration);
  });
}

/** Plays an effect given as data. Unlike `effect` it knows no names, so a bundle holds only the presets it imports. */
export function playEffect(targets: TargetsParam, effect: Effect, parameters: EffectParams = {}): Timeline {
  return asOneCall(() => {
    // The defaults in force apply to the effect as a whole, and not again to each part.
    const defaults = { ...PLAIN, playbackEase: null };
    const timeline = new Timeline({ ...parameters, duration: undefined, defaults });
    const found = requireTargets(targets);
    if (!isEffect(effect)) warn('effect', effect);
    else fill(timeline, parameters.backwards ? [...found].reverse() : found, effect, parameters);
    // An empty timeline never completes, which would leave `await effect(…)` waiting.
    if (!timeline.duration) timeline.add({ duration: 0 });
    return timeline.init();
  });
}
