import { hints } from '../base/hints.js';
import { delayOr, timeOr } from '../base/options.js';
import { numberOr, resetWarnings } from '../base/report.js';
import { context, FOREVER, FRACTIONAL, globals, INSTANT, MAX_FPS, noop, SELDOM_CHANGED } from '../base/settings.js';
import type { EasingFunction } from '../eases/types.js';
import { clock, isFrameDue, now } from '../engine/clock.js';
import { schedule, type Ticker, unschedule } from '../engine/loop.js';
import { clamp, round } from '../math/number.js';
import type { DefaultsParams, Timeline } from '../types.js';
import { flush } from '../targets/flush.js';
import { callBack } from './callbacks.js';
import type { Parent } from './parent.js';
import { onCompletion, type Promises } from './promises.js';
import { isMirrored, locate, type Scale, type Timing, totalDuration } from './time-map.js';
import type { Callback, Outcome, PlaybackDriver, TickableCallbacks, TimerParams } from './types.js';

/** A run starts this many milliseconds in, as in Anime.js, so that its first frame already shows movement. */
const HEAD_START = 12;

let lastId = 0;

/** Reads a rate. Zero becomes a crawl, so that it can be divided by. */
const rateOr = (parameter: string, value: unknown, fallback: number): number =>
  value === fallback ? fallback : clamp(numberOr(parameter, value, fallback, 0), INSTANT, FOREVER);

/**
 * Time with controls and callbacks; the base of `Animation` and `Timeline`. Playing, seeking and reversing all
 * come down to moving its time and rendering.
 */
export class Timer implements Ticker, Timing {
  /** The `id` parameter, or a number of its own. */
  id: string | number;
  /** The length of all iterations and the pauses between them. */
  duration = SELDOM_CHANGED;
  /** The length of one iteration. */
  iterationDuration = SELDOM_CHANGED;
  /** How many times it plays. */
  iterationCount = SELDOM_CHANGED;
  /** Whether the latest update moved it towards the start of its iteration. */
  backwards = false;
  /** Whether the engine is leaving it alone. */
  paused = true;
  /** Whether its time is past 0. */
  began = false;
  /** Whether it is at its end. */
  completed = false;
  /** Whether it only keeps time, without writing or calling back. */
  muted: boolean;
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

  _delay = SELDOM_CHANGED;
  _loopDelay = SELDOM_CHANGED;
  _reversed: boolean;
  _alternate: boolean;
  _ease: EasingFunction | undefined = undefined;

  /** Time since the delay ended, now and before the latest move. It runs past both ends. */
  _time = FRACTIONAL;
  _previousTime = FRACTIONAL;
  /** The time shown within the iteration. */
  _localTime = FRACTIONAL;
  /** The same as `currentIteration`. */
  _currentIteration = 0;
  /** Counts renders, so that one can tell when a callback has overtaken it with another. */
  _renders = 0;

  _parent: Parent | undefined;
  /** Where its delay starts in its parent. */
  _offset = SELDOM_CHANGED;
  /** The child of a timeline that drives it, once it is synced. */
  _host: Timer | undefined = undefined;

  _autoplay: boolean | PlaybackDriver;
  _priority: number;
  _place: number | undefined = undefined;
  _speed = SELDOM_CHANGED;
  _fps: number;
  _lastFrame = 0;
  /** While running, its time was `_anchorTime` when the clock read `_anchorClock`. */
  _anchorTime = SELDOM_CHANGED;
  _anchorClock = SELDOM_CHANGED;

  _cancelled = false;
  private _startsReversed: boolean;
  private _outcome: Outcome | undefined = undefined;
  private _promises: Promises | undefined = undefined;

  constructor(parameters: TimerParams = {}, parent: Timeline | null = null, parentPosition = 0) {
    if (!parent) resetWarnings();
    const base = parent ? parent.defaults : globals.defaults;
    const loop = parameters.loop ?? base.loop;
    const repeats = loop === true ? -1 : loop === false ? 0 : numberOr('loop', loop, 0);
    this.id = parameters.id ?? ++lastId;
    this.duration = this.iterationDuration = this._time = this._previousTime = this._localTime = 0;
    this.iterationCount = repeats < 0 ? Infinity : repeats + 1;
    this.muted = !!(parameters.muted ?? base.muted);
    const own = parameters as TickableCallbacks<unknown>;
    const shared = base as TickableCallbacks<unknown>;
    this.onBegin = own.onBegin || shared.onBegin!;
    this.onBeforeUpdate = own.onBeforeUpdate || shared.onBeforeUpdate!;
    this.onUpdate = own.onUpdate || shared.onUpdate!;
    this.onLoop = own.onLoop || shared.onLoop!;
    this.onPause = own.onPause || shared.onPause!;
    this.onComplete = own.onComplete || shared.onComplete!;
    this._delay = timeOr('beginDelay', parameters.beginDelay ?? base.beginDelay);
    this._loopDelay = timeOr('loopDelay', parameters.loopDelay ?? base.loopDelay);
    this._reversed = this._startsReversed = !!(parameters.reversed ?? base.reversed);
    this._alternate = !!(parameters.alternate ?? base.alternate);
    this._parent = parent ?? undefined;
    this._offset = parentPosition;
    this._autoplay = !parent && (parameters.autoplay ?? base.autoplay ?? true);
    this._priority = numberOr('priority', parameters.priority, 1);
    this._speed = rateOr('playbackRate', parameters.playbackRate ?? base.playbackRate, 1);
    this._fps = rateOr('frameRate', parameters.frameRate ?? base.frameRate, MAX_FPS);
    if (!parent) context._scope?.register(this);
    this._measure(parameters, base);
  }

  /** The timeline it is a child of; `null` if there is none. */
  get parent(): Timeline {
    return (this._parent as Timeline | undefined) ?? null!;
  }

  /** How far the latest update moved it. */
  get deltaTime(): number {
    return this._time - this._previousTime;
  }

  /** Time since the start; negative during the delay. */
  get currentTime(): number {
    return clamp(round(this._time, globals.precision), -this._delay, this.duration) || 0;
  }
  set currentTime(time: number) {
    const running = !this.paused;
    this.pause().seek(time);
    if (running && !this._cancelled) this.resume();
  }

  /** The time shown within the present iteration. */
  get iterationCurrentTime(): number {
    return clamp(round(this._localTime, globals.precision), 0, this.iterationDuration);
  }
  set iterationCurrentTime(time: number) {
    this.currentTime = this._startOf(this._currentIteration) + +time;
  }

  /** Progress through all iterations, from 0 to 1. */
  get progress(): number {
    return this.duration ? clamp(round(this._time / this.duration, 10), 0, 1) || 0 : 1;
  }
  set progress(progress: number) {
    this.currentTime = this.duration * progress;
  }

  /** Progress through the present iteration, from 0 to 1. */
  get iterationProgress(): number {
    return this.iterationDuration ? round(this._localTime / this.iterationDuration, 10) : +this.began;
  }
  set iterationProgress(progress: number) {
    this.iterationCurrentTime = Math.min(this.iterationDuration, FOREVER) * progress;
  }

  /** The present iteration, counted from 0. */
  get currentIteration(): number {
    return this._currentIteration;
  }
  set currentIteration(iteration: number) {
    this.currentTime = this._startOf(clamp(iteration, 0, this.iterationCount - 1));
  }

  /** Whether it plays from the end. Setting it also resumes. */
  get reversed(): boolean {
    return this._reversed;
  }
  set reversed(reversed: boolean) {
    if (reversed) this.reverse();
    else this.play();
  }

  /** Whether it has let go of its targets. */
  get cancelled(): boolean {
    return this._cancelled;
  }
  set cancelled(cancelled: boolean) {
    if (cancelled) this.cancel();
    else this.reset(true).play();
  }

  /** How fast it plays. */
  get speed(): number {
    return this._speed;
  }
  set speed(speed: number) {
    this._speed = rateOr('speed', speed, 1);
    this.resetTime();
  }

  /** The most updates a second. */
  get fps(): number {
    return this._fps;
  }
  set fps(fps: number) {
    this._fps = rateOr('fps', fps, MAX_FPS);
  }

  /** Settles when the run ends, however it ends. Playing again gives a new promise. */
  get ended(): Promise<Outcome> {
    const promises = (this._promises ??= { _waiters: [] });
    return (promises._ended ??= new Promise((resolve) =>
      this._outcome ? resolve(this._outcome) : promises._waiters.push(resolve),
    ));
  }

  /** Calls back on completion only: after `cancel()` it goes on waiting. Makes a timer awaitable. */
  then<Result = void>(callback?: ((self: Omit<this, 'then'>) => Result | PromiseLike<Result>) | null): Promise<Result> {
    return new Promise((resolve, reject) => {
      const waiter = onCompletion<this, Result>(this, callback, resolve, reject);
      if (this.completed) waiter('completed');
      else (this._promises ??= { _waiters: [] })._waiters.push(waiter);
    });
  }

  /** Shows the starting values, and plays if `autoplay` says so. */
  init(softReset?: boolean): this {
    const autoplay = this._autoplay;
    this.reset(softReset);
    if (autoplay !== true && (autoplay as PlaybackDriver).link) (autoplay as PlaybackDriver).link(this as never);
    else if (autoplay) this.resume();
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
    if (this._endsAtOnce()) this._jump(INSTANT, false);
    else if (!this.paused) {
      schedule(this.resetTime());
      if (clock._manual === undefined) this._anchorClock -= HEAD_START * clock._speed;
      if (this._fps < MAX_FPS) this._lastFrame ||= clock._time / clock._speed;
    }
    return this;
  }

  /** Plays forwards. */
  play(): this {
    return (this._reversed ? this.alternate() : this).resume();
  }

  /** Plays backwards. */
  reverse(): this {
    return (this._reversed ? this : this.alternate()).resume();
  }

  /** Turns around, keeping the values it shows. */
  alternate(): this {
    const endless = this.iterationCount === Infinity;
    // An even number of alternating passes reads the same from both ends: only the time is mirrored.
    if (endless || !this._alternate || this.iterationCount % 2) this._reversed = !this._reversed;
    if (endless) {
      const start = this._startOf(this._currentIteration);
      this.currentTime = start + Math.max(this.iterationDuration - Math.max(this._time - start, INSTANT), 0);
    } else this.seek(this.duration - this._time);
    return this.resetTime();
  }

  /** Shows the given time, and writes its values before returning. It keeps running if it was. */
  seek(time: number, muteCallbacks?: boolean | number, _internalRender?: boolean | number): this {
    const goal = clamp(numberOr('time', time, this._time), -FOREVER, FOREVER);
    const running = !this.paused;
    if (goal < this.duration) this._reopen();
    if (goal < this.duration || !this.completed) this._claim(true);
    this.paused = true;
    this.completed = this._cancelled = false;
    this._jump(goal, !!muteCallbacks);
    return running && !this._cancelled ? this.resume() : this;
  }

  /** Goes back to the start and pauses. With `softReset`, values stay as they are. */
  reset(softReset?: boolean): this {
    if (this._reversed && !this._startsReversed) this.play();
    this._reopen();
    this._claim(true);
    this.paused = true;
    this._rewind(softReset);
    this._cancelled = this.began = this.completed = false;
    return this;
  }

  /** Plays from the start. */
  restart(): this {
    return this.reset().resume();
  }

  /** Ties its present time to the clock's. */
  resetTime(): this {
    this._anchorTime = this._time;
    this._anchorClock = now();
    return this;
  }

  /** Scales all its times so that it lasts this long. */
  stretch(duration: number): this {
    const goal = Math.max(timeOr('duration', duration, this.duration), INSTANT);
    const before = this.duration;
    if (goal === before || !before) return this;
    // Dividing first takes the end to exactly the goal.
    this._scale((time) => (time / before) * goal);
    this.duration = goal;
    return this;
  }

  /** Jumps to the end and stops. */
  complete(muteCallbacks?: boolean | number): this {
    return this.seek(this.duration, muteCallbacks)._stop('completed');
  }

  /** Stops it and lets go of its targets. Values stay as they are. */
  cancel(): this {
    return this._stop('cancelled');
  }

  /**
   * Undoes what it wrote, and stops. A scroll observer that drives it is reverted too. It goes back to the start,
   * unless `rewind` is `false`.
   */
  revert(rewind?: boolean): this {
    const { _time: time, _autoplay: driver } = this;
    this._undo();
    if (rewind === false) this._time = this._previousTime = time;
    this.completed = this.began = false;
    if ((driver as PlaybackDriver).linked === this) (driver as PlaybackDriver).revert();
    return this._stop('reverted');
  }

  // Timing.

  /** Sets the delay and the durations. An animation gets its own from its tweens instead. */
  _measure({ delay, duration, endDelay }: TimerParams, base: DefaultsParams): void {
    const wait = delay ?? base.delay;
    this._delay += typeof wait === 'function' ? 0 : delayOr(wait);
    this._resize(numberOr('duration', duration, Infinity, 0) + timeOr('endDelay', endDelay));
  }

  _resize(iterationDuration: number): void {
    this.iterationDuration = iterationDuration;
    this.duration = totalDuration(this);
  }

  /** Multiplies all its times. */
  _scale(scale: Scale): void {
    this._offset = scale(this._offset);
    this._anchorTime -= scale(this._delay) - this._delay;
    this._delay = scale(this._delay);
    this._loopDelay = scale(this._loopDelay);
    this._resize(Math.max(scale(Math.min(this.iterationDuration, FOREVER)), INSTANT));
  }

  _startOf(iteration: number): number {
    return iteration && iteration * (this.iterationDuration + this._loopDelay);
  }

  /** Whether it completes as it is started, without waiting for a frame. */
  _endsAtOnce(): boolean {
    return this.duration <= INSTANT && !this._delay;
  }

  // Moving.

  _tick(): void {
    const time = this._anchorTime + (clock._time - this._anchorClock) * this._speed * globals.timeScale;
    if (this._fps < MAX_FPS && time < this.duration && !isFrameDue(this, clock._time / clock._speed)) return;
    this._previousTime = this._time;
    this._time = time;
    this._render(false, false);
  }

  /** Shows a time at once. */
  _jump(time: number, silent: boolean): void {
    this._previousTime = this._time;
    this._time = time;
    this._render(silent, true);
    flush();
  }

  /** Moves to the start of the delay without callbacks. */
  _rewind(soft?: boolean): void {
    if (!soft) return this._jump(-this._delay, true);
    this.backwards = this._time > -this._delay !== this._reversed;
    this._time = this._previousTime = -this._delay;
    this._currentIteration = 0;
    this._localTime = this._reversed ? this.iterationDuration : 0;
    this._renders++;
  }

  /** Goes back to the start and undoes what it wrote. */
  _undo(): void {
    this._rewind(true);
  }

  /**
   * Shows the move from `_previousTime` to `_time`, which are fields since a number passed as an argument would be
   * allocated. A `silent` one calls nothing back; a `forced` one writes values even if they seem not to have changed.
   */
  _render(silent: boolean, forced: boolean): void {
    const { _parent: parent, duration, _time: time, _previousTime: previous, _currentIteration: lastIteration } = this;
    const renders = (this._renders = (this._renders + 1) & 0xfffffff);
    const started = time > 0;
    locate(this, this);
    const goesBack = parent ? parent.backwards : time < previous;
    this.backwards = goesBack !== isMirrored(this, this._currentIteration);

    if (!started) this.began = false;
    else if (!this.began && !this._begin(silent)) return;
    const notifies = !silent && started && (time <= duration || previous < duration);
    this._update(notifies, silent, forced, lastIteration);
    if (renders !== this._renders) return;

    if (parent && duration <= INSTANT) this._cross(parent, silent);
    else if (started && time >= duration && this.iterationCount < Infinity) this._complete(silent);
    else this.completed = false;
  }

  /** Marks it as begun. Returns `false` if `onBegin` moved the playhead. */
  _begin(silent: boolean): boolean {
    this.began = true;
    return silent || this._isRewindingChild() || this._emit(this.onBegin);
  }

  /** Does a frame's work. `notifies` says whether it is a frame that `onUpdate` hears of. */
  _update(notifies: boolean, silent: boolean, _forced: boolean, lastIteration: number): void {
    if (!silent && this.began && lastIteration !== this._currentIteration && !this._emit(this.onLoop)) return;
    if (notifies && this._emit(this.onBeforeUpdate)) this._emit(this.onUpdate);
  }

  /** Calls a callback. Returns `false` if that moved the playhead, which leaves the present render out of date. */
  _emit(callback: Callback<this>): boolean {
    if (callback === noop || this.muted) return true;
    const renders = this._renders;
    callBack(this, callback);
    return renders === this._renders;
  }

  /** As in Anime.js, a child that is running backwards neither begins nor completes aloud. */
  private _isRewindingChild(): boolean {
    return !!this._parent && this.backwards;
  }

  /** A child with no duration completes whenever the playhead crosses it, in either direction. */
  private _cross(parent: Parent, silent: boolean): void {
    const passed =
      parent.backwards && !silent ? this._time > INSTANT : this.began && (parent.began || parent._localTime > 0);
    if (passed === this.completed) return;
    this.completed = passed;
    if (!silent) this._emit(this.onComplete);
  }

  // Starting and ending a run.

  /** Takes charge of the properties it animates. With `again`, also of those taken from it since. */
  _claim(_again?: boolean): void {}

  /** Gives those properties up. */
  _release(): void {}

  /** Whether there is a point in playing it, after others have taken properties from it. */
  _hasWork(): boolean {
    return true;
  }

  /** Starts a new run if the last one has ended. */
  private _reopen(): void {
    if (this._outcome && this._promises) this._promises._ended = undefined;
    this._outcome = undefined;
  }

  private _complete(silent: boolean): void {
    this.paused = true;
    if (this.completed) return;
    this.completed = true;
    if (!this._parent || this._promises) flush();
    this._finish('completed', silent || this._isRewindingChild() ? noop : this.onComplete);
  }

  /** Stops for good, with this outcome unless the run has already ended. */
  _stop(outcome: Outcome): this {
    const running = !this.paused;
    this.paused = this._cancelled = true;
    unschedule(this);
    this._finish(outcome, running ? this.onPause : noop);
    return this;
  }

  /** Ends a run, then calls `callback` and settles its promises. */
  _finish(outcome: Outcome, callback: Callback<this>): void {
    const waiters = this._promises?._waiters.splice(0);
    this._outcome ??= outcome;
    if (!this._parent) this._release();
    this._emit(callback);
    if (waiters) for (const waiter of waiters) if (waiter(outcome) === true) this._promises!._waiters.push(waiter);
  }

  _retire(): void {
    this._cancelled ||= this.completed;
  }
}

/**
 * Makes a timer: a replacement for `setTimeout` and `setInterval` that keeps step with animations.
 * @example createTimer({ duration: 1000, loop: true, onLoop: (timer) => console.log(timer.currentIteration) });
 */
export function createTimer(parameters?: TimerParams): Timer {
  hints._check?.(parameters);
  return new Timer(parameters ?? {}).init();
}
