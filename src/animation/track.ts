import { isFade } from '../base/reduced-motion.js';
import type { Fields } from '../targets/slots.js';
import type { Store } from '../targets/stores.js';
import type { Slot, Target } from '../targets/types.js';
import type { Mixer } from '../values/mixer.js';
import type { Value } from '../values/quantity.js';
import type { Animation } from './animation.js';
import { type Batch, RESTORE } from './batch.js';
import { type Column, itemAt, numberAt } from './column.js';
import type { Keyframe } from './keyframes.js';
import { Segment } from './segment.js';

/** How a tween treats others on the same property. */
export type Composition = 'replace' | 'none' | 'add';

/** Why a track does not write a row itself. Several can hold at once. */
export const enum RowState {
  /** A stack writes it, from this and other tweens. */
  Composed = 1,
  /** A later animation took the property over. */
  Evicted = 2,
  /** It was removed, or its value was unusable. */
  Removed = 4,
  Silent = Evicted | Removed,
}

/** A row of a track. */
export interface Row {
  _track: Track;
  _row: number;
}

/**
 * One property of all of an animation's targets. A row is one target. It is its own first segment:
 * most tracks have no other, and each object less is a cache miss less in every frame.
 */
export class Track extends Segment {
  /** Each row's name for the property, which can differ between objects and elements. */
  _property: Column<string>;
  _composition: Composition = 'replace';
  /** Absent for plain fields of objects. */
  _slot: Column<Slot | undefined> = undefined;
  /** What plain fields held, where their start value does not say. */
  _original: Column<{ _value: unknown } | undefined> = undefined;
  /** Present when every row is a plain field. */
  _store: Store | undefined = undefined;
  _states: RowState[] | undefined = undefined;
  /** Whether it has function values or variables, which `refresh` works out again. */
  _dynamic = false;
  /** Its first keyframe, if all of them are the same numbers for every target. */
  _repeats: Keyframe | undefined = undefined;
  /** What each row last wrote to the DOM. */
  _written: Value[] | undefined = undefined;
  private _fades: boolean | undefined = undefined;

  constructor(
    public _animation: Animation,
    public _name: string,
    /** The value it was given. */
    public _spec: unknown,
  ) {
    super();
    this._property = _name;
  }

  /** Whether every row is a field that holds a number, and starts with a tween of numbers. */
  _isPlain(): boolean {
    return !this._slot && !this._original && this._form === undefined;
  }

  _is(row: number, state: RowState): boolean {
    return !!this._states && !!(this._states[row] & state);
  }

  /** Turns a state of a row on or off, and keeps count of the rows that still write. */
  _mark(row: number, state: RowState, on: boolean): void {
    if (this._is(row, state) === on) return;
    const wasSilent = this._is(row, RowState.Silent);
    (this._states ??= Array(this._animation.targets.length).fill(0))[row] ^= state;
    this._animation._root()._liveRows += +wasSilent - +this._is(row, RowState.Silent);
    this._written = this._animation._solo = undefined;
  }

  /** Whether it keeps moving under reduced motion. */
  _isFade(): boolean {
    return (this._fades ??= isFade(this._name) || (itemAt(this._form, 0) as Mixer | undefined)?._shape === 'color');
  }

  /** The segment that a row shows at a local time. */
  _segmentAt(row: number, time: number): Segment {
    let segment = this as Segment;
    while (segment._next && time >= numberAt(segment._next._start, row)) segment = segment._next;
    return segment;
  }

  /** A row's value at a local time, before its modifier. */
  _valueAt(row: number, time: number): Value {
    const segment = this._segmentAt(row, time);
    return segment._mix(row, segment._progressAt(row, time));
  }

  /** Writes the rows of a batch. Returns whether any of them still belongs to this track. */
  _draw(segment: Segment, batch: Batch): boolean {
    if (this._store && segment._form === undefined && !segment._modifier && !this._states && !batch._restores) {
      batch._mix(segment);
      this._store(this._animation.targets as Fields[], this._name, batch._first, batch._values, batch._count);
      return true;
    }
    // Rows that move alike share one text, since printing numbers is most of the work.
    const alike = typeof segment._from === 'number' && typeof segment._to === 'number' && !segment._modifier;
    const reuses = alike && !Array.isArray(segment._form);
    let mixed = NaN;
    let value: Value = 0;
    let drawn = false;
    if (batch._before !== batch._before) this._written = undefined;
    for (let index = 0; index < batch._count; index++) {
      const row = batch._first + index;
      const progress = batch._progress[index];
      if (progress !== progress) continue;
      drawn ||= !this._is(row, RowState.Silent);
      if (this._states?.[row]) continue;
      if (progress === RESTORE) this._restore(row);
      else {
        if (!reuses || progress !== mixed)
          value = segment._mix(row, (mixed = progress), itemAt(segment._modifier, row));
        this._write(segment, row, value);
      }
    }
    return drawn;
  }

  /** Writes one value, unless a modifier made nonsense of it. */
  _write(segment: Segment, row: number, value: Value): void {
    if (segment._modifier && (value == null || /(^|[( ,])(NaN|undefined|-?Infinity)/.test(value as string))) {
      return segment._warn('modifier result', value);
    }
    const slot = itemAt(this._slot, row);
    if (!slot) (this._animation.targets[row] as Fields)[this._name] = value;
    else if (!slot._css || this._composition === 'none' || this._states)
      slot._write(value, itemAt(segment._form, row) as Mixer);
    else if ((this._written ??= Array(this._animation.targets.length))[row] !== value)
      slot._write((this._written[row] = value));
  }

  /** Puts back what a row held before this track wrote to it. */
  _restore(row: number): void {
    const slot = itemAt(this._slot, row);
    const original = itemAt(this._original, row);
    const target = this._target(row) as Record<string, unknown>;
    this._written = undefined;
    if (slot) slot._restore();
    else if (original && original._value === undefined) delete target[this._name];
    else target[this._name] = original ? original._value : this._mix(row, 0);
  }

  _restoreAll(): void {
    this._animation.targets.forEach((_, row) => this._is(row, RowState.Removed) || this._restore(row));
  }

  _target(row: number): Target {
    return this._animation.targets[row];
  }
}
