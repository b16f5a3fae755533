import { report, warn } from '../base/report.js';
import { globals, identity } from '../base/settings.js';
import { easeGivenTo, springOrEase } from '../eases/for-target.js';
import type { Spring } from '../eases/spring.js';
import type { EasingFunction } from '../eases/types.js';
import { delayOr, timeOr } from '../timer/playhead.js';
import type { TweenModifier } from '../values/mixer.js';
import type { Animation } from './animation.js';
import { withItem, withNumber } from './column.js';
import type { Keyframe } from './keyframes.js';
import type { Segment } from './segment.js';
import type { Row } from './track.js';
import type { FunctionValue, TweenParamsOptions } from './types.js';

/** Calls function values for one target after another, and places their keyframes in time. */
export class Scheduler {
  /** The earliest start and the latest end of any tween. */
  _earliest = Infinity;
  _latest = -Infinity;
  protected _row = 0;
  /** The timing that the present target's properties share. */
  protected _duration = 0;
  protected _delay = 0;
  protected _endDelay = 0;
  protected _ease: EasingFunction | Spring = identity;
  private _easeVaries = true;
  /** Whether a function value was called since this was last cleared. */
  protected _called = false;
  /** The tween before the present one on the same property. */
  protected _previous: Row | undefined = undefined;
  /** The present keyframe's spring. */
  protected _spring: Spring | undefined = undefined;

  /** Without `_options`, the animation's timing stays as it is and only its values are built again. */
  constructor(
    protected _animation: Animation,
    protected _options?: TweenParamsOptions,
  ) {}

  /** Calls a function value for the present target. */
  protected _resolve(value: unknown): unknown {
    // A variable may hold something else by the next `refresh`.
    if (typeof value === 'string' && value.includes('var(')) this._called = true;
    return typeof value === 'function' ? this._call(value as FunctionValue<unknown>) : value;
  }

  private _call(value: FunctionValue<unknown>): unknown {
    const { targets, _firstIndex: firstIndex, _allTargets: all } = this._animation;
    const target = targets[this._row];
    const previous = this._previous?._track;
    const tween = previous ? { parent: previous._animation, property: previous._name, target } : null;
    this._called = true;
    try {
      return value(target, firstIndex + this._row, all, tween) ?? 'undefined';
    } catch (error) {
      report(error);
      return NaN;
    }
  }

  private _resolveEase(given: unknown): EasingFunction | Spring {
    const { targets, _firstIndex: firstIndex, _allTargets: all } = this._animation;
    const ease = easeGivenTo(given, targets[this._row], firstIndex + this._row, all);
    if (given === this._options!.ease) this._easeVaries = ease !== given;
    return springOrEase(ease);
  }

  /** Works out the timing that the present target's properties share. Returns whether the next target's may differ. */
  protected _enter(): boolean {
    const options = this._options;
    if (!options) return false;
    this._previous = undefined;
    if (this._easeVaries) this._ease = this._resolveEase(options.ease);
    this._called = this._easeVaries;
    this._duration =
      (this._ease as Spring).settlingDuration ??
      timeOr('duration', this._resolve(options.duration), 1000 * globals.timeScale);
    this._delay = delayOr(this._resolve(options.delay));
    this._endDelay = timeOr('endDelay', this._resolve(options.endDelay));
    return this._called;
  }

  /** Places a keyframe after `time`. Returns when the next may start. */
  protected _schedule(segment: Segment, keyframe: Keyframe, index: number, count: number, time: number): number {
    const ease = keyframe.ease == null ? this._ease : this._resolveEase(keyframe.ease);
    const spring = (this._spring = typeof ease === 'function' ? undefined : ease);
    const share = keyframe._share === undefined ? this._duration / count : this._duration * keyframe._share || 0;
    const duration =
      spring && keyframe.ease ? spring.settlingDuration : timeOr('duration', this._resolve(keyframe.duration), share);
    const start = time + delayOr(this._resolve(keyframe.delay), index ? 0 : this._delay);
    const rest = timeOr('endDelay', this._resolve(keyframe.endDelay), index === count - 1 ? this._endDelay : 0);
    spring?._attach(this._animation, start, duration);
    this._place(segment, start, start + duration, rest, spring?.ease ?? (ease as EasingFunction), keyframe.modifier);
    return start + duration + rest;
  }

  /** Stores the timing of the present target's row of a segment. `rest` is the wait after it. */
  protected _place(
    segment: Segment,
    start: number,
    end: number,
    rest: number,
    ease: EasingFunction,
    own?: TweenModifier,
  ): void {
    const row = this._row;
    const size = this._animation.targets.length;
    let modifier = own ?? this._options!.modifier ?? identity;
    if (typeof modifier !== 'function') {
      warn('modifier', modifier);
      modifier = identity;
    }
    segment._start = withNumber(segment._start, row, size, start);
    segment._end = withNumber(segment._end, row, size, end);
    segment._ease = withItem(segment._ease, row, size, ease);
    segment._modifier = withItem(segment._modifier, row, size, modifier === identity ? undefined : modifier);
    if (start < this._earliest) this._earliest = start;
    if (end + rest > this._latest) this._latest = end + rest;
  }
}
