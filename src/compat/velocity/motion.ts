import { Animation } from '../../animation/animation.js';
import type { AnimationParams, TweenKeyValue } from '../../animation/types.js';
import { identity } from '../../base/settings.js';
import { currentValue, isTransformPart } from '../../targets/properties.js';
import { assumeNoStylesheetTransform } from '../../targets/transform-slot.js';
import type { DOMTarget, Target } from '../../targets/types.js';
import { PLAIN } from '../../timeline/sync.js';
import type { Timer } from '../../timer/timer.js';
import { toEase } from './easings.js';
import { normalizationOf, proxyFor } from './normalizations.js';
import type { Run } from './run.js';
import type { VelocityEasingFn } from './types.js';
import type { Tweens } from './values.js';

/**
 * What a run shows: paused animations or timelines, which it seeks. Time belongs to the run, since
 * Velocity can change a duration, a speed or a loop count on the way.
 */
export interface Motion {
  _players: Timer[];
  /** The progress of the players at the start and at the end of a pass. @defaultValue 0 and 1 */
  _span?: [number, number];
  /** How many times the run's duration a pass takes. @defaultValue 1 */
  _stretch?: number;
  /** Its tweens, each with its start value, if it came from a map of properties. */
  _tweens?: Tweens;
}

/** Makes a run's motion, when it starts. */
export type Play = (run: Run) => Motion;

/** The parameters of something that is only sought, whatever kit's defaults are. Its length is nominal. */
export const SOUGHT = { ...PLAIN, autoplay: false, duration: 1000 };

/** The targets that kit is to animate, with the properties of each: the element, and a proxy for those it lacks. */
export function targetsFor(element: DOMTarget, names: Iterable<string>): [Target, string[]][] {
  const all = [...new Set(names)];
  const normalized = all.filter((name) => normalizationOf(element, name));
  const own = all.filter((name) => !normalized.includes(name));
  return normalized.length
    ? [
        [element, own],
        [proxyFor(element, normalized), normalized],
      ]
    : [[element, own]];
}

/** Some tweens as kit's keyframes. Those without an easing of their own follow `easing`. */
export function keyframesOf(
  tweens: Tweens,
  names: string[],
  easing?: () => VelocityEasingFn,
): Record<string, TweenKeyValue> {
  const keyframes: Record<string, TweenKeyValue> = {};
  for (const [name, { _from: from, _to: to, _easing: own }] of tweens) {
    const current = own ? () => own : easing;
    if (names.includes(name)) keyframes[name] = { from, to, ...(current && { ease: toEase(current, name) }) };
  }
  return keyframes;
}

/** An animation that writes nothing until it is sought. */
export const soughtAnimation = (target: Target, parameters: AnimationParams): Animation =>
  new Animation(target, { ...parameters, ...SOUGHT, ease: identity, modifier: identity, composition: 'none' });

/** The motion of some tweens. A start value is read only where none was given. */
export function tweenMotion(element: DOMTarget, tweens: Tweens, easing: () => VelocityEasingFn): Motion {
  const transforms = [...tweens].filter(([name]) => isTransformPart(name));
  if (transforms.length && transforms.every(([, tween]) => tween._from !== undefined))
    assumeNoStylesheetTransform(element);
  const players = targetsFor(element, tweens.keys()).map(([target, names]) => {
    for (const name of names) tweens.get(name)!._from ??= currentValue(target, name);
    return soughtAnimation(target, keyframesOf(tweens, names, easing));
  });
  return { _players: players, _tweens: tweens };
}

/** Writes the values that a motion has at a progress. */
export function show({ _players: players }: Motion, progress: number): void {
  // Before 0, so that what a timeline sets at its very start is undone too.
  for (const player of players) player.seek(progress > 0 ? progress * player.duration : -1, true);
}
