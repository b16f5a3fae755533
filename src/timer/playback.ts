import type { DefaultsParams } from '../animation/types.js';
import { numberOr, resetWarnings } from '../base/report.js';
import { context, FOREVER, globals, INSTANT, MAX_FPS, noop, STEADY } from '../base/settings.js';
import { clock, isFrameDue, now } from '../engine/clock.js';
import { schedule, type Ticker, unschedule } from '../engine/loop.js';
import { clamp } from '../math/number.js';
import { flush } from '../targets/flush.js';
import type { Timeline } from '../timeline/timeline.js';
import { Playhead } from './playhead.js';
import type { Callback, Outcome, PlaybackDriver, PlaybackOptions, TickableCallbacks } from './types.js';

/** A run starts this many milliseconds in, as in Anime.js, so that its first frame already shows movement. */
const HEAD_START = 12;

/** Reads a rate. Zero becomes a crawl, so that it can be divided by. */
export const rateOr = (parameter: string, value: unknown, fallback: number): number =>
  clamp(numberOr(parameter, value, fallback, 0), INSTANT, FOREVER);

/** A playhead on the engine's clock: running, pausing and seeking, and how a run ends. */
export abstract class Playback extends Playhead implements Ticker {
  _autoplay: boolean | PlaybackDriver;
  _priority: number;
  _speed = STEADY;
  _fps: number;
  _lastFrame = 0;
  _place = -1;
  _cancelled = false;
  /** While running, its time was `_anchorTime` when the clock read `_anchorClock`. */
  _anchorTime = STEADY;
  _anchorClock = STEADY;
  private _outcome: Outcome | undefined = undefined;
  private _ended: Promise<Outcome> | undefined = undefined;
  /** Waiting for a run to end; one that returns `true` goes on waiting. */
  private _waiting: ((outcome: Outcome) => unknown)[] | undefined = undefined;

  constructor(parameters: PlaybackOptions & TickableCallbacks<never>, base: DefaultsParams, parent: Timeline | null) {
    if (!parent) resetWarnings();
    super(parameters, base, parent);
    this._autoplay = !parent && (parameters.autoplay ?? base.autoplay ?? true);
    this._priority = numberOr('priority', parameters.priority, 1);
    this._speed = rateOr('playbackRate', parameters.playbackRate ?? base.playbackRate, 1);
    this._fps = rateOr('frameRate', parameters.frameRate ?? base.frameRate, MAX_FPS);
    if (!parent) context._scope?.register(this);
  }

  abstract revert(): this;

  /** Takes charge of the properties it animates. With `again`, also of those taken from it since. */
  _claim(_again?: boolean): void {}

  /** Gives those properties up. */
  _release(): void {}

  _tick(): void {
    this._goal = this._anchorTime + (clock._time - this._anchorClock) * this._speed * globals.timeScale;
    if (this._fps < MAX_FPS && this._goal < this.duration && !isFrameDue(this, clock._time / clock._speed)) return;
    this._render(false, false);
  }

  _retire(): void {
    this._cancelled ||= this.completed;
  }

  /** Shows a time at once. */
  _jump(time: number, muted: boolean): void {
    this._goal = time;
    this._render(muted, true);
    flush();
  }

  /** Starts a new run if the last one has ended. */
  _reopen(): void {
    if (this._outcome) this._outcome = this._ended = undefined;
  }

  _finish(outcome: Outcome, callback: Callback<this>): void {
    const waiting = this._waiting;
    this._waiting = undefined;
    this._outcome ??= outcome;
    if (!this.parent) this._release();
    this._emit(callback);
    waiting?.forEach((waiter) => waiter(outcome) === true && (this._waiting ??= []).push(waiter));
  }

  /** Stops for good, with this outcome unless the run has already ended. */
  _stop(outcome: Outcome): this {
    const running = !this.paused;
    this.paused = this._cancelled = true;
    unschedule(this);
    this._finish(outcome, running ? this.onPause : noop);
    return this;
  }

  /** Ties its present time to the clock's. */
  resetTime(): this {
    this._anchorTime = this._time;
    this._anchorClock = now();
    return this;
  }

  /** Stops it where it is. */
  pause(): this {
    if (this.paused) return this;
    this.paused = true;
    this._emit(this.onPause);
    return this;
  }

  /** Carries on in its present direction. */
  resume(): this {
    if (!this.paused) return this;
    this.paused = false;
    if (!this.completed) {
      this._reopen();
      this._claim();
    }
    if (this.duration && this.duration <= INSTANT && !this._delay && !this._waitsForFrame()) this._jump(INSTANT, false);
    else if (!this.paused) {
      schedule(this.resetTime());
      if (clock._manual === undefined) this._anchorClock -= HEAD_START * clock._speed;
      if (this._fps < MAX_FPS) this._lastFrame ||= clock._time / clock._speed;
    }
    return this;
  }

  /** Whether it waits for a frame even when it has no duration. */
  _waitsForFrame(): boolean {
    return false;
  }

  /** Shows the given time, and writes its values before returning. It keeps running if it was. */
  seek(time: number, muteCallbacks?: boolean | number): this {
    const goal = clamp(numberOr('time', time, this._time), -FOREVER, FOREVER);
    const running = !this.paused;
    if (goal < this.duration) this._reopen();
    if (goal < this.duration || !this.completed) this._claim(true);
    this.paused = true;
    this.completed = this._cancelled = false;
    this._jump(goal, !!muteCallbacks);
    return running && !this._cancelled ? this.resume() : this;
  }

  /** Stops it and lets go of its targets. Values stay as they are. */
  cancel(): this {
    return this._stop('cancelled');
  }

  /** Jumps to the end and stops. */
  complete(muteCallbacks?: boolean | number): this {
    return this.seek(this.duration, muteCallbacks)._stop('completed');
  }

  /** Settles when the run ends, however it ends. Playing again gives a new promise. */
  get ended(): Promise<Outcome> {
    return (this._ended ??= new Promise((resolve) =>
      this._outcome ? resolve(this._outcome) : (this._waiting ??= []).push(resolve),
    ));
  }

  /** Calls back on completion only: after `cancel()` it goes on waiting. Makes a timer awaitable. */
  then<Result = void>(callback?: ((self: Omit<this, 'then'>) => Result | PromiseLike<Result>) | null): Promise<Result> {
    return new Promise((resolve, reject) => {
      const settle = (outcome: Outcome): true | void => {
        if (outcome !== 'completed') return true;
        // A promise resolved with a thenable would wait on it, here for ever.
        (this as { then: unknown }).then = null;
        try {
          resolve(callback?.(this) as Result);
        } catch (error) {
          reject(error);
        }
        delete (this as { then?: unknown }).then;
      };
      if (this.completed) settle('completed');
      else (this._waiting ??= []).push(settle);
    });
  }
}
