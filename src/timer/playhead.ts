import type { DefaultsParams } from '../animation/types.js';
import { attempt, numberOr, warn } from '../base/report.js';
import { FOREVER, FRACTIONAL, INSTANT, noop, STEADY } from '../base/settings.js';
import type { EasingFunction } from '../eases/types.js';
import { clamp } from '../math/number.js';
import { flush } from '../targets/flush.js';
import type { Timeline } from '../timeline/timeline.js';
import { isMirrored, locate, type Timing } from './time-map.js';
import type { Callback, Outcome, PlaybackOptions, TickableCallbacks } from './types.js';

let lastId = 0;

/** Reads a length of time. */
export const timeOr = (parameter: string, value: unknown, fallback = 0): number =>
  value === undefined ? fallback : Math.min(numberOr(parameter, value, fallback, 0), FOREVER);

/** Reads a delay. A negative one starts part of the way in. */
export const delayOr = (value: unknown, fallback = 0): number =>
  value === undefined ? fallback : clamp(numberOr('delay', value, fallback), -FOREVER, FOREVER);

/**
 * A position in time, and the callbacks that follow from moving it. Playing, seeking and reversing
 * all come down to `_render`; `Timer` adds the controls.
 */
export abstract class Playhead implements Timing {
  /** The `id` parameter, or a number of its own. */
  id: string | number;
  /** The timeline it is a child of. */
  parent: Timeline | null;
  /** The length of all iterations and the pauses between them. */
  duration = STEADY;
  /** The length of one iteration. */
  iterationDuration = STEADY;
  /** How many times it plays. */
  iterationCount = STEADY;
  /** How far the latest update moved it. */
  deltaTime = FRACTIONAL;
  /** Whether the latest update moved it towards the start of its iteration. */
  backwards = false;
  /** Whether the engine is leaving it alone. */
  paused = true;
  /** Whether its time is past 0. */
  began = false;
  /** Whether it is at its end. */
  completed = false;
  /** Called when time first passes 0. */
  onBegin: Callback<this>;
  /** Called on each frame, before values are written. */
  onBeforeUpdate: Callback<this>;
  /** Called on each frame. */
  onUpdate: Callback<this>;
  /** Called when an iteration gives way to another. */
  onLoop: Callback<this>;
  /** Called when it is paused or cancelled while running. */
  onPause: Callback<this>;
  /** Called when it reaches its end. */
  onComplete: Callback<this>;

  _delay = STEADY;
  _loopDelay = STEADY;
  _reversed: boolean;
  _alternate: boolean;
  _ease: EasingFunction | undefined = undefined;
  /** Where the next `_render` goes. A field, since a number passed as an argument would be allocated. */
  _goal = FRACTIONAL;
  /** Time since the delay ended. It runs past both ends. */
  _time = FRACTIONAL;
  _iteration = 0;
  /** The time shown within the iteration. */
  _localTime = FRACTIONAL;
  /** Counts renders, so that one can tell when a callback has overtaken it with another. */
  _renders = 0;
  private _calling: unknown[] | undefined = undefined;

  constructor(parameters: PlaybackOptions & TickableCallbacks<never>, base: DefaultsParams, parent: Timeline | null) {
    const loop = parameters.loop ?? base.loop;
    const repeats = loop === true ? -1 : numberOr('loop', loop === false ? 0 : loop, 0);
    const own = parameters as TickableCallbacks<unknown>;
    this.id = parameters.id ?? ++lastId;
    this.parent = parent;
    this.duration = this.iterationDuration = this.deltaTime = this._time = this._localTime = 0;
    this.iterationCount = repeats < 0 ? Infinity : repeats + 1;
    this._loopDelay = timeOr('loopDelay', parameters.loopDelay ?? base.loopDelay);
    this._reversed = !!(parameters.reversed ?? base.reversed);
    this._alternate = !!(parameters.alternate ?? base.alternate);
    const shared = base as TickableCallbacks<unknown>;
    this.onBegin = own.onBegin || shared.onBegin!;
    this.onBeforeUpdate = own.onBeforeUpdate || shared.onBeforeUpdate!;
    this.onUpdate = own.onUpdate || shared.onUpdate!;
    this.onLoop = own.onLoop || shared.onLoop!;
    this.onPause = own.onPause || shared.onPause!;
    this.onComplete = own.onComplete || shared.onComplete!;
  }

  /**
   * Calls a callback once all values are written. Returns `false` if it moved the playhead, in which
   * case the render that called it is out of date. A callback is never called from inside itself.
   */
  _emit(callback: Callback<this>): boolean {
    return callback === noop || this._call(callback);
  }

  private _call(callback: Callback<this>): boolean {
    const calling = (this._calling ??= []);
    if (!callback || calling.includes(callback)) return true;
    if (typeof callback !== 'function') {
      warn('callback', callback);
      // It stays on the list, so that it is named once.
      return !!calling.unshift(callback);
    }
    const renders = this._renders;
    flush();
    calling.push(callback);
    attempt(() => callback.call(this, this));
    calling.pop();
    return renders === this._renders;
  }

  /** Moves to `_goal`. With `forced`, values are written even if they seem not to have changed. */
  _render(muted: boolean, forced: boolean): void {
    const { parent, duration, _goal: time, _time: previous, _iteration: lastIteration } = this;
    const renders = (this._renders = (this._renders + 1) & 0xfffffff);
    const started = time > 0;
    this._time = time;
    locate(this, this);
    this.deltaTime = time - previous;
    this.backwards = (parent ? parent.backwards : time < previous) !== isMirrored(this, this._iteration);

    if (!started) this.began = false;
    else if (!this.began && !this._begin(muted)) return;
    const notify = !muted && started && (time <= duration || previous < duration);
    this._update(notify, muted, forced, lastIteration);
    if (renders !== this._renders) return;

    if (parent && duration <= INSTANT) this._pass(parent, muted);
    else if (started && time >= duration && this.iterationCount < Infinity) this._complete(muted);
    else this.completed = false;
  }

  /** Marks it as begun. Returns `false` if `onBegin` moved the playhead. */
  _begin(muted: boolean): boolean {
    this.began = true;
    return muted || this._isRewinding() || this._emit(this.onBegin);
  }

  /** As in Anime.js, a child that is running backwards neither begins nor completes aloud. */
  private _isRewinding(): boolean {
    return !!this.parent && this.backwards;
  }

  /** Does a frame's work. `notify` says whether it is a frame that `onUpdate` hears of. */
  _update(notify: boolean, muted: boolean, _forced: boolean, lastIteration: number): void {
    if (!muted && this.began && lastIteration !== this._iteration && !this._emit(this.onLoop)) return;
    if (notify && this._emit(this.onBeforeUpdate)) this._emit(this.onUpdate);
  }

  /** Marks it as at its end. */
  _complete(muted: boolean): void {
    this.paused = true;
    if (this.completed) return;
    this.completed = true;
    flush();
    this._finish('completed', muted || this._isRewinding() ? noop : this.onComplete);
  }

  /** A child with no duration completes whenever the playhead crosses it, in either direction. */
  private _pass(parent: Timeline, muted: boolean): void {
    const passed =
      parent.backwards && !muted ? this._time > INSTANT : this.began && (parent.began || parent._localTime > 0);
    if (passed === this.completed) return;
    this.completed = passed;
    if (!muted) this._emit(this.onComplete);
  }

  /** Ends a run, then calls `callback`. */
  abstract _finish(outcome: Outcome, callback: Callback<this>): void;
}
