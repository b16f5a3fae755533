import { attempt, warnOnce } from '../base/report.js';
import { globals, identity, SELDOM_CHANGED } from '../base/settings.js';
import type { CurveEase } from '../eases/curves.js';
import { lerp, round } from '../math/number.js';
import type { Scale } from '../timer/time-map.js';
import { mixAt, type Mixer, type TweenModifier } from '../values/mixer.js';
import { formatNumber, type Value } from '../values/quantity.js';
import { itemAt, numberAt, type Numbers, type PerTarget, shared } from './per-target.js';

/** How a tween is written: as a bare number (`undefined`), as a number and this unit, or by a mixer. */
export type Format = string | Mixer | undefined;

/** The start of a tween for a target that has fewer keyframes than the others. */
export const NEVER = Infinity;

/** How far a time is through a tween, before easing. One of no length at time 0 waits for time to pass. */
export const progressAt = (time: number, start: number, end: number): number =>
  time >= end ? (time > 0 ? 1 : 0) : time > start ? (time - start) / (end - start) : 0;

/** Whether a tween has nothing new to write, since it was over in the last frame too. It holds `until` the next starts. */
export const staysOver = (now: number, before: number, end: number, until: number): boolean =>
  now > end && before >= end && before > 0 && before < until;

/** The way to one keyframe of one property, for all of an animation's targets. Its times are local ones. */
export class Tween {
  _start: Numbers = SELDOM_CHANGED;
  _end: Numbers = SELDOM_CHANGED;
  _ease: PerTarget<CurveEase> = identity;
  _from: Numbers = SELDOM_CHANGED;
  _to: Numbers = SELDOM_CHANGED;
  _format: PerTarget<Format> = undefined;
  _modifier: PerTarget<TweenModifier | undefined> = undefined;
  _next: Tween | undefined = undefined;

  constructor() {
    this._start = this._end = NEVER;
    this._from = this._to = 0;
  }

  /** Calls a user's ease, and falls back on no easing if the result is unusable. */
  _callEase(ease: CurveEase, progress: number): number {
    const eased = +ease(progress);
    if (isFinite(eased)) return eased;
    warnOnce(this, 'ease result', eased);
    return progress;
  }

  /** A target's eased progress at a time. */
  _easedAt(index: number, time: number): number {
    const progress = progressAt(time, numberAt(this._start, index), numberAt(this._end, index));
    const ease = itemAt(this._ease, index);
    const eased = ease._curve ? ease(progress) : attempt(ease, progress)!;
    return isFinite(eased) ? eased : progress;
  }

  /** A target's value at an eased progress. `offsets` are added to its numbers. */
  _mix(index: number, progress: number, modifier?: TweenModifier, offsets?: number[]): Value {
    const format = itemAt(this._format, index);
    if (typeof format === 'object') return mixAt(format, progress, modifier, offsets);
    let number = lerp(numberAt(this._from, index), numberAt(this._to, index), progress);
    if (offsets) number += offsets[0];
    if (format === undefined) return modifier ? modifier(number) : number;
    // The two ends are written unrounded.
    const exact = !offsets && (progress === 0 || progress === 1);
    // The browser takes a number sooner than its text.
    if (!modifier && !format) return exact ? number : round(number, globals.precision);
    if (!modifier) return (exact ? number : formatNumber(number)) + format;
    return modifier(exact ? number : round(number, globals.precision)) + format;
  }
}

/** Moves the times of some tweens and all that follow them. */
export function retime(firsts: Tween[], scale: Scale): void {
  const moved = (times: Numbers): Numbers => (typeof times === 'number' ? scale(times) : times.map(scale));
  for (const first of firsts) {
    for (let tween: Tween | undefined = first; tween; tween = tween._next) {
      tween._start = moved(tween._start);
      tween._end = moved(tween._end);
    }
  }
}

/** Has neighbours whose times are equal share one list, so that a frame works out their progress once. */
export function shareTimes(tweens: Tween[]): void {
  for (let index = 1; index < tweens.length; index++) {
    tweens[index]._start = shared(tweens[index]._start, tweens[index - 1]._start);
    tweens[index]._end = shared(tweens[index]._end, tweens[index - 1]._end);
  }
}
