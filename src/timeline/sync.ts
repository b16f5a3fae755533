import { globals, INSTANT, noop } from '../base/settings.js';
import { Timer } from '../timer/timer.js';
import type { Timeline } from './timeline.js';
import type { Syncable } from './types.js';

/** What kit's own players have beyond a native animation. */
type Player = Syncable &
  Partial<Pick<Timer, 'duration' | 'seek' | 'revert'>> &
  Partial<Pick<globalThis.Animation, 'effect'>>;

/** Parameters that keep a timeline's defaults away from a child that is only a mechanism. */
export const PLAIN = {
  delay: 0,
  beginDelay: 0,
  endDelay: 0,
  loop: 0,
  reversed: false,
};

/** The child that drives an animation or timeline made elsewhere. */
export class Sync extends Timer {
  /** The child that drives the same thing earlier on the timeline. */
  _earlier: Sync | undefined = undefined;
  private _length: number;
  private _driving = false;

  constructor(
    public _synced: Player,
    parent: Timeline,
    position: number,
  ) {
    const length = _synced.duration ?? +(_synced.effect?.getComputedTiming().endTime ?? 0) * globals.timeScale;
    super({ ...PLAIN, duration: length }, parent, position);
    this._length = this.duration;
    this.onBegin = this.onBeforeUpdate = this.onUpdate = this.onComplete = noop;
  }

  override _update(_notify: boolean, muted: boolean): void {
    const wasDriving = this._driving;
    this._driving = this._time >= 0;
    if (this._driving) this._drive(muted);
    else if (wasDriving) (this._earlier && this._earlier._time >= 0 ? this._earlier : this)._drive(true, muted);
  }

  /** Gives the synced player this child's time. Before the start, a timeline still hears of the calls it passes. */
  _drive(muted: boolean, mutedAtStart = muted): void {
    const synced = this._synced;
    const time = this._time >= this.duration ? this._length : this._time * (this._length / this.duration);
    if (synced instanceof Timer) synced.seek(time < 0 ? -1 : time, time < 0 ? mutedAtStart : muted);
    else if (synced.seek) synced.seek(Math.max(time, 0), muted);
    else synced.currentTime = Math.max(time, 0) / globals.timeScale;
    this.parent!._drawn ||= time > INSTANT;
  }

  override _undo(): void {
    super._undo();
    this._time = -Infinity;
    this._driving = false;
    this._synced.revert?.();
  }
}
