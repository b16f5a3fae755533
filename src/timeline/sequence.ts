import { Animation } from '../animation/animation.js';
import type { DefaultsParams } from '../animation/types.js';
import { globals, INSTANT } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import { flush } from '../targets/flush.js';
import { isMirrored } from '../timer/time-map.js';
import { Timer } from '../timer/timer.js';
import type { Callback, TimerParams } from '../timer/types.js';
import { ChildIndex, spanOf } from './child-index.js';
import { Draft } from './draft.js';
import { fill } from './fill.js';
import { Lanes } from './lanes.js';
import { sweep } from './sweep.js';
import { Sync } from './sync.js';
import type { Timeline } from './timeline.js';
import type { TimelineParams } from './types.js';

/** How a timeline plays its children. `Timeline` adds the ways of putting them there. */
export abstract class Sequence extends Timer {
  /** Times by name. */
  labels: Record<string, number> = {};
  /** Default parameters of its children. */
  defaults: DefaultsParams;
  /** The `composition` parameter. */
  composition: boolean;
  /** Called after values were written in a frame. */
  onRender: Callback<this>;

  /** Its children in the order they were added, some of them still drafts. */
  _members: (Timer | Draft)[] = [];
  _index = new ChildIndex();
  _lanes = new Lanes(this as Sequence as Timeline);
  /** The timeline it is synced to, and where. */
  _host: Timeline | undefined = undefined;
  _hostOffset = 0;
  /** How many rows of its animations still write, plus one for each child that is not an animation. */
  _liveRows = 0;
  /** Whether another animation has taken some of its properties. */
  _evicted = false;
  /** Whether a tween of its has left a property to another animation until it begins. */
  _yielded = false;
  /** Whether a child wrote anything in this frame. */
  _drawn = false;
  private _swept = true;

  constructor(parameters: TimelineParams = {}) {
    super(parameters as TimerParams);
    this.duration = this.iterationDuration = 0;
    this.defaults = { ...globals.defaults, ...parameters.defaults };
    if (parameters.reducedMotion) this.defaults.reducedMotion ??= parameters.reducedMotion;
    this.composition = parameters.composition ?? true;
    this.onRender = (parameters.onRender || globals.defaults.onRender) as Callback<unknown>;
    const ease = parameters.playbackEase ?? globals.defaults.playbackEase;
    if (ease) this._ease = parseEase(ease);
  }

  /** Its children, with every draft made an animation. */
  get _children(): Timer[] {
    this._lanes._realizeAll();
    return this._members as Timer[];
  }

  /** The outermost timeline it is synced to, or itself. */
  _root(): Timeline {
    return this._host?._root() ?? (this as Sequence as Timeline);
  }

  /** Moves the children to a time. Returns `false` if a callback moved the timeline meanwhile. */
  _sweep(time: number, muted: boolean): boolean {
    const { backwards, _swept: swept } = this;
    if (time !== this._index._cursor) this.backwards = time < this._index._cursor;
    this._swept = false;
    if (!sweep(this as Sequence as Timeline, this._index._move(time, swept), muted)) return false;
    this.backwards = backwards;
    return (this._swept = true);
  }

  override _update(notify: boolean, muted: boolean, _forced: boolean, lastIteration: number): void {
    if (notify && !(this._emit(this.onBeforeUpdate) && this._emit(this.onUpdate))) return;
    // A reversed timeline starts at its end, and has crossed nothing to get there.
    if (this._index._cursor === -Infinity && this._time >= 0 && isMirrored(this, 0) && !lastIteration)
      this._sweep(this.iterationDuration, true);
    this._drawn = false;
    if (lastIteration !== this._iteration && !this._loop(lastIteration, muted)) return;
    const waiting = this._time < 0 && (this._host || !this._reversed);
    if (this._sweep(waiting ? -Infinity : this._localTime, muted) && notify && this._drawn) this._emit(this.onRender);
  }

  /** Plays out the iteration being left, calls `onLoop`, and sets the children up for the next. */
  private _loop(lastIteration: number, muted: boolean): boolean {
    if (muted) return true;
    const { iterationDuration: length, _localTime: local } = this;
    const onward = this._iteration > lastIteration;
    const leavesAtEnd = onward !== isMirrored(this, lastIteration);
    const entersAtEnd = onward === isMirrored(this, this._iteration);
    const turnsAtStart = !leavesAtEnd && !entersAtEnd;
    this._localTime = leavesAtEnd ? length : 0;
    // A call at time 0 is heard on the way out again, so it is passed in silence on the way in.
    if (turnsAtStart && !this._sweep(2 * INSTANT, false)) return false;
    if (!this._sweep(this._localTime, turnsAtStart)) return false;
    flush();
    this._localTime = local;
    if (!this._emit(this.onLoop)) return false;
    if (!entersAtEnd) return this._sweep(-Infinity, true);
    // A call at the turning point has just fired, and is not to fire again on the way back.
    return this._sweep(leavesAtEnd ? Math.max(local, length * (1 - 1e-12)) : length, true);
  }

  override _tick(): void {
    // An empty timeline has no end to reach yet.
    if (this.duration) super._tick();
    else this.paused = true;
  }

  override _waitsForFrame(): boolean {
    return true;
  }

  override _claim(again?: boolean): void {
    if (this._host || (this._lanes._ownership && !(again && this._evicted))) return;
    this._evicted = false;
    this._lanes._claim();
  }

  _retake(animation: Animation): void {
    this._lanes._retake(animation);
  }

  override _release(): void {
    this._lanes._release();
  }

  /** Makes its animations, and those of synced timelines, show their start values before they start. */
  _fill(draw: boolean): void {
    for (const child of this._members) {
      if (child instanceof Draft) child._fill(draw);
      else if (child instanceof Animation) fill(child, draw);
      else if (child instanceof Sync && child._synced instanceof Sequence) child._synced._fill(draw);
    }
  }

  override _rewind(soft?: boolean): void {
    if (!soft) {
      this._sweep(-Infinity, true);
      this._fill(true);
    }
    super._rewind(soft);
  }

  override _undo(): void {
    super._undo();
    // Latest first, so that each property ends up with what it held before the first.
    for (const child of [...this._children].reverse()) {
      child._undo();
      child.began = child.completed = false;
      if (child instanceof Animation) child._fills = !(child._hid = true);
    }
    this._reindex();
    flush();
  }

  /** Builds the index again after children were moved or removed. They catch up at the next render. */
  _reindex(): void {
    this._index = new ChildIndex();
    for (const child of this._children) this._index._add(spanOf(child));
  }
}
