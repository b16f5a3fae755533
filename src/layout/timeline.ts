import { noop } from '../base/settings.js';
import type { DOMTarget } from '../targets/types.js';
import { Timeline } from '../timeline/timeline.js';
import type { TimelineParams } from '../timeline/types.js';
import type { Callback, Outcome } from '../timer/types.js';
import type { Pins } from './pins.js';

/** The transition that each element is held by. Layouts can overlap, but only one at a time may write to it. */
export const holders = /* @__PURE__ */ new WeakMap<DOMTarget, LayoutTimeline>();

/** A timeline that holds elements in place whenever it draws, and lets go of them when a run ends. */
export class LayoutTimeline extends Timeline {
  _superseded = false;
  /** None until the transition has been planned. */
  _pins: Pins | undefined = undefined;

  constructor(
    parameters: TimelineParams,
    private _container: DOMTarget | undefined,
  ) {
    super(parameters);
  }

  /** Writes the styles that its tweens rely on. */
  _hold(): void {
    if (!this._pins?._putOn()) return;
    for (const element of this._pins._styles.keys()) holders.set(element, this);
    this._container?.classList.add('is-animated');
  }

  /** Pauses until there is something to play, without telling `onPause`. */
  _wait(): void {
    const { onPause } = this;
    this.onPause = noop;
    this.pause();
    this.onPause = onPause;
  }

  /** Stops for good: the page is changing, so what it would write no longer fits. */
  _supersede(outcome: Outcome, muted: boolean): void {
    const isOver = this._superseded || this.completed;
    this._superseded = true;
    if (isOver) return this._letGo();
    if (muted) this.onPause = this.onComplete = noop;
    this._stop(outcome);
  }

  private _letGo(): void {
    if (!this._pins?._takeOff()) return;
    const container = this._container;
    for (const element of this._pins._styles.keys()) holders.delete(element);
    container?.classList.remove('is-animated');
    if (!container?.classList.length) container?.removeAttribute('class');
  }

  override _sweep(time: number, muted: boolean): boolean {
    if (this._superseded) return true;
    this._hold();
    return super._sweep(time, muted);
  }

  override _fill(draw: boolean): void {
    if (!this._superseded) super._fill(draw);
  }

  override _undo(): void {
    if (this._superseded) return;
    this._hold();
    super._undo();
    this._letGo();
  }

  override _render(muted: boolean, forced: boolean): void {
    super._render(muted, forced);
    // A timeline that it is synced to may draw its end again and again.
    if (this.completed) this._letGo();
  }

  /** As in Anime.js, a transition that is cut short calls `onComplete` too. */
  override _stop(outcome: Outcome): this {
    const underWay = !this.completed && !this._cancelled && (this.began || !this.paused);
    // Its elements are still held, so a transition started from the callback carries on from where they are.
    if (underWay && outcome !== 'reverted') this._emit(this.onComplete);
    return super._stop(outcome);
  }

  override _finish(outcome: Outcome, callback: Callback<this>): void {
    this._letGo();
    super._finish(outcome, callback);
  }
}
