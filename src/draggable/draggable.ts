import { resetWarnings } from '../base/report.js';
import { context, globals } from '../base/settings.js';
import { within } from '../base/within.js';
import { clamp } from '../math/number.js';
import { resizeObserverFor } from '../targets/elements.js';
import { flush } from '../targets/flush.js';
import { isElement } from '../targets/resolve.js';
import type { TargetsParam } from '../targets/types.js';
import { DraggableInput } from './input.js';
import { rangeOf } from './range.js';
import { readSettings } from './settings.js';
import { plainTimer } from './timers.js';
import type { DraggableParams } from './types.js';

const CANCELLABLE: AddEventListenerOptions = { passive: false };

/** Milliseconds without a change of size before it measures again. */
const RESIZE_WAIT = 150;

/** An element, or an object, that can be dragged and thrown. */
export class Draggable extends DraggableInput {
  /** Watches the sizes of the target and its container. */
  resizeObserver = resizeObserverFor(this.$trigger, () => {
    // The first report only says what size things are.
    if (this.initialized) this._handleResize();
    this.initialized = true;
  });
  /** Waits for a resize to end. */
  resizeTicker = plainTimer({
    duration: RESIZE_WAIT * globals.timeScale,
    onComplete: () => {
      this._emit(this.onResize);
      this.refresh();
      this._emit(this.onAfterResize);
    },
  });
  private _handleResize = (): unknown => this.resizeTicker.restart();
  /** The scope it was made in, where a `container` selector is looked up each time. */
  private _scope = context._scope;

  constructor(target: TargetsParam, parameters: DraggableParams = {}) {
    super(target, parameters);
    this._refresh();
    if (isElement(this.$target)) this.resizeObserver.observe(this.$target);
    this.$trigger.ownerDocument.defaultView?.addEventListener('resize', this._handleResize);
    this.enable();
    context._scope?.register(this);
  }

  private _refresh(): void {
    const { $container: previous } = this;
    within(this._scope, () => readSettings(this));
    if (previous !== this.$container) {
      if (previous) this.resizeObserver.unobserve(previous);
      this.resizeObserver.observe(this.$container);
    }
    this.updateBoundingValues();
    // Something hidden has no size, and so no true limits.
    const measured = this.containerArray || this.$container.getClientRects().length;
    const shown = this.containerArray || !isElement(this.$target) || this.$target.getClientRects().length;
    for (const axis of this.grabbed || !measured || !shown ? [] : this._moving) {
      if (!axis._glide) axis._destination = axis._sync();
      const allowed = clamp(axis._destination, ...rangeOf(this.containerBounds, axis._index));
      if (allowed !== axis._destination) this._set(axis._index, allowed, true);
      this._resnap(axis);
    }
  }

  /** Calls the parameters that are functions again, measures again, and moves the target inside its limits. */
  refresh(): void {
    resetWarnings();
    if (!this._reverted) this._refresh();
  }

  /** Drops any drag or throw, and moves to 0, 0. No callback is called. */
  reset(): this {
    this._hold(false);
    this._unsettled = false;
    this.stop().setX(0, true).setY(0, true);
    this._speedometer._reset();
    this.angle = 0;
    return this;
  }

  private _listen(enabled: boolean): void {
    const method = enabled ? 'addEventListener' : 'removeEventListener';
    this.enabled = enabled;
    for (const type of ['pointerdown', 'pointerenter', 'touchmove']) this.$trigger[method](type, this, CANCELLABLE);
    if (this.parameters.keyboard || !enabled) this.$trigger[method]('keydown', this);
  }

  /** Listens for input again. */
  enable(): this {
    if (this.enabled || this._reverted) return this;
    this._listen(true);
    this._dressing._enable();
    return this;
  }

  /** Lets go if it is held, stops listening for input, and gives the target the class `is-disabled`. */
  disable(): this {
    if (!this.enabled) return this;
    this._listen(false);
    this._release(false);
    // `onRelease` may have enabled or reverted it.
    if (!this.enabled && !this._reverted) this._dressing._disable();
    return this;
  }

  /** Stops for good, and leaves the target and the page as it found them. No callback is called. */
  revert(): this {
    if (this._reverted) return this;
    this._reverted = true;
    this._moving = [];
    this._listen(false);
    this._hold(false);
    this.stop();
    this._ticker.cancel();
    this.resizeTicker.cancel();
    this.resizeObserver.disconnect();
    this.$trigger.ownerDocument.defaultView?.removeEventListener('resize', this._handleResize);
    this._dressing._clear();
    for (const axis of [...this._axes].reverse()) axis._restore();
    flush();
    return this;
  }
}

/**
 * Makes an element, or an object with a `trigger`, draggable.
 * @example createDraggable('.card', { container: '.board', snap: 40 });
 */
export const createDraggable = (target: TargetsParam, parameters?: DraggableParams): Draggable =>
  new Draggable(target, parameters);
