import { globals } from '../base/settings.js';
import { clock } from '../engine/clock.js';
import { loop, wake } from '../engine/loop.js';
import { flush } from '../targets/flush.js';
import type { Timer } from '../timer/timer.js';
import { tickPlainly } from './intercept.js';
import { clockAt, shownMoment } from './moment.js';

/** The longest wait that `setTimeout` takes, near enough. */
const MAX_TIMEOUT = 2e9;

/** Moves a timer only when someone needs it to be up to date, and lets it sleep in between. */
export class Pace {
  /** Whether it needs no frames for now. */
  _sleeps = false;
  /** How many controls and frames of the timer are under way. */
  _depth = 0;
  /** The time at which script next has something to do. */
  private _due = -Infinity;
  private _timeout: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(private _timer: Timer) {}

  /** How much of the timer's time passes in a millisecond of the engine's. */
  _rate(): number {
    return this._timer._speed * globals.timeScale;
  }

  /** The engine's time at which the timer reaches a time of its own. */
  private _clockOf(time: number): number {
    return this._timer._anchorClock + (time - this._timer._anchorTime) / this._rate();
  }

  /** Runs something whose writes are the timer's own. */
  _move<Result>(action: () => Result): Result {
    this._depth++;
    try {
      return action();
    } finally {
      this._depth--;
    }
  }

  /** Moves the timer to where it is shown at a moment, but no further than `limit`. */
  _advance(moment: number, limit = Infinity): void {
    const timer = this._timer;
    const frameTime = clock._time;
    const goal = Math.min(clockAt(moment), this._clockOf(limit));
    if (goal <= this._clockOf(timer._time) + 1e-6 && this._due > timer._time) return;
    clock._time = Math.max(goal, this._clockOf(timer._time));
    try {
      this._move(() => {
        tickPlainly(timer);
        flush();
      });
    } finally {
      // A tween that takes over from this timer starts at the engine's time.
      if (loop._ticking || frameTime > clock._time) clock._time = frameTime;
    }
  }

  /** Whether time is passing that the timer has not been told of. */
  _lags(): boolean {
    return !this._depth && this._due > this._timer._time;
  }

  /** Brings the timer up to date, short of anything that would call back. */
  _catchUp(): void {
    if (this._lags()) this._advance(shownMoment(), this._due - 1e-4 * globals.timeScale);
  }

  /** Whether it has no use for a frame at a moment. */
  _sleepsAt(moment: number): boolean {
    return this._sleeps && clockAt(moment) < this._clockOf(this._due);
  }

  /** Does without frames from a moment until the timer reaches a time. */
  _sleep(moment: number, due: number): void {
    const wait = (due - this._timer._time) / this._rate() / clock._speed;
    this._due = due;
    this._sleeps = wait > 0;
    if (this._sleeps)
      this._timeout = setTimeout(() => this._stir(), Math.min(wait - (performance.now() - moment), MAX_TIMEOUT));
  }

  /** Asks for a frame. Until that comes it still lags, and so catches up when read. */
  _stir(): void {
    this._sleeps = false;
    wake();
  }

  /** Goes back to getting frames. */
  _rouse(): void {
    clearTimeout(this._timeout);
    this._sleeps = false;
    this._due = -Infinity;
  }
}
