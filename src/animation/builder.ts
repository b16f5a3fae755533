import { attempt, warn } from '../base/report.js';
import { globals, identity } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import type { Spring } from '../eases/spring.js';
import type { EasingFunction, EasingParam } from '../eases/types.js';
import { propertyOf, readValue, slotFor, type Fields } from '../targets/slots.js';
import type { Slot, Target } from '../targets/types.js';
import { timeOr } from '../timer/playhead.js';
import type { Value } from '../values/quantity.js';
import type { Animation } from './animation.js';
import { itemAt, numberAt, withItem, withNumber } from './column.js';
import { absolute, setEndpoints } from './endpoints.js';
import { drawIfPostponed } from './first-draw.js';
import { isKeyframe, type Keyframe, toKeyframes } from './keyframes.js';
import { claimsOn, type Row, rowsOf } from './owners.js';
import { Segment } from './segment.js';
import { finalTime } from './stack.js';
import { type Composition, RowState, type Track } from './track.js';
import type { CustomValue, DefaultsParams, FunctionValue, Tween } from './types.js';
import { carryVelocity } from './velocity.js';

function compositionOf(given: unknown): Composition {
  if (given === 'none' || given === 1) return 'none';
  if (given === 'add' || given === 'blend' || given === 2) return 'add';
  if (given && given !== 'replace') warn('composition', given);
  return 'replace';
}

/** Fills in an animation's tracks, a target at a time: this is where parameters become numbers. */
export class Builder {
  /** The earliest start and the latest end so far. */
  _earliest = Infinity;
  _latest = 0;
  /** Whether any tween was given its start value. */
  _hasFrom = false;
  /** Whether a function value was called since this was last cleared. */
  _called = false;
  private _row = 0;
  private _duration = 0;
  private _delay = 0;
  private _endDelay = 0;
  private _ease: EasingFunction | Spring = identity;
  /** Whether the animation's ease has to be asked for again for each target. */
  private _easeVaries = true;
  /** The tween before the present one, and the value it leaves. */
  private _previous: Row | undefined = undefined;
  private _value: Value | undefined = undefined;
  /** The spring of the present tween, if it is the first of its property. */
  private _spring: Spring | undefined = undefined;
  private _track!: Track;
  private _slot: Slot | undefined = undefined;

  constructor(
    private _animation: Animation,
    /** The animation's own options, over its defaults. */
    private _options: Pick<DefaultsParams, 'duration' | 'delay' | 'endDelay' | 'ease' | 'modifier' | 'composition'>,
  ) {}

  /** Calls a function value for the present target. */
  private _resolve(value: unknown): unknown {
    if (typeof value !== 'function') return value;
    const { targets, _firstIndex: firstIndex, _allTargets: all } = this._animation;
    const target = targets[this._row];
    const previous = this._previous?._track;
    const tween: Tween | null = previous ? { parent: previous._animation, property: previous._name, target } : null;
    this._called = true;
    return attempt(value as FunctionValue<unknown>, target, firstIndex + this._row, all, tween) ?? NaN;
  }

  /** A function is an ease, unless it answers a target with one. */
  private _resolveEase(given: unknown): EasingFunction | Spring {
    let ease = given;
    if (typeof given === 'function' && !('_curve' in given)) {
      const { targets, _firstIndex: firstIndex, _allTargets: all } = this._animation;
      try {
        const answer = given(targets[this._row], firstIndex + this._row, all, null);
        if (
          answer &&
          typeof answer !== 'number' &&
          isNaN(typeof answer === 'string' ? +answer : NaN) &&
          answer !== 'NaN' &&
          answer !== targets[this._row]
        )
          ease = answer;
      } catch {
        // An ease is entitled to choke on a target.
      }
    }
    if (given === this._options.ease) this._easeVaries = ease !== given;
    return (ease as Spring | undefined)?._attach ? (ease as Spring) : parseEase(ease as EasingParam);
  }

  /** Moves on to a target, and works out the timing that its properties share. */
  _enter(row: number): void {
    const { duration, delay, endDelay, ease } = this._options;
    this._row = row;
    this._previous = undefined;
    if (this._easeVaries) this._ease = this._resolveEase(ease);
    this._duration =
      (this._ease as Spring).settlingDuration ?? timeOr('duration', this._resolve(duration), 1000 * globals.timeScale);
    this._delay = timeOr('delay', this._resolve(delay));
    this._endDelay = timeOr('endDelay', this._resolve(endDelay));
  }

  /** Builds the present target's row of a track. With `refresh`, its timing stays as it is. */
  _build(track: Track, spec: unknown, fixed: Keyframe[] | undefined, refresh: boolean): void {
    const { _animation: animation, _row: row } = this;
    const size = animation.targets.length;
    this._open(track, refresh);
    const keyframes = fixed ?? toKeyframes(this._resolve(spec));
    if (!row && !refresh) track._composition = compositionOf(keyframes[0].composition ?? this._options.composition);
    let segment: Segment | undefined = track._first;
    let time = 0;
    let usable = true;
    for (let index = 0; segment; segment = segment._next, index++) {
      let keyframe = keyframes[index];
      const goal = keyframe && this._resolve(keyframe.to);
      if (keyframe?.to !== goal && isKeyframe(goal)) keyframe = { ...keyframe, ...goal };
      if (!keyframe) segment._start = withNumber(segment._start, row, size, Infinity);
      else {
        if (!refresh) time = this._setTiming(segment, keyframe, index, keyframes.length, time);
        usable =
          this._setValues(segment, keyframe, isKeyframe(goal) ? this._resolve(goal.to) : goal, refresh) && usable;
        this._previous = index + 1 < keyframes.length ? { _track: track, _row: row } : undefined;
        if (this._previous && !refresh) segment._next ??= new Segment();
      }
    }
    this._latest = Math.max(this._latest, time);
    if (!usable && keyframes.length === 1) track._mark(row, RowState.Removed, true);
  }

  /** Finds how the present target's property is reached, and who writes it now. */
  private _open(track: Track, refresh: boolean): void {
    const { _animation: animation, _row: row } = this;
    const size = animation.targets.length;
    const target = animation.targets[row];
    const property = propertyOf(target, track._name);
    const rival = refresh ? undefined : rowsOf(claimsOn(property).get(target), target)?.at(-1);
    if (rival) drawIfPostponed(rival._track._animation);
    this._track = track;
    this._value = undefined;
    this._previous = animation.parent ? animation.parent._lanes._before(target, property, Infinity, track) : rival;
    this._slot = itemAt(track._slot, row);
    if (refresh) return;
    this._slot = slotFor(target, property, !!rival && !rival._track._animation.paused);
    track._property = withItem(track._property, row, size, property);
    track._slot = withItem(track._slot, row, size, this._slot);
    if (this._slot) return;
    const original = (target as Fields)[property];
    const kept = animation.parent || typeof original === 'string' ? { _value: original } : undefined;
    track._original = withItem(track._original, row, size, kept);
  }

  private _setTiming(segment: Segment, keyframe: Keyframe, index: number, count: number, time: number): number {
    const row = this._row;
    const size = this._animation.targets.length;
    const ease = keyframe.ease == null ? this._ease : this._resolveEase(keyframe.ease);
    const spring = typeof ease === 'function' ? undefined : ease;
    const share = keyframe._share === undefined ? this._duration / count : this._duration * keyframe._share || 0;
    const duration =
      spring && keyframe.ease ? spring.settlingDuration : timeOr('duration', this._resolve(keyframe.duration), share);
    const start = time + timeOr('delay', this._resolve(keyframe.delay), index ? 0 : this._delay);
    const modifier = keyframe.modifier ?? this._options.modifier;
    spring?._attach(this._animation);
    this._earliest = Math.min(this._earliest, start);
    segment._start = withNumber(segment._start, row, size, start);
    segment._end = withNumber(segment._end, row, size, start + duration);
    segment._ease = withItem(segment._ease, row, size, spring ? spring.ease : (ease as EasingFunction));
    segment._modifier = withItem(segment._modifier, row, size, modifier === identity ? undefined : modifier);
    this._spring = index ? undefined : spring;
    return (
      start + duration + timeOr('endDelay', this._resolve(keyframe.endDelay), index === count - 1 ? this._endDelay : 0)
    );
  }

  /** The value the property has when the present tween starts. It is only read if something needs it. */
  private _base = (): Value => {
    if (this._value !== undefined) return this._value;
    const { _animation: animation, _track: track, _row: row, _previous: previous } = this;
    const target: Target = animation.targets[row];
    const property = itemAt(track._property, row);
    const inherited = animation.parent
      ? animation.parent._lanes._inherit(track, row)
      : track._composition === 'add' && previous && !previous._track._animation.parent
        ? previous._track._valueAt(previous._row, finalTime(previous._track))
        : undefined;
    return (this._value = inherited ?? readValue(target, property, this._slot));
  };

  /** Returns whether its values were usable. If not, the keyframe holds the value before it. */
  private _setValues(segment: Segment, keyframe: Keyframe, goal: unknown, refresh: boolean): boolean {
    const { _row: row, _slot: slot, _track: track, _base: base } = this;
    const given = this._resolve(Array.isArray(goal) && goal.length > 1 ? goal[0] : keyframe.from);
    const wanted = Array.isArray(goal) ? (this._resolve(goal[+(goal.length > 1)]) ?? NaN) : goal;
    const from = (given === undefined ? undefined : absolute(track._name, given, base, slot)) ?? base();
    const isCustom = !!(wanted as CustomValue | undefined)?._mixFrom;
    const to =
      wanted === undefined
        ? base()
        : isCustom
          ? (wanted as CustomValue)
          : absolute(track._name, wanted, () => from, slot);
    const instant = numberAt(segment._start, row) === numberAt(segment._end, row);
    this._hasFrom ||= given !== undefined;
    this._value = setEndpoints(segment, row, this._animation.targets.length, from, to ?? from, slot, instant);
    if (this._spring && this._previous && given === undefined && !refresh)
      carryVelocity(this._previous, track, row, this._spring);
    return to !== undefined;
  }
}
