import type { DefaultsParams } from '../animation/types.js';
import { numberOr } from '../base/report.js';
import { FOREVER, globals, INSTANT, MAX_FPS, STEADY } from '../base/settings.js';
import { clamp, round } from '../math/number.js';
import type { Timeline } from '../timeline/timeline.js';
import { Playback, rateOr } from './playback.js';
import { delayOr, timeOr } from './playhead.js';
import { totalDuration } from './time-map.js';
import type { PlaybackDriver, TimerParams } from './types.js';

/** Time with controls and callbacks; the base of `Animation` and `Timeline`. */
export class Timer extends Playback {
  /** Where its delay starts in its parent. */
  _offset = STEADY;
  private _startsReversed: boolean;

  constructor(parameters: TimerParams = {}, parent: Timeline | null = null, parentPosition = 0) {
    const base = parent?.defaults ?? globals.defaults;
    super(parameters, base, parent);
    this._offset = parentPosition;
    this._startsReversed = this._reversed;
    this._delay = timeOr('beginDelay', parameters.beginDelay ?? base.beginDelay);
    this._measure(parameters, base);
  }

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
    this.currentTime = this._startOf(this._iteration) + +time;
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
    return this._iteration;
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

  _startOf(iteration: number): number {
    return iteration && iteration * (this.iterationDuration + this._loopDelay);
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

  /** Moves to the start of the delay without callbacks. */
  _rewind(soft?: boolean): void {
    if (!soft) return this._jump(-this._delay, true);
    this.backwards = this._time > -this._delay !== this._reversed;
    this._time = -this._delay;
    this._iteration = 0;
    this._localTime = this._reversed ? this.iterationDuration : 0;
    this._renders++;
  }

  /** Shows the starting values, and plays if `autoplay` says so. */
  init(softReset?: boolean): this {
    const autoplay = this._autoplay;
    this.reset(softReset);
    if ((autoplay as PlaybackDriver).link) (autoplay as PlaybackDriver).link(this as never);
    else if (autoplay) this.resume();
    return this;
  }

  /** Plays from the start. */
  restart(): this {
    return this.reset().resume();
  }

  /** Turns around, keeping the values it shows. */
  alternate(): this {
    const endless = this.iterationCount === Infinity;
    // An even number of alternating passes reads the same from both ends: only the time is mirrored.
    if (endless || !this._alternate || this.iterationCount % 2) this._reversed = !this._reversed;
    if (endless) {
      const start = this._startOf(this._iteration);
      this.currentTime = start + Math.max(this.iterationDuration - Math.max(this._time - start, INSTANT), 0);
    } else this.seek(this.duration - this._time);
    return this.resetTime();
  }

  /** Plays forwards. */
  play(): this {
    return (this._reversed ? this.alternate() : this).resume();
  }

  /** Plays backwards. */
  reverse(): this {
    return (this._reversed ? this : this.alternate()).resume();
  }

  /** Scales all its times so that it lasts this long. */
  stretch(duration: number): this {
    const goal = Math.max(timeOr('duration', duration, this.duration), INSTANT);
    if (goal !== this.duration && this.duration) {
      this._scale(goal / this.duration);
      this.duration = goal;
    }
    return this;
  }

  /** Multiplies all its times. */
  _scale(factor: number): void {
    this._offset *= factor;
    this._anchorTime -= this._delay * (factor - 1);
    this._delay *= factor;
    this._loopDelay *= factor;
    this._resize(Math.max(Math.min(this.iterationDuration, FOREVER) * factor, INSTANT));
  }

  /** Goes back to the start, undoes what it wrote, and stops. A scroll observer that drives it is reverted too. */
  revert(): this {
    const driver = this._autoplay as PlaybackDriver;
    this._undo();
    this.completed = this.began = false;
    if (driver.linked === this) driver.revert();
    return this._stop('reverted');
  }

  /** Goes back to the start and undoes what it wrote. */
  _undo(): void {
    this._rewind(true);
  }
}

/** Makes a timer: a replacement for `setTimeout` and `setInterval` that keeps step with animations. */
export const createTimer = (parameters?: TimerParams): Timer => new Timer(parameters ?? {}).init();
