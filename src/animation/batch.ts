import { applyCurve } from '../eases/curves.js';
import { asList, itemAt, maskOf } from './column.js';
import type { Segment } from './segment.js';

/** Few enough rows that their targets are still in the processor's cache for the next property. */
export const BATCH_SIZE = 512;

/** In place of a progress: the row has not started, and gets its original value back. */
export const RESTORE = -Infinity;

/**
 * The progress and the values of a run of rows in one frame. Numbers move between the steps of a frame
 * in these reused lists, so that none is allocated.
 */
export class Batch {
  /** The local time to show, and the one shown before. `NaN` before means that every row is written. */
  _now = NaN;
  _before = NaN;
  /** Whether a row that has not started gets its original value back, rather than its start value. */
  _hides = false;
  /** The row that the lists start at, and how much of them is in use: 0 if no row changes. */
  _first = 0;
  _count = 0;
  /** Each row's eased progress, `RESTORE`, or `NaN` if it does not change. */
  _progress = new Float64Array(BATCH_SIZE);
  _values = new Float64Array(BATCH_SIZE);
  /** Whether any row is to be restored. */
  _restores = false;
  /** Whether all rows have the same progress. */
  private _alike = false;
  private _spares = [new Float64Array(1), new Float64Array(1), new Float64Array(1)];

  /** Works out the progress of `size` rows of a segment. When they share their timing, it is done once. */
  _sample(segment: Segment, isFirst: boolean, size: number): void {
    const { _now: now, _before: before, _first: first, _progress: progress, _spares: spares } = this;
    const starts = asList(segment._start, spares[0]);
    const ends = asList(segment._end, spares[1]);
    const untils = asList(segment._next ? segment._next._start : Infinity, spares[2]);
    const startMask = maskOf(starts);
    const endMask = maskOf(ends);
    const untilMask = maskOf(untils);
    const alike = (this._alike = !(startMask | endMask | untilMask) && typeof segment._ease === 'function');
    let count = 0;
    this._restores = false;
    for (let index = 0, limit = alike ? 1 : size; index < limit; index++) {
      const row = first + index;
      const start = starts[row & startMask];
      const end = ends[row & endMask];
      // A keyframe holds its last value until the next one starts.
      const until = untils[row & untilMask];
      const rests =
        now < start
          ? !isFirst || before < start
          : now >= until || (now > end && before >= end && before > 0 && before < until);
      if (!rests) count = index + 1;
      if (rests) progress[index] = NaN;
      else if (now >= end) progress[index] = now > 0 ? 1 : 0;
      else if (now >= start) progress[index] = (now - start) / (end - start);
      else {
        this._restores = this._hides;
        progress[index] = this._hides ? RESTORE : 0;
      }
    }
    this._count = count;
    this._ease(segment);
    if (alike && count) progress.fill(progress[0], 1, (this._count = size));
  }

  private _ease(segment: Segment): void {
    const { _count: count, _progress: progress } = this;
    const eases = segment._ease;
    if (typeof eases === 'function' && eases._curve) return applyCurve(eases._curve, progress, count);
    for (let index = 0; index < count; index++) {
      if (!(progress[index] >= 0)) continue;
      const eased = +itemAt(eases, this._first + index)(progress[index]);
      if (isFinite(eased)) progress[index] = eased;
      else segment._warn('ease result', eased);
    }
  }

  /** Turns progress into the values of a segment of plain numbers. A row that does not change gets `NaN`. */
  _mix(segment: Segment): void {
    const { _first: first, _count: count, _progress: progress, _values: values } = this;
    const froms = asList(segment._from, this._spares[0]);
    const tos = asList(segment._to, this._spares[1]);
    const fromMask = maskOf(froms);
    const toMask = maskOf(tos);
    const limit = this._alike && !(fromMask | toMask) ? 1 : count;
    for (let index = 0; index < limit; index++) {
      const from = froms[(first + index) & fromMask];
      const to = tos[(first + index) & toMask];
      values[index] = progress[index] === 1 ? to : from + (to - from) * progress[index];
    }
    if (limit < count) values.fill(values[0], 1, count);
  }
}
