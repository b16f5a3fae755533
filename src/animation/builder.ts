import { report, warn } from '../base/report.js';
import { globals, identity } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import type { Spring } from '../eases/spring.js';
import type { EasingFunction, EasingParam } from '../eases/types.js';
import { isElement } from '../targets/resolve.js';
import { adapters, type Fields, propertyOf, slotFor } from '../targets/slots.js';
import { delayOr, timeOr } from '../timer/playhead.js';
import type { Value } from '../values/quantity.js';
import type { Animation } from './animation.js';
import { withItem, withNumber } from './column.js';
import { drawIfPostponed } from './first-draw.js';
import { isKeyframe, type Keyframe, toKeyframes } from './keyframes.js';
import { ownerOf } from './owners.js';
import { setValues } from './row-values.js';
import { Segment } from './segment.js';
import { type Composition, type Row, RowState, type Track } from './track.js';
import type { FunctionValue, TweenParamsOptions } from './types.js';
import { carryVelocity } from './velocity.js';

/** What is known of a track while its rows are built. */
interface Plan {
  _track: Track;
  /** Its keyframes, unless a function gives them. */
  _keyframes: Keyframe[] | undefined;
  /** Whether its first row was one tween of a plain number, with no options of its own. */
  _plain: boolean;
  /** Whether it has function values. */
  _dynamic: boolean;
}

const NO_OPTIONS: Keyframe = {};

function compositionOf(given: unknown): Composition {
  if (given === 'none' || given === 1) return 'none';
  if (given === 'add' || given === 'blend' || given === 2) return 'add';
  if (given && given !== 'replace') warn('composition', given);
  return 'replace';
}

/** Fills in an animation's tracks: this is where parameters become numbers. */
export class Builder {
  /** The earliest start and the latest end of any tween. */
  _earliest = Infinity;
  _latest = -Infinity;
  private _row = 0;
  /** The timing that the present target's properties share. */
  private _duration = 0;
  private _delay = 0;
  private _endDelay = 0;
  private _ease: EasingFunction | Spring = identity;
  private _easeVaries = true;
  /** Whether a function value was called since this was last cleared. */
  private _called = false;
  /** The tween before the present one on the same property. */
  private _previous: Row | undefined = undefined;
  /** The present keyframe's spring. */
  private _spring: Spring | undefined = undefined;

  /** Without `_options`, the animation's timing stays as it is and only its values are built again. */
  constructor(
    private _animation: Animation,
    private _options?: TweenParamsOptions,
  ) {}

  /** Goes target by target, so that seeded random values come out as they do in Anime.js. */
  _build(tracks: Track[]): this {
    const plans = tracks.map((track): Plan => {
      const keyframes = typeof track._spec === 'function' ? undefined : toKeyframes(track._spec);
      return { _track: track, _keyframes: keyframes, _plain: false, _dynamic: false };
    });
    let timingVaries = true;
    for (let row = 0; row < this._animation.targets.length; row++) {
      this._row = row;
      timingVaries &&= this._enter();
      for (const plan of plans) {
        this._called = false;
        this._buildRow(plan, timingVaries);
        plan._dynamic ||= this._called;
      }
    }
    for (const plan of plans) if (!plan._dynamic) plan._track._spec = undefined;
    return this;
  }

  /** Calls a function value for the present target. */
  private _resolve(value: unknown): unknown {
    // A variable may hold something else by the next `refresh`.
    if (typeof value === 'string' && value.includes('var(')) this._called = true;
    if (typeof value !== 'function') return value;
    const { targets, _firstIndex: firstIndex, _allTargets: all } = this._animation;
    const target = targets[this._row];
    const previous = this._previous?._track;
    const tween = previous ? { parent: previous._animation, property: previous._name, target } : null;
    this._called = true;
    try {
      return (value as FunctionValue<unknown>)(target, firstIndex + this._row, all, tween) ?? 'undefined';
    } catch (error) {
      report(error);
      return NaN;
    }
  }

  /** A function is an ease, unless it answers a target with one. */
  private _resolveEase(given: unknown): EasingFunction | Spring {
    const { targets, _firstIndex: firstIndex, _allTargets: all } = this._animation;
    let ease = given;
    try {
      const answer = typeof given === 'function' && given(targets[this._row], firstIndex + this._row, all, null);
      if (typeof answer === 'string' ? /^(?!NaN)[a-z]/i.test(answer) : typeof answer === 'function' || answer?._attach)
        ease = answer;
    } catch {
      // An ease is entitled to choke on a target.
    }
    if (given === this._options!.ease) this._easeVaries = ease !== given;
    return (ease as Spring | undefined)?._attach ? (ease as Spring) : parseEase(ease as EasingParam);
  }

  /** Works out the timing that the present target's properties share. Returns whether the next target's may differ. */
  private _enter(): boolean {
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

  private _buildRow(plan: Plan, timingVaries: boolean): void {
    const { _row: row, _animation: animation } = this;
    const { _track: track } = plan;
    const target = animation.targets[row];
    const isPlain = plan._plain && !isElement(target);
    this._previous = undefined;
    const property = isPlain ? track._name : propertyOf(target, track._name);
    const rival = isPlain && plan._keyframes ? undefined : this._findPrevious(track, property);
    const spec = this._resolve(track._spec);
    const current = isPlain && (target as Fields)[track._name];
    // A column that is not set keeps its first row's value, so a row like the first only needs its numbers.
    if (typeof current === 'number' && typeof spec === 'number' && isFinite(current + spec)) {
      const segment = track._first;
      if (timingVaries) this._setTiming(segment, NO_OPTIONS, 0, 1, 0);
      segment._from = withNumber(segment._from, row, animation.targets.length, current);
      segment._to = withNumber(segment._to, row, animation.targets.length, spec);
      return;
    }
    if (this._options) this._locate(track, property, rival);
    this._setKeyframes(track, plan._keyframes ?? toKeyframes(spec), rival);
    if (row) return;
    const alone = !!this._options && !animation.parent && !adapters._slotFor && track._composition !== 'add';
    plan._plain =
      alone &&
      typeof spec === 'number' &&
      !track._slot &&
      !track._original &&
      typeof this._ease === 'function' &&
      track._first._form === undefined;
  }

  /** Finds the tween that the present target's property comes from: on the timeline, or running free. */
  private _findPrevious(track: Track, property: string): Row | undefined {
    const { parent } = this._animation;
    const target = track._target(this._row);
    const rival = this._options && ownerOf(target, property)?._rowsOn(target, property).at(-1);
    if (rival) drawIfPostponed(rival._track._animation);
    this._previous = parent ? parent._lanes._before(target, property, Infinity, track) : rival;
    return rival;
  }

  /** Finds how the present target's property is reached, and what it holds. */
  private _locate(track: Track, property: string, rival: Row | undefined): void {
    const { _row: row, _animation: animation } = this;
    const size = animation.targets.length;
    const target = animation.targets[row];
    const slot = slotFor(target, property, !!rival && !rival._track._animation.paused);
    const original = slot ? 0 : (target as Fields)[property];
    const kept = !slot && (animation.parent || typeof original !== 'number') ? { _value: original } : undefined;
    track._property = withItem(track._property, row, size, property);
    track._slot = withItem(track._slot, row, size, slot);
    track._original = withItem(track._original, row, size, kept);
  }

  private _setKeyframes(track: Track, keyframes: Keyframe[], rival: Row | undefined): void {
    const { _row: row, _animation: animation, _options: options } = this;
    if (!row && options) track._composition = compositionOf(keyframes[0].composition ?? options.composition);
    let time = 0;
    let value: Value | undefined;
    let segment: Segment | undefined = track._first;
    for (let index = 0; segment; segment = segment._next, index++) {
      let keyframe = keyframes[index];
      if (!keyframe) {
        segment._start = withNumber(segment._start, row, animation.targets.length, Infinity);
        continue;
      }
      let to = this._resolve(keyframe.to);
      if (isKeyframe(to)) to = this._resolve((keyframe = { ...keyframe, to: undefined, ...to }).to);
      const from = this._resolve(Array.isArray(to) && to.length > 1 ? to[0] : keyframe.from);
      if (Array.isArray(to)) to = this._resolve(to[+(to.length > 1)]) ?? NaN;
      // v3's spelling of `to`.
      if ('value' in keyframe) warn(track._name, keyframe);
      if (options) time = this._setTiming(segment, keyframe, index, keyframes.length, time);
      const end = setValues(track, row, segment, from, to, value, rival);
      value = end ?? value;
      if (end === undefined && keyframes.length === 1) track._mark(row, RowState.Removed, true);
      if (from !== undefined) animation._hasFrom = true;
      else if (rival && !index && this._spring) carryVelocity(rival, track, row, this._spring);
      if (index + 1 < keyframes.length) {
        this._previous = { _track: track, _row: row };
        if (options) segment._next ??= new Segment();
      }
    }
  }

  /** Places a keyframe after `time`. Returns when the next may start. */
  private _setTiming(segment: Segment, keyframe: Keyframe, index: number, count: number, time: number): number {
    const row = this._row;
    const size = this._animation.targets.length;
    const ease = keyframe.ease == null ? this._ease : this._resolveEase(keyframe.ease);
    const spring = (this._spring = typeof ease === 'function' ? undefined : ease);
    const share = keyframe._share === undefined ? this._duration / count : this._duration * keyframe._share || 0;
    const duration =
      spring && keyframe.ease ? spring.settlingDuration : timeOr('duration', this._resolve(keyframe.duration), share);
    const start = time + delayOr(this._resolve(keyframe.delay), index ? 0 : this._delay);
    const next =
      start + duration + timeOr('endDelay', this._resolve(keyframe.endDelay), index === count - 1 ? this._endDelay : 0);
    const modifier = keyframe.modifier ?? this._options!.modifier;
    spring?._attach(this._animation, start, duration);
    segment._start = withNumber(segment._start, row, size, start);
    segment._end = withNumber(segment._end, row, size, start + duration);
    segment._ease = withItem(segment._ease, row, size, spring ? spring.ease : (ease as EasingFunction));
    segment._modifier = withItem(segment._modifier, row, size, modifier === identity ? undefined : modifier);
    this._earliest = Math.min(this._earliest, start);
    this._latest = Math.max(this._latest, next);
    return next;
  }
}
