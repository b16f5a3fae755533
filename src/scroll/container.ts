import { pageScrollerOf, viewportScrollerOf, zoomOf } from '../targets/elements.js';
import { ancestorsOf, createBox } from './geometry.js';
import { Landing } from './landing.js';
import { elementsOf } from './linked.js';
import { Overrides } from './overrides.js';
import { type Pin, pinsOf } from './pin.js';
import type { ScrollRange } from './range.js';
import { Survey } from './survey.js';
import { Watcher } from './watcher.js';

/** Scrolling counts as over after this many milliseconds without an event. */
export const REST = 120;

const containers = /* @__PURE__ */ new WeakMap<Element, ScrollContainer>();

/** Something that scrolls. All its observers share one listener, and are measured together. */
export class ScrollContainer {
  /** Whether it is the page. */
  useWin = false;
  /** The size of its visible part. */
  width = 0;
  height = 0;
  /** Its scroll position. */
  scrollX = 0;
  scrollY = 0;
  /** Whether its latest move was up, or to the left. */
  backwardX = false;
  backwardY = false;
  /** How fast it scrolls, in pixels a millisecond. */
  velocity = 0;

  /** The element that has its scroll position, and what its events arrive at. */
  _scroller!: HTMLElement;
  _events!: EventTarget;
  /** The sign of its latest move in y, and in x. */
  _headings = [0, 0];
  _pins: Pin[] = [];
  _overrides = new Overrides();
  /** The elements that scrolling has moved from the start of their animations. */
  _moved = new Set<Element>();
  private _observers = new Set<ScrollRange>();
  private _watcher: Watcher;
  private _landing: Landing | undefined;
  private _request = 0;
  private _resting: ReturnType<typeof setTimeout> | undefined;
  private _lastScroll = 0;
  private _stale = false;

  /** @param element The element that scrolls; the body, for the page. */
  constructor(public element: HTMLElement) {
    const page = element.ownerDocument;
    this._watcher = new Watcher(this);
    this._follow(element === page.body ? viewportScrollerOf(page) : element);
    containers.set(element, this);
  }

  private _follow(scroller: HTMLElement): void {
    const page = this.element.ownerDocument;
    this._scroller = scroller;
    this.useWin = this.element === page.body && scroller === viewportScrollerOf(page);
    this._events = this.useWin ? (page.defaultView ?? window) : scroller;
    this._events.addEventListener('scroll', this._onScroll, { passive: true });
    this._events.addEventListener('scrollend', this._snap, { passive: true });
    this._events.addEventListener('resize', this._onResize);
  }

  private _unfollow(): void {
    this._events.removeEventListener('scroll', this._onScroll);
    this._events.removeEventListener('scrollend', this._snap);
    this._events.removeEventListener('resize', this._onResize);
    this._landing?._stop();
    this._landing = undefined;
  }

  private _snap = (): void => this._observers.forEach((observer) => observer._snap?.());

  /** The width of its content. */
  get scrollWidth(): number {
    return this._scroller.scrollWidth;
  }

  /** The height of its content. */
  get scrollHeight(): number {
    return this._scroller.scrollHeight;
  }

  _add(observer: ScrollRange): void {
    this._observers.add(observer);
    this._queue();
  }

  /** With its last observer, it lets go of everything. */
  _remove(observer: ScrollRange): void {
    if (!this._observers.delete(observer)) return;
    const pin = this._pins.find((each) => each._ranges.includes(observer));
    if (pin) {
      this._landing?._onUnpin();
      pin._release();
      this._overrides._flush();
      // The other pins are fitted to the new layout once, however many are reverted together.
      this._stale = true;
      queueMicrotask(() => this._stale && this.refresh());
    }
    if (this._observers.size) return;
    this._unfollow();
    this._watcher._stop();
    cancelAnimationFrame(this._request);
    clearTimeout(this._resting);
    containers.delete(this.element);
  }

  /** Measures before the next paint, once however often it is asked. */
  _queue(): void {
    this._request ||= requestAnimationFrame(() => {
      this._request = 0;
      this.refresh();
    });
  }

  _onResize = (): void => {
    // An animation that scrolling drives can resize things on every frame, so measuring waits for a rest.
    if (this.velocity) this._stale = true;
    else this._queue();
  };

  private _onScroll = ({ timeStamp }: Event): void => {
    const { scrollX, scrollY } = this;
    this._read();
    const elapsed = Math.min(timeStamp - this._lastScroll, REST) || 1;
    this.velocity = Math.hypot(this.scrollX - scrollX, this.scrollY - scrollY) / elapsed;
    this._lastScroll = timeStamp;
    clearTimeout(this._resting);
    this._resting = setTimeout(() => {
      this.velocity = 0;
      if (this._stale) this.refresh();
      this._pins.forEach((pin) => pin._follow(true));
      this._landing?._onRest();
      // Where there is a `scrollend` it is the better sign, since it waits for a finger to lift.
      if (!('onscrollend' in this._events)) this._snap();
    }, REST);
    this._landing?._onScroll();
    this._pins.forEach((pin) => pin._follow());
    this._update([...this._observers]);
  };

  /** Brings observers up to date. What was crossed first, which is farthest behind, is told first. */
  _update(observers: ScrollRange[]): void {
    const steps = observers.flatMap((observer) => observer._advance());
    for (const [, step] of steps.sort((a, b) => b[0] - a[0])) step();
  }

  private _read(): void {
    const { scrollLeft, scrollTop } = this._scroller;
    if (scrollLeft !== this.scrollX) this._headings[1] = Math.sign(scrollLeft - this.scrollX);
    if (scrollTop !== this.scrollY) this._headings[0] = Math.sign(scrollTop - this.scrollY);
    [this.backwardY, this.backwardX] = this._headings.map((heading) => heading < 0);
    this.scrollX = scrollLeft;
    this.scrollY = scrollTop;
  }

  /** How far it can scroll. */
  _limit(horizontal: unknown): number {
    const scroller = this._scroller;
    return horizontal ? scroller.scrollWidth - scroller.clientWidth : scroller.scrollHeight - scroller.clientHeight;
  }

  /** Measures all its observers again. */
  refresh(): void {
    this._stale = false;
    if (this._observers.size) this._measure();
  }

  /**
   * Measures one observer or all, in phases, so that the number of layouts grows only with the number of pins.
   * Pins move each other and what is in them, so with any it is always all.
   */
  _measure(only?: ScrollRange): void {
    const { element, _overrides: overrides } = this;
    const scroller = element === element.ownerDocument.body ? pageScrollerOf(element.ownerDocument) : element;
    if (scroller !== this._scroller) {
      this._unfollow();
      this._follow(scroller);
      only = undefined;
    }
    const { useWin } = this;
    const view = this._events as Window;
    const isWhole = !only || only._toPin || this._pins.length;
    const observers = isWhole ? [...this._observers] : [only!];
    this._read();
    this.width = useWin ? view.innerWidth : element.clientWidth;
    this.height = useWin ? view.innerHeight : element.clientHeight;
    const settle = this._pins.length || observers.some((observer) => observer._toPin) ? this._steady() : undefined;
    this._pins.forEach((pin) => pin._release());
    observers.forEach((observer) => observer._prepare());
    const pins = (this._pins = pinsOf(
      observers.filter((observer) => this._observers.has(observer)),
      this,
    ));

    const scrubbing = [...this._observers].filter((observer) => observer._isScrubbing());
    const elementsIn = (list: ScrollRange[]): Element[] => list.flatMap(({ linked }) => [...elementsOf(linked)]);
    this._moved = new Set(elementsIn(scrubbing.filter(({ linked }) => linked?.currentTime)));
    const targets = observers.flatMap(({ target, _pinned: pinned }) => [target!, pinned ?? target!]);
    const ancestors = ancestorsOf(targets, element);
    // A sticky element is measured at its place in the flow.
    const stuck = [...new Set([...ancestors, ...targets])].filter(
      (node) => node !== element && getComputedStyle(node).position === 'sticky',
    );
    for (const node of stuck) overrides._force(stuck, node as HTMLElement, { position: 'static' });

    pins.forEach((pin) => pin._reserve());
    const survey = new Survey(this);
    for (const observer of observers) if (!observer._pinned) observer._locate(0, survey);
    // From the top, but a pin before those inside it.
    const depthOf = ({ _element: inner }: Pin): number => pins.filter((pin) => pin._element.contains(inner)).length;
    [...pins].sort((a, b) => depthOf(a) - depthOf(b)).forEach((pin) => pin._fit());
    settle?.();
    overrides._undo(stuck);
    pins.forEach((pin) => pin._hold());
    overrides._flush();
    if (isWhole) this._watcher._reset();
    const driven = new Set([...elementsIn(scrubbing), ...pins.map((pin) => pin._element)]);
    if (this._observers.size) this._watcher._watch(targets, ancestors, driven);
    observers.forEach((observer) => observer._attach());
    // Drawings are no reason to measure again.
    if (isWhole) this._watcher._mutations.takeRecords();
    observers.forEach((observer) => observer._announce());
    this._update(observers);
  }

  /** Keeps the scroll position while pins change the layout. Gives the function to call when they have. */
  private _steady(): () => void {
    const { scrollX: left, scrollY: top, _scroller: scroller, _overrides: overrides } = this;
    const landing = this.useWin && (this._landing ??= new Landing(this, this._events as Window))._plan();
    // A page that became shorter for a moment would cut a smooth scroll or a fling short.
    const prop = createBox({
      position: 'absolute',
      top: '0',
      width: '1px',
      height: `${this.scrollHeight / zoomOf(scroller)}px`,
    });
    if (this.useWin) scroller.ownerDocument.documentElement.append(prop);
    overrides._set(prop, scroller, { 'overflow-anchor': 'none' });
    return () => {
      prop.remove();
      const goal = (landing ? landing() : undefined) ?? top;
      if (Math.abs(scroller.scrollTop - goal) >= 1 || scroller.scrollLeft !== left) {
        scroller.scrollTo?.({ left, top: goal, behavior: 'instant' });
      }
      overrides._undo(prop, false);
      this._read();
    };
  }
}

/** The container of an element. The root element stands for the page, as the body does. */
export function containerOf(element: HTMLElement): ScrollContainer {
  const { body, documentElement } = element.ownerDocument;
  const key = element === documentElement ? body : element;
  return containers.get(key) ?? new ScrollContainer(key);
}
