import { enqueue, type PendingWrite, valueQueue } from '../targets/flush.js';
import type { Target } from '../targets/types.js';
import { composedValue } from './additive.js';
import { itemAt } from './column.js';
import { type Row, RowState, type Track } from './track.js';

/** One row of one track, as a stack sees it. */
export interface Entry extends Row {
  _stack: Stack;
  _index: number;
  /** On a timeline, where its animation's time 0 falls. */
  _zero: number;
  /** The latest end at or below it, which bounds the search for tweens still running. */
  _reach: number;
}

/** Whether an entry still counts. */
export const isLive = (entry: Entry): boolean => !entry._track._is(entry._row, RowState.Removed);

/** Hands an entry's writing over to its stack. */
export function compose(entry: Entry): void {
  entry._track._mark(entry._row, RowState.Composed, true);
  (entry._track._animation._entries ??= new Set()).add(entry);
}

/** Writes the value of an entry and those that it adds to, unless the property was taken from it. */
export function writeEntry(entry: Entry): void {
  const { _track: track, _row: row } = entry;
  if (track._is(row, RowState.Evicted)) return;
  track._write(track._segmentAt(row, track._animation._timeFor(track)), row, composedValue(entry));
}

/**
 * The tweens that share one property of one target, in the order they start. Its value depends only
 * on the time each of them shows, never on the order in which they were drawn.
 */
export class Stack<Item extends Entry = Entry> implements PendingWrite {
  _queued = false;
  _entries: Item[] = [];
  /** The timeline whose time the entries' times are on; free animations have none. */
  declare _clock?: { _localTime: number };

  _rowsOn(_target: Target, property: string): Row[] {
    const [first] = this._entries;
    return first && itemAt(first._track._property, first._row) === property ? this._entries : [];
  }

  /** Puts the row of a free animation on top. */
  _push(this: Stack, track: Track, row: number): void {
    const entry = { _track: track, _row: row, _stack: this, _index: this._entries.length, _zero: 0, _reach: Infinity };
    this._entries.push(entry);
    compose(entry);
  }

  /** Notes that an entry's time has changed. */
  _touch(_entry: Entry): void {
    enqueue(valueQueue, this);
  }

  _flush(): void {
    const entries = this._entries;
    // A loop, since `findLast` is not inlined and this runs for each target in every frame.
    let top = entries.length - 1;
    while (top >= 0 && !isLive(entries[top])) top--;
    if (top >= 0) writeEntry(entries[top]);
  }
}
