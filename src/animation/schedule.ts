import { delayOr, timeOr } from '../base/options.js';
import { warn } from '../base/report.js';
import { globals, identity } from '../base/settings.js';
import { easeGivenTo, springOrEase } from '../eases/for-target.js';
import type { Spring } from '../eases/spring.js';
import type { EasingFunction } from '../eases/types.js';
import { numberAt, withItem, withNumber } from '../tracks/per-target.js';
import type { Tween } from '../tracks/tween.js';
import type { TweenModifier } from '../values/mixer.js';
import type { Animation } from './animation.js';
import { callFor } from './function-values.js';
import type { Keyframe } from './keyframes.js';
import type { AnimationParams, DefaultsParams, TweenParamsOptions } from './types.js';

/** Places a new animation's keyframes in time. As in Anime.js, it calls timing functions for each property. */
export class Schedule {
  /** The earliest start and the latest end of any keyframe. */
  _earliest = Infinity;
  _latest = -Infinity;
  /** Whether a function has given a target its timing. Until then, the first target's stands for all. */
  _varies = false;
  /** The spring of the present property's first keyframe. */
  _firstSpring: Spring | undefined = undefined;
  /** When the keyframe after the one last placed may start. */
  private _next = 0;
  /** What keyframes get unless they say otherwise. */
  private _duration: unknown;
  private _delay: unknown;
  private _endDelay: unknown;
  private _ease: unknown;
  private _modifier: TweenModifier | undefined;
  /** The ease last found to be the same for all targets, as given and as parsed. */
  private _givenEase: unknown = identity;
  private _parsedEase: EasingFunction | Spring = identity;

  constructor(
    private _animation: Animation,
    parameters: AnimationParams,
    base: DefaultsParams,
  ) {
    const own: TweenParamsOptions = parameters;
    this._duration = own.duration ?? base.duration;
    this._delay = own.delay ?? base.delay;
    this._endDelay = own.endDelay ?? base.endDelay;
    this._ease = own.ease ?? (_animation._ease ? identity : base.ease);
    this._modifier = own.modifier ?? base.modifier;
  }

  private _resolve(value: unknown, index: number): unknown {
    if (typeof value !== 'function') return value;
    this._varies = true;
    return callFor(this._animation, index, value);
  }

  private _easeOf(given: unknown, index: number): EasingFunction | Spring {
    if (given === this._givenEase) return this._parsedEase;
    const { targets, _firstIndex: firstIndex, _allTargets: all } = this._animation;
    const answer = typeof given === 'function' ? easeGivenTo(given, targets[index], firstIndex + index, all) : given;
    const ease = springOrEase(answer);
    if (answer === given) {
      this._givenEase = given;
      this._parsedEase = ease;
    } else this._varies = true;
    return ease;
  }

  /** Gives a target its timing for the keyframe at a `position` among `count`, which comes after `time`. */
  _place(tween: Tween, index: number, keyframe: Keyframe, position: number, count: number, time: number): void {
    const size = this._animation.targets.length;
    const ease = this._easeOf(keyframe.ease ?? this._ease, index);
    const spring = typeof ease === 'function' ? undefined : ease;
    if (!position) this._firstSpring = spring;
    const duration =
      spring && keyframe.ease ? spring.settlingDuration : this._durationOf(keyframe, index, count, spring);
    const start = time + delayOr(this._resolve(keyframe.delay ?? (position ? 0 : this._delay), index));
    const rest = keyframe.endDelay ?? (position === count - 1 ? this._endDelay : undefined);
    let modifier = keyframe.modifier ?? this._modifier ?? identity;
    if (typeof modifier !== 'function') {
      warn('modifier', modifier);
      modifier = identity;
    }
    spring?._attach(this._animation, start, duration);
    tween._start = withNumber(tween._start, index, size, start);
    tween._end = withNumber(tween._end, index, size, start + duration);
    tween._ease = withItem(tween._ease, index, size, spring ? spring.ease : (ease as EasingFunction));
    tween._modifier = withItem(tween._modifier, index, size, modifier === identity ? undefined : modifier);
    this._next = start + duration + timeOr('endDelay', this._resolve(rest, index));
  }

  /** Counts the keyframe last placed towards the animation's length. Returns when the next may start. */
  _commit(tween: Tween, index: number): number {
    this._earliest = Math.min(this._earliest, numberAt(tween._start, index));
    this._latest = Math.max(this._latest, this._next);
    return this._next;
  }

  /** A keyframe's own duration, or else its share of the animation's, which a spring sets unless it is a percentage. */
  private _durationOf(keyframe: Keyframe, index: number, count: number, spring?: Spring | null): number {
    if (typeof this._ease === 'object') spring ??= this._ease as Spring | null;
    const isNeeded = count > 1 || keyframe.duration == null || typeof this._duration !== 'function';
    const whole =
      (keyframe._share === undefined ? spring?.settlingDuration : undefined) ??
      timeOr('duration', isNeeded ? this._resolve(this._duration, index) : undefined, 1000 * globals.timeScale);
    const share = keyframe._share === undefined ? whole / count : whole * keyframe._share || 0;
    return timeOr('duration', this._resolve(keyframe.duration, index), share);
  }
}
