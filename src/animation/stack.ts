import { countUpTo } from '../math/search.js';
import { enqueue, type PendingWrite, valueQueue } from '../targets/flush.js';
import type { Target } from '../targets/types.js';
import { composedValue } from './additive.js';
import { itemAt } from './column.js';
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

const hasBegun = (entry: Entry): boolean =>
  entry._track._animation._time >= entry._opens && !entry._track._is(entry._row, RowState.Removed);

const startOf = (entry: Entry): number => entry._start;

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
    return countUpTo(this._entries, time, startOf) - 1;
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
    // Most stacks never get a second entry, and a list that has grown keeps room for many.
    if (!this._entries.length) this._entries = [entry];
    else this._entries.splice((entry._index = this._indexAt(start) + 1), 0, entry);
    this._renumber(entry._index);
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
    else track._write(track._segmentAt(row, track._animation._timeFor(track)), row, composedValue(entries[index]));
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
}
