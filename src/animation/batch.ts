import { applyCurve } from '../eases/curves.js';
import { asList, itemAt, listedAt } from './column.js';
import type { Segment } from './segment.js';

/** Few enough rows that their targets are still in the processor's cache for the next property. */
export const BATCH_SIZE = 512;

/**
 * The rows of a segment that change in a frame, and their eased progress. Numbers move between the
 * steps of a frame in these reused lists, so that none is allocated.
 */
export class Batch {
  /** The local time to show, and the one shown before. `NaN` before means that every row is written. */
  _now = 0.5;
  _before = 0.5;
  /** Whether a row that has not started gets its original value back, rather than its start value. */
  _hides = false;
  _count = 0;
  _rows = new Int32Array(BATCH_SIZE);
  /** `NaN` for a row that gets its original value back. */
  _progress = new Float64Array(BATCH_SIZE);
  /** The rows that are written, and their values. */
  _written = new Int32Array(BATCH_SIZE);
  _values = new Float64Array(BATCH_SIZE);

  /** For `asList`. */
  _spares = [new Float64Array(1), new Float64Array(1), new Float64Array(1)];

  /** Finds the rows from `first` up to `limit` that this segment changes. When all share their timing, the work is done once. */
  _sample(segment: Segment, isFirst: boolean, first: number, limit: number): void {
    const { _now: now, _before: before, _rows: rows, _progress: progress, _spares: spares } = this;
    const starts = asList(segment._start, spares[0]);
    const ends = asList(segment._end, spares[1]);
    const untils = asList(segment._next ? segment._next._start : Infinity, spares[2]);
    const alike = starts.length + ends.length + untils.length === 3 && typeof segment._ease === 'function';
    let count = 0;
    for (let row = first, last = alike ? first + 1 : limit; row < last; row++) {
      const start = listedAt(starts, row);
      const end = listedAt(ends, row);
      if (now < start) {
        if (!isFirst || before < start) continue;
        progress[count] = this._hides ? NaN : 0;
      } else {
        // A keyframe holds its last value until the next one starts.
        const until = listedAt(untils, row);
        if (now >= until || (now > end && before >= end && before > 0 && before < until)) continue;
        progress[count] = now >= end ? +(now > 0) : (now - start) / (end - start);
      }
      rows[count++] = row;
    }
    this._count = count;
    this._ease(segment);
    if (!alike || !count) return;
    const shared = progress[0];
    for (this._count = limit - first; count < this._count; count++) {
      rows[count] = first + count;
      progress[count] = shared;
    }
  }

  private _ease(segment: Segment): void {
    const eases = segment._ease;
    const { _count: count, _progress: progress } = this;
    if (typeof eases === 'function' && eases._curve) return applyCurve(eases._curve, progress, count);
    for (let index = 0; index < count; index++) {
      const linear = progress[index];
      if (linear !== linear) continue;
      const eased = +itemAt(eases, this._rows[index])(linear);
      if (isFinite(eased)) progress[index] = eased;
      else segment._warn('ease result', eased);
    }
  }
}
