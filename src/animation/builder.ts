import { warn } from '../base/report.js';
import type { EasingFunction } from '../eases/types.js';
import { isElement } from '../targets/resolve.js';
import { adapters, type Fields, propertyOf, slotFor } from '../targets/slots.js';
import { parseQuantity, type Value } from '../values/quantity.js';
import { itemAt, withItem, withNumber } from './column.js';
import { drawIfPostponed } from './first-draw.js';
import { isKeyframe, type Keyframe, toKeyframes } from './keyframes.js';
import { ownerOf } from './owners.js';
import { setValues } from './row-values.js';
import { Scheduler } from './scheduler.js';
import { Segment } from './segment.js';
import { type Composition, type Row, RowState, type Track } from './track.js';
import { carryVelocity } from './velocity.js';

function compositionOf(given: unknown): Composition {
  if (given === 'none' || given === 1) return 'none';
  if (given === 'add' || given === 'blend' || given === 2) return 'add';
  if (given && given !== 'replace') warn('composition', given);
  return 'replace';
}

/** Whether a keyframe comes out the same for every field that holds a number. */
const isNumeric = ({ from = 0, to, ease = '' }: Keyframe): boolean =>
  Number.isFinite(from) && Number.isFinite(to) && typeof ease === 'string';

/** Fills in an animation's tracks: this is where parameters become numbers. */
export class Builder extends Scheduler {
  /** Whether any slot has yet to be given its start value. */
  _writesStart = false;
  private _timingVaries = true;

  /** Goes target by target, so that seeded random values come out as they do in Anime.js. */
  _build(tracks: Track[]): this {
    for (let row = 0; row < this._animation.targets.length; row++) {
      this._row = row;
      this._timingVaries &&= this._enter();
      for (let index = 0; index < tracks.length; index++) {
        const track = tracks[index];
        this._called = false;
        this._previous = undefined;
        if (typeof track._spec === 'function') this._findPrevious(track);
        if (!row && this._options) track._composition = compositionOf(this._options.composition);
        const spec = this._resolve(track._spec);
        if (!this._buildPlain(track, spec)) this._buildRow(track, spec);
        track._dynamic ||= this._called;
      }
    }
    return this;
  }

  /**
   * The short way, for a field that goes from the number it holds to other numbers, as all rows before
   * it do. Returns `false` for any other row.
   */
  private _buildPlain(track: Track, spec: unknown): boolean {
    const { _row: row, _options: options, _ease: ease } = this;
    const { targets, parent } = this._animation;
    const target = targets[row];
    if (!options || typeof ease !== 'function' || !track._isPlain() || adapters._slotFor || isElement(target))
      return false;
    const current = (target as Fields)[track._name] as number;
    // On a timeline, the start value must also be what the field goes back to.
    const inherits = parent && (this._called || parent._lanes._laneOf(target, track._name));
    if (!Number.isFinite(current) || track._composition === 'add' || inherits) return false;
    if (Number.isFinite(spec) && !track._next) this._setGoal(track, spec as number);
    else if (!track._repeats || this._timingVaries) return false;
    else if (track._repeats.from !== undefined) return true;
    track._from = withNumber(track._from, row, targets.length, current);
    return true;
  }

  /** The short way for an element: from the quantity it holds to a number in the same unit. Returns `false` for any other row. */
  private _buildQuantity(track: Track, goal: number, rival: Row | undefined): boolean {
    const { _row: row, _animation: animation } = this;
    const size = animation.targets.length;
    const slot = itemAt(track._slot, row);
    const inherits = track._composition === 'add' || (animation.parent && this._previous);
    if (!slot?._element || slot._css === 'lineHeight' || track._next || inherits) return false;
    const start = typeof this._ease === 'function' && parseQuantity(slot._read(), !slot._accepts);
    if (!start) return false;
    this._setGoal(track, goal);
    track._from = withNumber(track._from, row, size, start._number);
    track._form = withItem(track._form, row, size, start._unit || (slot._unit?.() ?? ''));
    // A running tween has just written the value that this one starts from.
    this._writesStart ||= !rival || rival._track._animation.paused;
    return true;
  }

  /** Gives the present row one tween to a number, with the timing that its target's properties share. */
  private _setGoal(track: Track, goal: number): void {
    // A column that is not set keeps its first row's value.
    if (!this._row || this._timingVaries || this._called)
      this._place(track, this._delay, this._delay + this._duration, this._endDelay, this._ease as EasingFunction);
    track._to = withNumber(track._to, this._row, this._animation.targets.length, goal);
  }

  /** Finds the tween that the present target's property comes from. Returns the one that has it now. */
  private _findPrevious(track: Track, property = propertyOf(track._target(this._row), track._name)): Row | undefined {
    const { parent } = this._animation;
    const target = track._target(this._row);
    const rival = this._options && ownerOf(target, property)?._rowsOn(target, property).at(-1);
    if (rival) drawIfPostponed(rival._track._animation);
    this._previous = parent ? parent._lanes._before(target, property, Infinity, track) : rival;
    return rival;
  }

  private _buildRow(track: Track, spec: unknown): void {
    const property = propertyOf(track._target(this._row), track._name);
    const rival = this._findPrevious(track, property);
    if (this._options) this._locate(track, property, rival);
    if (this._options && Number.isFinite(spec) && this._buildQuantity(track, spec as number, rival)) return;
    const keyframes = toKeyframes(spec);
    this._writesStart = true;
    this._setKeyframes(track, keyframes, rival);
    if (!this._row && !this._called && keyframes.every(isNumeric)) track._repeats = keyframes[0];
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
    if (!row && options && keyframes[0].composition != null)
      track._composition = compositionOf(keyframes[0].composition);
    let time = 0;
    let value: Value | undefined;
    let segment: Segment | undefined = track;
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
      if (options) time = this._schedule(segment, keyframe, index, keyframes.length, time);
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
}
