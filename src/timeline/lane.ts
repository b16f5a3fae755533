import { compose, type Entry, isLive, Stack, writeEntry } from '../animation/stack.js';
import { RowState, type Track } from '../animation/track.js';
import { countUpTo } from '../math/search.js';
import type { Timeline } from './timeline.js';

/** An entry with a place in time. */
export interface LaneEntry extends Entry {
  /** Where its own start and its animation's end fall on the timeline. */
  _start: number;
  _end: number;
  /** Its animation's time from which it counts as begun. */
  _opens: number;
}

const hasBegun = (entry: LaneEntry): boolean => entry._track._animation._time >= entry._opens && isLive(entry);

const startOf = (entry: LaneEntry): number => entry._start;

/** A timeline's stack for one property of one target. The latest tween that has begun decides the value. */
export class Lane extends Stack<LaneEntry> {
  /** No entry above this one has begun. */
  private _top = -1;
  /** Whether a tween that was synced in shows its start value. */
  _filled = false;

  constructor(public override _clock: Timeline) {
    super();
  }

  /** The index of the last entry that starts at or before a time. */
  _indexAt(time: number): number {
    return countUpTo(this._entries, time, startOf) - 1;
  }

  /** Puts a row in its place. */
  _add(track: Track, row: number, zero: number, start: number, end: number, opens: number): void {
    const entry: LaneEntry = {
      _track: track,
      _row: row,
      _stack: this,
      _index: this._indexAt(start) + 1,
      _zero: zero,
      _reach: end,
      _start: start,
      _end: end,
      _opens: opens,
    };
    const entries = this._entries;
    this._top = entries.length;
    // A lone tween writes for itself, which is quicker. Most stay alone, and a list that has grown keeps room for many.
    if (!entries.length) return void (this._entries = [entry]);
    if (entries.length === 1) compose(entries[0]);
    compose(entry);
    entries.splice(entry._index, 0, entry);
    for (let index = entry._index; index < entries.length; index++) {
      entries[index]._index = index;
      entries[index]._reach = Math.max(entries[index]._end, index && entries[index - 1]._reach);
    }
    // A start value that is already showing may no longer be the one that should.
    if (this._filled) this._touch(entry);
  }

  override _touch(entry: Entry): void {
    this._top = Math.max(this._top, entry._index);
    super._touch(entry);
  }

  override _flush(): void {
    // Only the outermost timeline's lanes decide values; the inner ones give start values to later children.
    if (this._clock._host) return;
    const entries = this._entries;
    while (this._top >= 0 && !hasBegun(entries[this._top])) this._top--;
    if (this._top >= 0) return writeEntry(entries[this._ownerFrom(this._top)]);
    const first = entries.find(isLive);
    if (first?._track._animation._fills) writeEntry(first);
    else if (first && !first._track._is(first._row, RowState.Evicted)) first._track._restore(first._row);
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
