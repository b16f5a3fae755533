import { isMotionReduced, type ReducedMotion } from '../base/reduced-motion.js';
import { attempt, numberOr } from '../base/report.js';
import { FOREVER, globals } from '../base/settings.js';
import { clamp } from '../math/number.js';
import type { Callback, Outcome } from '../timer/types.js';
import { displaceRivals, hold, type NativeTween, release, setReduced, uncoverEarlier } from './tween.js';
import type { WAAPIAnimationOptions } from './types.js';

/** Native animations that move as one: their time, and how a run ends. `WAAPIAnimation` adds the other controls. */
export abstract class NativePlayback {
  /** The time until the last native animation ends, delays and loops included. */
  duration = 0;
  /** Whether it stands still. */
  paused = true;
  /** Whether it has reached its end. */
  completed = false;
  /** Whether `onComplete` is left out. */
  muteCallbacks = false;
  /** Whether it plays from the end. */
  reversed: boolean;
  /** Whether the native animations stay in effect at the end. */
  persist: boolean;
  /** Called when it reaches its end. */
  onComplete: Callback<this>;
  /** Settles when the run ends, however it ends. Playing again gives a new promise. */
  ended!: Promise<Outcome>;

  /** The tweens that its controls reach, those that end last first. */
  _tweens: NativeTween[] = [];
  /** Set by a scroll observer that has put the native animations on a scroll timeline. */
  _scrolled = false;
  /** Its time when it last stood still or was told where to be. */
  _time = 0;
  _speed = 1;
  _startsReversed: boolean;
  _closed = false;
  _waiting: (() => void)[] = [];
  private _settle: ((outcome: Outcome) => void) | undefined;
  private _reducedMotion: ReducedMotion | undefined;
  private _reduced = false;
  private _preference = globalThis.matchMedia?.('(prefers-reduced-motion)');

  constructor(options: WAAPIAnimationOptions) {
    this.reversed = this._startsReversed = !!options.reversed;
    this.persist = !!options.persist;
    this.onComplete = options.onComplete as Callback<unknown>;
    this._reducedMotion = options.reducedMotion;
    this._reopen();
  }

  /** Time since the start, delay included. */
  get currentTime(): number {
    const time = this.paused ? null : this._clock()?.currentTime;
    return time == null ? this._time : +time * globals.timeScale;
  }
  set currentTime(time: number) {
    this.seek(time);
  }

  /** The native animation that ends last, of those still in effect. */
  private _clock(): Animation | undefined {
    return this._tweens.find((tween) => tween._held)?._native;
  }

  /** Whether its time runs towards 0. */
  private _isRewinding(): boolean {
    return this.reversed !== this._startsReversed;
  }

  /** The time at which it completes, in its present direction. */
  _goal(): number {
    return this._isRewinding() ? 0 : Math.min(this.duration, FOREVER);
  }

  private _reopen(): void {
    this.completed = false;
    if (!this._settle) this.ended = new Promise((resolve) => (this._settle = resolve));
  }

  /** Brings the native animations in line with this one's state. */
  _apply(time = this.currentTime): this {
    const reduced = isMotionReduced(this._reducedMotion);
    this._time = time;
    for (const tween of this._tweens) {
      const native = tween._native;
      if (reduced || this._reduced) setReduced(tween, reduced, this.reversed && !this.paused);
      if (!tween._held) continue;
      if (this._scrolled) {
        if (native.playState === 'paused' || native.playState === 'idle') native.play();
      } else {
        native.playbackRate = this._isRewinding() ? -this._speed : this._speed;
        // Without a time, an endless animation refuses to go backwards; and playing rewinds one that has ended.
        native.currentTime = time / globals.timeScale;
        native[this.paused ? 'pause' : 'play']();
        native.currentTime = time / globals.timeScale;
      }
    }
    this._reduced = reduced;
    if (this._preference) this._preference.onchange = this.paused ? null : () => this._apply();
    return this;
  }

  /** Ends the run where it is. */
  _end(outcome: Outcome): void {
    this.pause();
    this._settle?.(outcome);
    this._settle = undefined;
  }

  /** Lets go of one tween. With the last one, the run ends. */
  _drop(tween: NativeTween, outcome: Outcome): void {
    if (!this._tweens.findLast((other) => other._held && other !== tween)) this._end(outcome);
    release(tween);
    queueMicrotask(this._check);
  }

  /** Completes it if it is running and has nothing left to play. */
  _check = (): void => {
    if (!this.paused && (this._clock()?.playState ?? 'finished') === 'finished') this._complete();
  };

  /** Shows its last values, and calls back. */
  _complete(muted?: boolean | number): this {
    if (this._closed) return this;
    const moved = this._time !== this._goal();
    this.paused = true;
    this._apply(this._goal());
    if (!this.persist) this._tweens.forEach(release);
    if (this.completed && !moved) return this;
    this.completed = true;
    this._end('completed');
    this._waiting.splice(0).forEach((waiter) => waiter());
    if (!muted && !this.muteCallbacks) attempt(() => this.onComplete(this));
    return this;
  }

  /** Stops it where it is. */
  pause(): this {
    if (this.paused) return this;
    const time = this.currentTime;
    this.paused = true;
    return this._apply(time);
  }

  /** Carries on in its present direction. From the end, it plays again. */
  resume(): this {
    if (!this.paused || this._closed || this._scrolled) return this;
    this._reopen();
    const time = this._time === this._goal() ? (this._time ? 0 : this.duration) : this._time;
    // An endless animation has no end to play backwards from.
    if (time === Infinity) return this._complete();
    if (!this._clock()) this._tweens.forEach(hold);
    this._tweens.forEach(displaceRivals);
    this.paused = false;
    // With nothing to animate, whoever waits for it must not wait for ever.
    if (!this._clock()) queueMicrotask(this._check);
    return this._apply(time);
  }

  /** Shows the given time. It keeps running if it was. */
  seek(time: number, muteCallbacks?: boolean | number): this {
    if (this._closed) return this;
    const goal = clamp(numberOr('time', time, this.currentTime), 0, Math.min(this.duration, FOREVER));
    // A timeline or a scroll observer keeps its animations paused and persistent, and they may share a property.
    const driven = this.persist && this.paused;
    this._tweens.forEach(hold);
    if (!driven) this._tweens.forEach(displaceRivals);
    if (goal === this._goal()) this._complete(muteCallbacks);
    else {
      this._reopen();
      this._apply(goal);
    }
    if (driven) this._tweens.forEach(uncoverEarlier);
    return this;
  }
}
