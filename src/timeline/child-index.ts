import { BEFORE_START, INSTANT, noop, SELDOM_CHANGED } from '../base/settings.js';
import type { Timer } from '../timer/timer.js';

/** Where a child ends on its timeline at normal speed. As in Anime.js, its `playbackRate` moves nothing else. */
export const endOf = (child: Timer): number =>
  child._offset + child._delay + (child.duration > INSTANT ? child.duration : 0);

/** Where a child plays on its timeline. */
export class Span {
  _offset = SELDOM_CHANGED;
  _end = SELDOM_CHANGED;
  /** Whether it is in the list of touched spans. */
  _touched = false;
  /** Whether crossing its start or end may call back. */
  _heard: boolean;

  constructor(
    public _child: Timer,
    /** The order it was added in. */
    public _order: number,
  ) {
    const { _offset: offset, _speed: speed } = _child;
    this._offset = offset;
    this._end = speed === 1 ? endOf(_child) : offset + (endOf(_child) - offset) / speed;
    this._heard = _child.onBegin !== noop || _child.onComplete !== noop || '_synced' in _child;
  }

  /** The child's time when its timeline is at a time. */
  _timeAt(time: number): number {
    const child = this._child;
    const own = (time - this._offset) * child._speed - child._delay;
    // Subtracting can fall a hair short of the end, which would leave the child unfinished.
    return time >= this._end ? Math.max(own, child.duration) : time < this._offset ? BEFORE_START : own;
  }
}

const byOrder = (a: Span, b: Span): number => a._order - b._order;

/** A timeline's children by start and by end, so that moving costs only what is active or crossed. */
export class ChildIndex {
  /** The time that the children show. */
  _cursor = BEFORE_START;
  private _starts: Span[] = [];
  private _ends: Span[] = [];
  /** How many spans start at or before the cursor, and how many end before it. */
  private _started = 0;
  private _ended = 0;
  private _sorted = true;
  /** The spans under the cursor, and those that the last move crossed. */
  private _touched: Span[] = [];

  /** Takes constant time: the lists are sorted when next needed. The cursor must be before all children. */
  _add(child: Timer): void {
    const { _starts: starts, _ends: ends } = this;
    const order = starts.length;
    const span = new Span(child, order);
    if (order && (span._offset < starts[order - 1]._offset || span._end < ends[order - 1]._end)) this._sorted = false;
    starts.push(span);
    ends.push(span);
  }

  /**
   * Moves the cursor, and returns the spans that it is on or has crossed, in the order they were added.
   * Unless the last move was `finished`, the spans it touched are included again.
   */
  _move(time: number, finished: boolean): Span[] {
    const { _starts: starts, _ends: ends, _cursor: cursor } = this;
    // A move from inside a callback must not disturb the list that its caller is going through.
    const touched = (this._touched = finished ? this._touched : this._touched.slice());
    if (!this._sorted) {
      starts.sort((a, b) => a._offset - b._offset);
      ends.sort((a, b) => a._end - b._end);
      this._sorted = true;
    }
    let size = 0;
    for (let index = 0; index < touched.length; index++) {
      const span = touched[index];
      span._touched = !finished || (span._offset <= cursor && cursor <= span._end);
      if (span._touched) touched[size++] = span;
    }
    if (size < touched.length) touched.length = size;

    while (this._started < starts.length && starts[this._started]._offset <= time) this._touch(starts[this._started++]);
    while (this._ended && ends[this._ended - 1]._end >= time) this._touch(ends[--this._ended]);
    while (this._started && starts[this._started - 1]._offset > time) this._started--;
    while (this._ended < ends.length && ends[this._ended]._end < time) this._ended++;
    this._cursor = time;
    for (let index = Math.max(size, 1); index < touched.length; index++) {
      if (touched[index]._order < touched[index - 1]._order) return touched.sort(byOrder);
    }
    return touched;
  }

  private _touch(span: Span): void {
    if (!span._touched) this._touched.push(span);
    span._touched = true;
  }
}
