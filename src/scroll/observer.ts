import { attempt, numberOr } from '../base/report.js';
import { context, FOREVER } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import type { EasingFunction } from '../eases/types.js';
import { lerp } from '../math/number.js';
import { ScrollCallbacks } from './callbacks.js';
import { followNatively } from './native.js';
import type { Step } from './range.js';
import { createSnap } from './snap.js';
import type { ScrollLinkable, ScrollObserverParams } from './types.js';

/** A `sync` that names methods, rather than an ease. */
const METHODS = /^(play|pause|alternate|complete|cancel|re[a-z]+|\w+( +\w+)+)$/;

const FRAME = 1000 / 60;

/** Calls back, and drives an animation, as a target scrolls through a container. */
export class ScrollObserver extends ScrollCallbacks {
  /** Whether it drives what is linked, in any way. */
  sync: boolean;
  /** The ease between progress and the linked animation, if there is one. */
  syncEase: EasingFunction | null = null;
  /** How closely the linked animation follows progress, up to 1; `null` with methods or an ease. */
  syncSmooth: number | null = null;
  /** Whether the scroll position is inside the range. */
  isInView = false;
  /** Whether progress is past 0. */
  began = false;
  /** Whether progress is 1, and a smoothed animation has caught up. */
  completed = false;
  /** Progress at the latest update. */
  prevProgress = 0;

  /** The progress that the linked animation shows, which lags when it is smoothed. */
  private _shown = 0;
  /** Whether the linked animation needs a seek even if progress is the same. */
  private _outdated = false;
  /** Whether a linked timeline has yet to show its first frame. It must not wait for the range, or that would jump. */
  private _undrawn = false;
  private _request = 0;
  private _lastFrame = 0;
  private _measured = '';

  constructor(parameters: ScrollObserverParams = {}) {
    super(parameters);
    const sync = parameters.sync ?? 'play pause';
    this.sync = sync !== false && sync !== 0;
    if (typeof sync === 'string' && METHODS.test(sync)) this._useMethods(sync.split(/ +/));
    else if (sync === true || sync === 'linear') this.syncSmooth = 1;
    else if (typeof sync === 'number') this.syncSmooth = Math.min(numberOr('sync', sync, 1, 0), 1) || null;
    else if (sync) this.syncEase = parseEase(sync);
    this._snap = createSnap(this, parameters.snap);
    context._scope?.register(this);
  }

  /** Takes over the playback of an animation, a timeline or a timer. Passing it as `autoplay` does this. */
  link(linked: ScrollLinkable): this {
    if (!linked || this.reverted) return this;
    followNatively(this, false);
    this.linked = linked.pause();
    // A native animation would be released whenever scrolling reached its end.
    if ('persist' in linked && this._isScrubbing()) linked.persist = true;
    this._outdated = !!(this._shown || linked.currentTime);
    this._undrawn = 'labels' in linked;
    if (this.isInView) this._emit(this.onSyncEnter, this.onSyncEnterForward);
    this.container._queue();
    return this;
  }

  _attach(): void {
    this.ready = this._placed && !this.reverted;
    followNatively(this, this.ready);
    // A later native animation of the same property may have displaced this one. A seek puts each in its turn.
    if (this.linked && 'animations' in this.linked) this._outdated = true;
    if (this._debugging) this.debug();
    if (!this.ready || !this._undrawn) return;
    this._undrawn = false;
    if (!this.linked.currentTime) this.linked.seek(0, true);
  }

  _announce(): void {
    const before = this._measured;
    this._measured = `${[this.container.width, this.container.height, this.offsetStart, this.offsetEnd].map(Math.round)}`;
    if (before && before !== this._measured) this._emit(this.onResize);
  }

  _isScrubbing(): boolean {
    return !!(this.syncSmooth || this.syncEase);
  }

  _advance(): Step[] {
    if (!this.ready) return [];
    const { scroll, offsetStart, distance, progress, prevProgress, _zone: from } = this;
    // A range that starts at the top of the page is entered without any scrolling.
    const waitsAtStart = scroll === offsetStart && !this.isInView && (!from || !this.hasEntered);
    const to = (this._zone = progress === 1 ? 1 : scroll > offsetStart || waitsAtStart ? 0 : -1);
    this.isInView = !to && !waitsAtStart;
    this.began = progress > 0;
    this.prevProgress = progress;
    // Most observers of a long page are far from their ranges.
    if (from === to && progress === prevProgress && progress === this._shown && !this._outdated && !this._awaitsEnd())
      return [];
    const [sinceStart, sinceEnd] = [scroll - offsetStart, scroll - offsetStart - distance].map(Math.abs);
    const enters = from && from !== to;
    const leaves = to && from !== to;
    const entered = enters ? (from < 0 ? sinceStart : sinceEnd) : Infinity;
    // Where one range ends as the next starts, give or take rounding, leaving comes first.
    const left = leaves ? Math.min((to > 0 ? sinceEnd : sinceStart) + 1, entered) : 0;
    let moved = false;
    const arrive = (): void => {
      moved = !this.reverted && this._follow();
      if (enters) this._enter(from < 0);
    };
    const finish = (): void => {
      if (moved || progress !== prevProgress) this._emit(this.onUpdate);
      if (leaves) this._leave(to > 0, !!from);
      this._checkCompletion();
    };
    return [
      [enters ? entered : left, arrive],
      [left, finish],
    ];
  }

  /** Moves the linked animation towards the present progress. Returns whether it moved. */
  private _follow(): boolean {
    const { progress, syncSmooth, linked, _shown: before } = this;
    if (!linked || !syncSmooth || syncSmooth === 1) this._shown = progress;
    else if (progress !== before && !this._request) {
      this._lastFrame = performance.now();
      this._request = requestAnimationFrame(this._glide);
    }
    const moved = this._shown !== before;
    if (linked !== null && this._isScrubbing() && (moved || this._outdated)) this._seek();
    return moved;
  }

  private _seek(): void {
    const { syncEase, linked, _shown: shown } = this;
    this._outdated = false;
    linked.seek(Math.min(linked.duration, FOREVER) * ((syncEase && attempt(syncEase, shown)) ?? shown));
  }

  /** One frame of smoothing. It covers a share of what is left, the same at any frame rate. */
  private _glide = (time: number): void => {
    const { progress } = this;
    const kept = (1 - lerp(0.01, 0.2, this.syncSmooth!)) ** Math.max((time - this._lastFrame) / FRAME, 0);
    const left = (progress - this._shown) * kept;
    this._shown = Math.abs(left) < 1e-4 ? progress : progress - left;
    this._lastFrame = time;
    this._request = this._shown === progress ? 0 : requestAnimationFrame(this._glide);
    this._seek();
    this._emit(this.onUpdate);
    this._checkCompletion();
  };

  /** Whether it will stop watching as soon as its animation has ended too. */
  private _awaitsEnd(): boolean {
    return this.completed && !this.repeat;
  }

  private _checkCompletion(): void {
    const { completed } = this;
    this.completed = this._shown === 1;
    if (!this.completed) return;
    if (!completed && this.sync) this._emit(this.onSyncComplete);
    if (this.repeat || this.linked?.completed === false) return;
    // A pin stays, and goes on following resizes, since taking its room away would make the page jump.
    if (this._pinned) this._stop();
    else this.revert();
  }

  private _stop(): void {
    this.reverted = true;
    this.ready = false;
    this.removeDebug();
    followNatively(this, false);
    cancelAnimationFrame(this._request);
  }

  /** Stops watching, and removes its pin and its drawing. The linked animation stays as it is. */
  revert(): this {
    this._stop();
    this.container._remove(this);
    return this;
  }
}

/**
 * Makes a scroll observer. Give it to an animation as `autoplay`, or use its callbacks alone.
 * @example animate('.hero', { scale: 1.2, autoplay: onScroll({ sync: true }) });
 */
export const onScroll = (parameters?: ScrollObserverParams): ScrollObserver => new ScrollObserver(parameters);
