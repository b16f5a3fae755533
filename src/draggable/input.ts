import { resetWarnings } from '../base/report.js';
import { globals } from '../base/settings.js';
import { clamp } from '../math/number.js';
import { swallowClick } from './click.js';
import { canScroll, contentUnder, isForContent } from './content.js';
import { Dressing } from './dressing.js';
import { Grip } from './grip.js';
import { arrowOf, nextStop } from './keyboard.js';
import { DraggableMotion } from './motion.js';
import { planThrow, snapOf, straight } from './paths.js';
import { rangeOf } from './range.js';

/** What the whole page is watched for while a pointer has hold. */
const HOLD_EVENTS = ['pointermove', 'pointerup', 'pointercancel', 'selectstart', 'dragstart'];

/** Milliseconds: that an arrow key's move takes; of the longest frame. */
const KEY_DURATION = 250;
const LONGEST_FRAME = 64;

/** Pixels that a finger moves before its direction can be told. Browsers start to scroll a little later. */
const TOUCH_SLOP = 5;

/** The trigger that took each press, so that of nested draggables only the innermost moves. */
const takers = /* @__PURE__ */ new WeakMap<Event, EventTarget>();

/** How a draggable answers pointers and keys. */
export abstract class DraggableInput extends DraggableMotion {
  _dressing = new Dressing(this);
  private _grip: Grip | undefined = undefined;
  /** What lies between the pointer that has hold and the trigger. */
  private _content: Element[] = [];
  /** Whether the present touch has been kept from the browser. */
  private _ownsTouch = false;

  /** Hears every event that it listens for. */
  handleEvent(event: Event): void {
    const { type } = event;
    const pointerEvent = event as PointerEvent;
    if (type === 'pointerdown') this.handleDown(pointerEvent);
    else if (type === 'pointerenter') this.handleHover(pointerEvent);
    else if (type === 'keydown') this._handleKey(event as KeyboardEvent);
    else if (type === 'touchmove') this._handleTouch(event);
    else if (!type.startsWith('pointer')) event.preventDefault();
    else if (pointerEvent.pointerId !== this._grip?._pointerId) return;
    // A button can go up where the page does not see it, as over a frame or a menu.
    else if (type === 'pointermove' && (pointerEvent.buttons || !event.isTrusted)) this.handleMove(pointerEvent);
    else {
      if (this.dragged && event.isTrusted) swallowClick(pointerEvent.view ?? window, event);
      this._release(type === 'pointerup');
    }
  }

  /** Shows the hover cursor. */
  handleHover(event?: PointerEvent): void {
    if (this.grabbed || !this.enabled) return;
    if (event) this.isFinePointer = event.pointerType !== 'touch';
    this._dressing._hover();
  }

  /** Takes hold. Call it with an event from elsewhere to start a drag there. */
  handleDown(event: PointerEvent): void {
    const { clientX: x, clientY: y } = event;
    if (!this.enabled || this.grabbed || event.button || isForContent(event, this.$trigger)) return;
    if ((takers.get(event) ?? this.$trigger) !== this.$trigger) return;
    takers.set(event, this.$trigger);
    resetWarnings();
    this.updateBoundingValues();
    // `onSettle` may disable it.
    if (!this.stop().enabled) return;
    for (const axis of this._moving) {
      axis._take();
      axis._destination = axis._held = axis._value;
      this._resnap(axis);
    }
    this.isFinePointer = event.pointerType !== 'touch';
    this.dragThreshold = this._thresholds[+this.isFinePointer];
    this.pointer = [x, y, x, y, x, y, x, y];
    this._grip = new Grip(this, this._area, this._axes, event.pointerId);
    this._content = contentUnder(event, this.$trigger);
    this._speedometer._reset();
    this._hold(true);
    this._dressing._grab();
    this._emit(this.onGrab);
  }

  /** Notes where the pointer is. The target follows in the next frame. */
  handleMove({ clientX: x, clientY: y }: PointerEvent): void {
    const { pointer } = this;
    if (!this.grabbed) return;
    pointer.splice(0, 4, x, y, pointer[0], pointer[1]);
    if (!this.dragged) {
      if (Math.hypot(x - pointer[6], y - pointer[7]) <= this.dragThreshold || this._isScrollingContent()) return;
      this.dragged = true;
      this._dressing._drag();
      this._ticker.resume();
    }
    this._emit(this.onDrag);
  }

  /** Lets go, and throws it. */
  handleUp(): void {
    this._release(true);
  }

  _follow(elapsed = this._ticker.deltaTime / globals.timeScale): void {
    const grip = this._grip!;
    for (const axis of this._moving) grip._autoScroll(axis, clamp(elapsed, 0, LONGEST_FRAME));
    const position = grip._position();
    let snapped = false;
    this.computeVelocity(...grip._takeMovement());
    for (const axis of this._moving) {
      axis._write((axis._destination = axis._held = position[axis._index]));
      snapped = this._resnap(axis) || snapped;
    }
    if (this.deltaX || this.deltaY) this._emit(this.onUpdate);
    if (snapped) this._emit(this.onSnap);
  }

  /** Starts or stops watching a pointer. */
  _hold(held: boolean): void {
    const page = this.$trigger.ownerDocument;
    for (const type of HOLD_EVENTS) page[held ? 'addEventListener' : 'removeEventListener'](type, this, true);
    if (this.grabbed && !held) this._dressing._release();
    this.grabbed = held;
    this.dragged = this.released = this._ownsTouch = false;
  }

  /** Lets go. Without `throws` it only goes to the nearest place where it may rest. */
  _release(throws: boolean): void {
    const [x, y, , , shownX, shownY] = this.pointer;
    // The last move may have come after the last frame.
    if (this.dragged && (x !== shownX || y !== shownY)) this._follow(0);
    if (!this.grabbed) return;
    if (!throws || !this.dragged) this._speedometer._reset();
    this._hold(false);
    for (const axis of this._moving) this._glide(axis, planThrow(this, axis._index, axis._sync()));
    this._announceRelease();
  }

  private _announceRelease(): void {
    this.released = this._unsettled = true;
    this._ticker.resume();
    this._reveal(
      0,
      (axis) => Math.max(axis._glide?._timer.duration ?? 0, KEY_DURATION * globals.timeScale),
      'outQuint',
    );
    if (this._moving.filter((axis) => this._resnap(axis)).length) this._emit(this.onSnap);
    this._emit(this.onRelease);
  }

  /** The axis along which the pointer has mainly moved since it took hold, and how far. */
  private _heading(): [index: number, distance: number] {
    const [x, y] = [0, 1].map((index) => this.pointer[index] - this.pointer[6 + index]);
    return Math.abs(x) > Math.abs(y) ? [0, x] : [1, y];
  }

  /** A scroller inside the trigger keeps a swipe for as long as it has room in that direction. */
  private _isScrollingContent(): boolean {
    return !this.isFinePointer && this._content.some((element) => canScroll(element, ...this._heading()));
  }

  /** Keeps the page from scrolling where `touch-action` does not: on SVG shapes, table rows and inner scrollers. */
  private _handleTouch(event: Event): void {
    const [index, distance] = this._heading();
    if (!this.grabbed || !event.cancelable) return;
    const isOurs = Math.abs(distance) > TOUCH_SLOP && !this.disabled[index] && !this._isScrollingContent();
    if ((this._ownsTouch ||= isOurs)) event.preventDefault();
  }

  /** A key press is a whole small drag, so that what is done in `onRelease` works without a pointer too. */
  private _handleKey(event: KeyboardEvent): void {
    const [index, direction] = arrowOf(event) ?? [];
    const axis = this._moving.find((each) => each._index === index);
    if (!axis || this.grabbed) return;
    event.preventDefault();
    this.updateBoundingValues();
    this._emit(this.onGrab);
    if (!this.enabled) return;
    for (const each of this._moving) if (!each._glide) each._destination = each._sync();
    const stop = nextStop(axis._destination, direction!, snapOf(this, index!), event.shiftKey);
    const goal = clamp(stop, ...rangeOf(this.containerBounds, index!));
    const duration = this.hasReleaseSpring ? this.releaseXSpring.settlingDuration : KEY_DURATION * globals.timeScale;
    this._glide(axis, straight(axis._sync(), goal, duration, this.releaseEase));
    this._announceRelease();
  }
}
