import { curveAt } from '../eases/curves.js';
import { itemAt, numberAt } from './column.js';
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

  /** Finds the rows from `first` up to `limit` that this segment changes. When all share their timing, the work is done once. */
  _sample(segment: Segment, isFirst: boolean, first: number, limit: number): void {
    const { _now: now, _before: before, _rows: rows, _progress: progress } = this;
    const { _start: starts, _end: ends, _ease: eases } = segment;
    const untils = segment._next ? segment._next._start : Infinity;
    const alike =
      typeof starts === 'number' &&
      typeof ends === 'number' &&
      typeof untils === 'number' &&
      typeof eases === 'function';
    let count = 0;
    for (let row = first, last = alike ? first + 1 : limit; row < last; row++) {
      const start = numberAt(starts, row);
      const end = numberAt(ends, row);
      if (now < start) {
        if (!isFirst || before < start) continue;
        progress[count] = this._hides ? NaN : 0;
      } else {
        // A keyframe holds its last value until the next one starts.
        const until = numberAt(untils, row);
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
    const curve = typeof eases === 'function' ? eases._curve : undefined;
    for (let index = 0; index < count; index++) {
      const linear = progress[index];
      if (linear !== linear) continue;
      if (curve) progress[index] = curveAt(curve, linear);
      else {
        const eased = +itemAt(eases, this._rows[index])(linear);
        if (isFinite(eased)) progress[index] = eased;
        else segment._warn('ease result', eased);
      }
    }
  }
}
