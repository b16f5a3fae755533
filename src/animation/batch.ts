import { warn } from '../base/report.js';
import { curveAt } from '../eases/curves.js';
import { itemAt, numberAt } from './column.js';
import type { Segment } from './segment.js';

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
  _rows = new Int32Array(1);
  /** `NaN` for a row that gets its original value back. */
  _progress = new Float64Array(1);
  /** The rows that are written, and their values. */
  _written = new Int32Array(1);
  _values = new Float64Array(1);

  _reserve(size: number): void {
    if (size <= this._rows.length) return;
    this._rows = new Int32Array(size);
    this._written = new Int32Array(size);
    this._progress = new Float64Array(size);
    this._values = new Float64Array(size);
  }

  /** Finds the rows that this segment changes. When all share their timing, the work is done once. */
  _sample(segment: Segment, isFirst: boolean, size: number): void {
    const { _now: now, _before: before, _rows: rows, _progress: progress } = this;
    const { _start: starts, _end: ends, _ease: eases } = segment;
    const untils = segment._next ? segment._next._start : Infinity;
    const alike =
      typeof starts === 'number' &&
      typeof ends === 'number' &&
      typeof untils === 'number' &&
      typeof eases === 'function';
    let count = 0;
    for (let row = 0, last = alike ? 1 : size; row < last; row++) {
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
    this._count = size;
    for (let row = 1; row < size; row++) {
      rows[row] = row;
      progress[row] = progress[0];
    }
  }

  private _ease({ _ease: eases }: Segment): void {
    const { _count: count, _progress: progress } = this;
    const curve = typeof eases === 'function' ? eases._curve : undefined;
    for (let index = 0; index < count; index++) {
      const linear = progress[index];
      if (linear !== linear) continue;
      if (curve) progress[index] = curveAt(curve, linear);
      else {
        const eased = +itemAt(eases, this._rows[index])(linear);
        if (isFinite(eased)) progress[index] = eased;
        else warn('ease result', eased);
      }
    }
  }
}
