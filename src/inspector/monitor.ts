import { attempt, numberOr, resetWarnings } from '../base/report.js';
import { context, globals } from '../base/settings.js';
import { runningTimers, timeEngineFrames } from '../reader/index.js';

/** How smoothly the page runs. All but `droppedFrames` and `running` are means over the latest interval. */
export interface Metrics {
  /** Frames a second. */
  fps: number;
  /** Milliseconds from one frame to the next. */
  frameTime: number;
  /** How many of the display's refreshes have had no new frame, since the start or `reset()`. */
  droppedFrames: number;
  /** Milliseconds of script that the engine ran in a frame, callbacks included. */
  engineTime: number;
  /** `engineTime` as a part of `frameTime`, from 0 to 1. */
  engineShare: number;
  /** How many timers, animations and timelines are playing. */
  running: number;
}

/** The parameters of `createMonitor`. */
export interface MonitorParams {
  /** Time between readings. @defaultValue 500 ms */
  interval?: number;
  /** The display's refreshes a second. @defaultValue the fastest steady rate seen, and at least 60 */
  refreshRate?: number;
  /** Called with each reading. */
  onUpdate?(metrics: Metrics): unknown;
}

/** What a monitor reports before its first reading. */
export const NO_METRICS: Metrics = {
  fps: 0,
  frameTime: 0,
  droppedFrames: 0,
  engineTime: 0,
  engineShare: 0,
  running: 0,
};

/** How many frames in a row it takes to learn the display's rate. */
const STEADY_FRAMES = 15;

/** Measures the page's frames and the engine's part in them. */
export class Monitor implements Metrics {
  /** Frames a second. */
  declare fps: number;
  /** Milliseconds from one frame to the next. */
  declare frameTime: number;
  /** How many of the display's refreshes have had no new frame, since the start or `reset()`. */
  declare droppedFrames: number;
  /** Milliseconds of script that the engine ran in a frame, callbacks included. */
  declare engineTime: number;
  /** `engineTime` as a part of `frameTime`, from 0 to 1. */
  declare engineShare: number;
  /** How many timers, animations and timelines are playing. */
  declare running: number;

  private _interval: number;
  private _onUpdate: MonitorParams['onUpdate'];
  /** Milliseconds between the display's refreshes. */
  private _period: number;
  /** The latest frame times, while the period is to be learnt from them. */
  private _recent: number[] | undefined;
  private _lastFrame: number | undefined = undefined;
  /** Totals since the latest reading. */
  private _sample = { _frames: 0, _time: 0, _engineTime: 0, _dropped: 0 };
  private _request = 0;
  private _stopTiming: (() => void) | undefined = undefined;

  constructor({ interval, refreshRate, onUpdate }: MonitorParams = {}) {
    resetWarnings();
    const rate = numberOr('refreshRate', refreshRate, 0, 0);
    this._interval = numberOr('interval', interval, 500 * globals.timeScale, 0) / globals.timeScale;
    this._onUpdate = onUpdate;
    this._period = 1000 / (rate || 60);
    this._recent = rate ? undefined : [];
    this.reset();
    context._scope?.register(this);
    if (typeof requestAnimationFrame !== 'function') return;
    this._stopTiming = timeEngineFrames((time) => (this._sample._engineTime += time));
    globalThis.document?.addEventListener('visibilitychange', this._restartSample);
    this._request = requestAnimationFrame(this._onFrame);
  }

  /** A hidden page gets no frames, and has not dropped them. */
  private _restartSample = (): void => {
    this._lastFrame = undefined;
  };

  private _onFrame = (time: number): void => {
    const last = this._lastFrame;
    this._lastFrame = time;
    this._request = requestAnimationFrame(this._onFrame);
    if (last === undefined) return this._clearSample();
    const sample = this._sample;
    this._learnPeriod(time - last);
    sample._frames++;
    sample._time += time - last;
    sample._dropped += Math.max(Math.round((time - last) / this._period) - 1, 0);
    if (sample._time && sample._time >= this._interval) this._read();
  };

  private _learnPeriod(frameTime: number): void {
    if (!this._recent || this._recent.push(frameTime) < STEADY_FRAMES) return;
    const median = this._recent.sort((a, b) => a - b)[STEADY_FRAMES >> 1];
    if (median > 0) this._period = Math.min(this._period, median);
    this._recent = [];
  }

  private _clearSample(): void {
    this._sample = { _frames: 0, _time: 0, _engineTime: 0, _dropped: 0 };
  }

  private _read(): void {
    const { _frames: frames, _time: time, _engineTime: engineTime, _dropped: dropped } = this._sample;
    const metrics: Metrics = {
      fps: (1000 * frames) / time,
      frameTime: time / frames,
      droppedFrames: this.droppedFrames + dropped,
      engineTime: engineTime / frames,
      engineShare: Math.min(engineTime / time, 1),
      running: runningTimers().length,
    };
    Object.assign(this, metrics);
    this._clearSample();
    if (this._onUpdate) attempt(this._onUpdate, metrics);
  }

  /** Sets every figure to 0 and measures afresh. */
  reset(): this {
    this._restartSample();
    return Object.assign(this, NO_METRICS);
  }

  /** Stops measuring. The figures stay as they are. */
  revert(): this {
    if (!this._stopTiming) return this;
    this._stopTiming();
    cancelAnimationFrame(this._request);
    globalThis.document?.removeEventListener('visibilitychange', this._restartSample);
    return this;
  }
}

/**
 * Starts measuring fps, frame time, dropped frames and the engine's share of the frame.
 * @example createMonitor({ onUpdate: ({ fps }) => console.log(fps) });
 */
export const createMonitor = (parameters?: MonitorParams): Monitor => new Monitor(parameters);
