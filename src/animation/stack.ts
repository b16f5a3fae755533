import { FOREVER } from '../base/settings.js';
import { lerp } from '../math/number.js';
import { countUpTo } from '../math/search.js';
import { enqueue, type PendingWrite, valueQueue } from '../targets/flush.js';
import type { Target } from '../targets/types.js';
import { localTimeAt } from '../timer/time-map.js';
import type { Value } from '../values/quantity.js';
import { itemAt, numberAt } from './column.js';
import { type Row, RowState, type Track } from './track.js';

/** One row of one track, as a stack sees it. */
export interface Entry extends Row {
  _stack: Stack;
  _index: number;
  /** Where its animation's time 0, its own start and its animation's end fall on the stack's timeline. */
  _zero: number;
  _start: number;
  _end: number;
  /** The latest end at or below it, which bounds the search for tweens still running. */
  _reach: number;
  /** Its animation's time from which it counts as begun. */
  _opens: number;
}

/** The local time that a row's animation comes to rest at; the end of an iteration if it never does. */
export function finalTime({ _animation: animation }: Track): number {
  return animation.duration < FOREVER ? localTimeAt(animation, Infinity) : animation.iterationDuration;
}

const hasBegun = (entry: Entry): boolean =>
  entry._track._animation._time >= entry._opens && !entry._track._is(entry._row, RowState.Removed);

/** What a row's numbers mean: its unit, or its mixer's shape. */
function shapeAt(track: Track, row: number, time: number): string | undefined {
  const form = itemAt(track._segmentAt(row, time)._form, row);
  return typeof form === 'object' ? form._shape : form;
}

/** Adds a row's numbers at a local time, multiplied by `sign`, to `sums`. */
function accumulate(sums: number[], { _track: track, _row: row }: Entry, time: number, sign: number): void {
  const segment = track._segmentAt(row, time);
  const progress = segment._progressAt(row, time);
  const form = itemAt(segment._form, row);
  if (typeof form !== 'object')
    sums[0] += sign * lerp(numberAt(segment._from, row), numberAt(segment._to, row), progress);
  else
    form._to.forEach((to, index) => (sums[index] = (sums[index] ?? 0) + sign * lerp(form._from[index], to, progress)));
}

/**
 * The tweens that share one property of one target, in the order they start. Its value depends only
 * on the time each of them shows, never on the order in which they were drawn.
 */
export class Stack implements PendingWrite {
  _queued = false;
  _entries: Entry[] = [];
  /** No entry above this one has begun. */
  private _top = -1;
  private _filled = false;

  /** `_clock` is the timeline whose time the entries' times are on; free animations have none. */
  constructor(public _clock?: { _localTime: number; _host?: unknown }) {}

  /** The index of the last entry that starts at or before a time. */
  _indexAt(time: number): number {
    return countUpTo(this._entries, time, (entry) => entry._start) - 1;
  }

  _rowsOn(_target: Target, property: string): Row[] {
    const [first] = this._entries;
    return first && itemAt(first._track._property, first._row) === property ? this._entries : [];
  }

  /** Puts a row on the stack. Without times, it goes on top and counts as begun. */
  _add(track: Track, row: number, zero = 0, start = 0, end = Infinity, opens = -Infinity): void {
    const entry: Entry = {
      _track: track,
      _row: row,
      _stack: this,
      _index: 0,
      _zero: zero,
      _start: start,
      _end: end,
      _reach: end,
      _opens: opens,
    };
    const index = this._indexAt(entry._start) + 1;
    // Most stacks never get a second entry, and a list that has grown keeps room for many.
    if (this._entries.length) this._entries.splice(index, 0, entry);
    else this._entries = [entry];
    this._renumber(index);
    this._filled ||= entry._track._animation._fills;
    // A lone tween on a timeline writes for itself, which is quicker.
    if (this._entries.length > 1 || !this._clock) {
      for (const each of this._entries.length > 2 ? [entry] : this._entries) {
        each._track._mark(each._row, RowState.Composed, true);
        (each._track._animation._entries ??= new Set()).add(each);
      }
      // A start value that is already showing may no longer be the one that should.
      if (this._clock && this._filled) this._touch(entry);
    }
  }

  /** Brings indexes and reaches up to date after a change at `from`. */
  _renumber(from = 0): void {
    const entries = this._entries;
    for (let index = from; index < entries.length; index++) {
      entries[index]._index = index;
      entries[index]._reach = Math.max(entries[index]._end, index && entries[index - 1]._reach);
    }
    this._top = entries.length - 1;
  }

  /** Notes that an entry's time has changed. */
  _touch(entry: Entry): void {
    this._top = Math.max(this._top, entry._index);
    enqueue(valueQueue, this);
  }

  _flush(): void {
    // Only the outermost timeline's stacks decide values; the inner ones give start values to later children.
    if (this._clock?._host) return;
    const entries = this._entries;
    this._top = Math.min(this._top, entries.length - 1);
    while (this._top >= 0 && !hasBegun(entries[this._top])) this._top--;
    const index =
      this._top < 0
        ? entries.findIndex((entry) => !entry._track._is(entry._row, RowState.Removed))
        : this._ownerFrom(this._top);
    if (index < 0) return;
    const { _track: track, _row: row } = entries[index];
    if (track._is(row, RowState.Evicted)) return;
    if (this._top < 0 && !track._animation._fills) track._restore(row);
    else track._write(track._segmentAt(row, track._animation._timeFor(track)), row, this._valueOf(index));
  }

  /** A tween with composition `none` cuts nothing short: once it has ended, those that outlast it show again. */
  private _ownerFrom(top: number): number {
    const entries = this._entries;
    let owner = top;
    for (let index = top; index && entries[index]._track._composition === 'none';) {
      const { _end: end, _track: track } = entries[owner];
      if (track._animation._time < track._animation.duration || entries[--index]._reach <= end) break;
      if (entries[index]._end > end && hasBegun(entries[index])) owner = index;
    }
    return owner;
  }

  /**
   * The value of an entry, plus, if it adds, how far those below it still are from their goals.
   * Given a time on the stack's timeline, it is the value then, and without a modifier.
   */
  _valueOf(top: number, at?: number): Value {
    const entries = this._entries;
    const now = at ?? this._clock?._localTime ?? 0;
    const timeOf = ({ _track: track, _zero: zero }: Entry): number =>
      at === undefined
        ? track._animation._timeFor(track)
        : localTimeAt(track._animation, at > zero ? at - zero : at < zero ? 0 : 1e-11);
    const { _track: track, _row: row } = entries[top];
    const time = timeOf(entries[top]);
    let offsets: number[] | undefined;
    let unlike = '';
    for (let index = top; index && entries[index]._track._composition === 'add' && entries[index - 1]._reach > now;) {
      const below = entries[--index];
      if (below._track._is(below._row, RowState.Removed)) continue;
      const shown = timeOf(below);
      const final = finalTime(below._track);
      const shape = shapeAt(track, row, time);
      if (shapeAt(below._track, below._row, shown) === shape && shapeAt(below._track, below._row, final) === shape) {
        accumulate((offsets ??= [0]), below, shown, 1);
        accumulate(offsets, below, final, -1);
      } else unlike += ` + ${below._track._valueAt(below._row, shown)} - ${below._track._valueAt(below._row, final)}`;
    }
    const segment = track._segmentAt(row, time);
    const modifier = at === undefined ? itemAt(segment._modifier, row) : undefined;
    const value = segment._mix(
      row,
      segment._progressAt(row, time),
      modifier,
      offsets?.some(Boolean) ? offsets : undefined,
    );
    // Offsets in other units are left to the browser to add.
    const sum = unlike && `calc(${value}${unlike})`;
    return sum && itemAt(track._slot, row)?._accepts?.(sum) ? sum : value;
  }
}
