import { PLAIN } from '../base/options.js';
import { BEFORE_START, globals, INSTANT, noop } from '../base/settings.js';
import { Timer } from '../timer/timer.js';
import type { Timeline } from './timeline.js';
import type { Syncable, TimelineMarkerParams } from './types.js';

/** What kit's own players have beyond a native animation. */
type Player = Syncable &
  Partial<Pick<Timer, 'duration' | 'seek' | 'revert'>> &
  Partial<Pick<globalThis.Animation, 'effect'>>;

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
    { id, muted }: TimelineMarkerParams,
  ) {
    const length = _synced.duration ?? +(_synced.effect?.getComputedTiming().endTime ?? 0) * globals.timeScale;
    super({ ...PLAIN, id, muted, playbackRate: 1, duration: length }, parent, position);
    this._length = this.duration;
    this.onBegin = this.onBeforeUpdate = this.onUpdate = this.onComplete = noop;
  }

  /** The synced player's time when this child is at a time. Any time before the start is -1. */
  _syncedTime(time: number): number {
    return time < 0 ? -1 : time >= this.duration ? this._length : time * (this._length / this.duration);
  }

  override _update(_notifies: boolean, silent: boolean): void {
    const wasDriving = this._driving;
    this._driving = this._time >= 0 && !this.muted;
    if (this._driving) this._drive(silent);
    else if (wasDriving) (this._earlier?._driving ? this._earlier : this)._drive(true, silent);
  }

  /** Gives the synced player this child's time. Before the start, a timeline still hears of the calls it passes. */
  private _drive(silent: boolean, silentAtStart = silent): void {
    const synced = this._synced;
    const time = this._syncedTime(this._time);
    if (synced instanceof Timer) synced.seek(time, time < 0 ? silentAtStart : silent);
    else if (synced.seek) synced.seek(Math.max(time, 0), silent);
    else synced.currentTime = Math.max(time, 0) / globals.timeScale;
    this.parent!._drawn ||= time > INSTANT;
  }

  override _hasWork(): boolean {
    return !!this._earlier || !(this._synced instanceof Timer) || this._synced._hasWork();
  }

  override _undo(): void {
    super._undo();
    this._time = BEFORE_START;
    this._driving = false;
    this._synced.revert?.();
  }
}
