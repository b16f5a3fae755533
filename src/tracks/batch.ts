import { FRACTIONAL, identity } from '../base/settings.js';
import { applyCurve } from '../eases/curves.js';
import { itemAt, type Numbers } from './per-target.js';
import { Silence } from './track.js';
import { NEVER, progressAt, staysOver, type Tween } from './tween.js';

/** Few enough targets that they are still in the processor's cache for the next property. */
export const BATCH_SIZE = 512;

/** Numbers as a list, since choosing between a number and a list inside a loop would allocate each one read. */
function asList(numbers: Numbers, spare: Float64Array): Float64Array {
  if (typeof numbers === 'object') return numbers;
  spare[0] = numbers;
  return spare;
}

/** For a list from `asList`: `list[index & mask]` is a target's number, with no test in the loop. */
const maskOf = (list: Float64Array): number => (list.length > 1 ? -1 : 0);

/**
 * The targets among a run of them that a tween moves in one frame, with their progress and values. Numbers go from
 * step to step in these reused lists, so that none is allocated.
 */
export class Batch {
  /** The local time to show, and the one shown before. */
  _now = FRACTIONAL;
  _before = FRACTIONAL;
  /** Whether targets count as moving even if they seem not to. */
  _forced = false;
  /** Whether a target that has not started gets its original value back, rather than its start value. */
  _hides = false;
  /** What keeps a track from writing to a target. */
  _silences = Silence.Any;
  /** The run of targets. */
  _first = 0;
  _size = 0;
  /** Those that move. */
  _count = 0;
  _indexes = new Int32Array(BATCH_SIZE);
  _progress = new Float64Array(BATCH_SIZE);
  _values = new Float64Array(BATCH_SIZE);
  /** Those that get their original value back. */
  _hidden: number[] = [];
  /** Whether all have the same progress. */
  private _alike = false;
  private _spares = [new Float64Array(1), new Float64Array(1), new Float64Array(1)];

  /** Finds the targets that a tween moves, and their eased progress. When they share their timing, it is done once. */
  _sample(tween: Tween, isFirst: boolean): void {
    const { _now: now, _before: before, _forced: forced, _first: first, _size: size } = this;
    const { _indexes: indexes, _progress: progress, _hidden: hidden, _spares: spares } = this;
    const starts = asList(tween._start, spares[0]);
    const ends = asList(tween._end, spares[1]);
    const untils = asList(tween._next ? tween._next._start : NEVER, spares[2]);
    const startMask = maskOf(starts);
    const endMask = maskOf(ends);
    const untilMask = maskOf(untils);
    const hides = this._hides && (startMask || now < starts[0]);
    const alike = (this._alike = !(startMask | endMask | untilMask) && !hides && typeof tween._ease === 'function');
    let count = 0;
    if (hidden.length) hidden.length = 0;
    for (let index = first, limit = first + (alike ? 1 : size); index < limit; index++) {
      const start = starts[index & startMask];
      const end = ends[index & endMask];
      const until = untils[index & untilMask];
      if (now < start ? !isFirst : now >= until) continue;
      if (!forced && (now < start ? before < start : staysOver(now, before, end, until))) continue;
      if (hides && now < start) hidden.push(index);
      else {
        indexes[count] = index;
        progress[count++] = progressAt(now, start, end);
      }
    }
    this._count = count;
    this._ease(tween);
    if (!alike || !count) return;
    progress.fill(progress[0], 1, (this._count = size));
    for (let at = 1; at < size; at++) indexes[at] = first + at;
  }

  private _ease(tween: Tween): void {
    const { _count: count, _indexes: indexes, _progress: progress } = this;
    const eases = tween._ease;
    if (eases === identity) return;
    if (typeof eases === 'function' && eases._curve) return applyCurve(eases._curve, progress, count);
    for (let at = 0; at < count; at++) progress[at] = tween._callEase(itemAt(eases, indexes[at]), progress[at]);
  }

  /** Turns progress into the values of a tween of bare numbers. */
  _mix(tween: Tween): void {
    const { _count: count, _indexes: indexes, _progress: progress, _values: values } = this;
    const froms = asList(tween._from, this._spares[0]);
    const tos = asList(tween._to, this._spares[1]);
    const fromMask = maskOf(froms);
    const toMask = maskOf(tos);
    const limit = this._alike && !(fromMask | toMask) ? 1 : count;
    for (let at = 0; at < limit; at++) {
      const from = froms[indexes[at] & fromMask];
      const to = tos[indexes[at] & toMask];
      values[at] = progress[at] === 1 ? to : from + (to - from) * progress[at];
    }
    if (limit < count) values.fill(values[0], 1, count);
  }
}
