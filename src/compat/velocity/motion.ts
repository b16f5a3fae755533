import { Animation } from '../../animation/animation.js';
import type { AnimationParams, TweenKeyValue } from '../../animation/types.js';
import { identity } from '../../base/settings.js';
import type { EasingFunction } from '../../eases/types.js';
import { currentValue } from '../../utils/get.js';
import { isTransformPart } from '../../targets/properties.js';
import type { DOMTarget, Target } from '../../targets/types.js';
import { PLAIN } from '../../base/options.js';
import type { Timer } from '../../timer/timer.js';
import { goalOf } from '../goals.js';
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

/** The targets that kit is to animate, with the properties of each: the element, and stand-ins for what it lacks. */
export function targetsFor(element: DOMTarget, steps: Tweens[]): [Target, string[]][] {
  const groups = new Map<Target, string[]>([[element, []]]);
  const normalized: string[] = [];
  for (const [name, { _standIn: target = element }] of new Map(steps.flatMap((tweens) => [...tweens]))) {
    if (normalizationOf(element, name)) normalized.push(name);
    else groups.set(target, [...(groups.get(target) ?? []), name]);
  }
  if (normalized.length) groups.set(proxyFor(element, normalized), normalized);
  return [...groups];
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

/** An ease that, sought backwards while `isReturning`, looks as it does forwards. */
const easedBack =
  (ease: EasingFunction, isReturning: () => boolean, restarts?: boolean): EasingFunction =>
  (time) =>
    typeof time !== 'number' || !isReturning() ? ease(time) : restarts ? ease(1 - time) : 1 - ease(1 - time);

/** The motion of some tweens. A start value is read only where none was given. */
export function tweenMotion(
  element: DOMTarget,
  tweens: Tweens,
  easing: () => VelocityEasingFn,
  isReturning?: () => boolean,
): Motion {
  const transforms = [...tweens].filter(([name, tween]) => isTransformPart(name) && !tween._standIn);
  const keepTransform = transforms.some(([, tween]) => tween._from === undefined);
  const players = targetsFor(element, [tweens]).map(([target, names]) => {
    for (const name of names) tweens.get(name)!._from ??= currentValue(target, name);
    const keyframes = keyframesOf(tweens, names, easing);
    for (const name of names) {
      const { _to: to, _standIn: standIn, _restarts: restarts } = tweens.get(name)!;
      const keyframe = keyframes[name];
      if (standIn) keyframe.to = goalOf(to, true) as TweenKeyValue['to'];
      if (isReturning) keyframe.ease = easedBack(keyframe.ease as EasingFunction, isReturning, restarts);
    }
    return soughtAnimation(target, { ...keyframes, keepTransform });
  });
  return { _players: players, _tweens: tweens };
}

/** The motion of some tweens in a run, which may change its easing on the way. */
export const runMotion = (run: Run, tweens: Tweens): Motion =>
  tweenMotion(
    run.element,
    tweens,
    () => run.options.easing,
    run._dialect._easesBack ? () => run._returning : undefined,
  );

/** Writes the values that a motion has at a progress. */
export function show({ _players: players }: Motion, progress: number): void {
  // Before 0, so that what a timeline sets at its very start is undone too.
  for (const player of players) player.seek(progress > 0 ? progress * player.duration : -1, true);
}
