import { resizeObserverFor } from '../targets/elements.js';
import { unstick } from './geometry.js';
import type { ScrollRange } from './range.js';

/** Scrolling counts as over after this many milliseconds without an event. */
const REST = 120;

const containers = /* @__PURE__ */ new WeakMap<Element, ScrollContainer>();

/** Something that scrolls. All its observers share one listener, and are measured together. */
export class ScrollContainer {
  /** Whether it is the page. */
  useWin: boolean;
  /** The size of its visible part. */
  width = 0;
  height = 0;
  /** Its scroll position. */
  scrollX = 0;
  scrollY = 0;
  /** Whether its latest move was towards the start. */
  backwardX = false;
  backwardY = false;
  /** How fast it scrolls, in pixels a millisecond. */
  velocity = 0;

  /** The element that has its scroll position, and what its events arrive at. */
  _scroller: HTMLElement;
  _events: EventTarget;
  private _observers = new Set<ScrollRange>();
  private _resizes: ResizeObserver;
  private _additions = new MutationObserver(() => this._onResize());
  private _watched = new WeakSet<Element>();
  private _request = 0;
  private _resting: ReturnType<typeof setTimeout> | undefined;
  private _lastScroll = 0;
  private _stale = false;

  /** @param element The element that scrolls; the body, for the page. */
  constructor(public element: HTMLElement) {
    const page = element.ownerDocument;
    const view = page.defaultView ?? window;
    this.useWin = element === page.body;
    this._scroller = this.useWin ? (page.scrollingElement as HTMLElement) : element;
    this._events = this.useWin ? view : element;
    this._resizes = resizeObserverFor(element, this._onResize);
    this._events.addEventListener('scroll', this._onScroll, { passive: true });
    this._events.addEventListener('resize', this._onResize);
    // The page's body grows with its content, but a scroller keeps its size.
    if (!this.useWin) this._additions.observe(element, { childList: true });
    containers.set(element, this);
  }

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
    if (!this._observers.delete(observer) || this._observers.size) return;
    this._events.removeEventListener('scroll', this._onScroll);
    this._events.removeEventListener('resize', this._onResize);
    this._resizes.disconnect();
    this._additions.disconnect();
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

  private _onResize = (): void => {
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
      // Where there is a `scrollend` it is the better sign, since it waits for a finger to lift.
      if (!('onscrollend' in this._events)) this._observers.forEach((observer) => observer._snap?.());
    }, REST);
    this._observers.forEach((observer) => observer.handleScroll());
  };

  private _read(): void {
    const { scrollLeft, scrollTop } = this._scroller;
    if (scrollLeft !== this.scrollX) this.backwardX = scrollLeft < this.scrollX;
    if (scrollTop !== this.scrollY) this.backwardY = scrollTop < this.scrollY;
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
    this._measure([...this._observers]);
  }

  /** Measures in phases, so that the number of layouts does not grow with the number of observers. */
  _measure(observers: ScrollRange[]): void {
    const { element, _scroller: scroller } = this;
    const view = this._events as Window;
    this._read();
    this.width = this.useWin ? view.innerWidth : element.clientWidth;
    this.height = this.useWin ? view.innerHeight : element.clientHeight;
    observers.forEach((observer) => observer._prepare());
    const targets = observers.map((observer) => observer.target!);
    const restick = unstick(targets, element);
    // A pin pushes down whatever follows it, so pins come first, from the top.
    const pinned = observers.filter((observer) => observer._pin);
    pinned.sort((a, b) => (a.target!.compareDocumentPosition(b.target!) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
    for (const observer of new Set([...pinned, ...observers])) observer._locate();
    restick.forEach((undo) => undo());
    for (const each of [element, ...element.children, ...targets]) {
      if (!this._watched.has(each)) this._resizes.observe(each, { box: 'border-box' });
      this._watched.add(each);
    }
    pinned.forEach((observer) => observer._pin!._stick());
    // Without the room that pins take, the content was shorter for a moment.
    if (scroller.scrollTop !== this.scrollY || scroller.scrollLeft !== this.scrollX) {
      scroller.scrollTo({ left: this.scrollX, top: this.scrollY, behavior: 'instant' });
    }
    observers.forEach((observer) => observer._attach());
    // Pins and drawings are no reason to measure again.
    if (observers.length === this._observers.size) this._additions.takeRecords();
    observers.forEach((observer) => observer._announce());
  }
}

/** The container of an element. The root element stands for the page, as the body does. */
export function containerOf(element: HTMLElement): ScrollContainer {
  const { body, documentElement } = element.ownerDocument;
  const key = element === documentElement ? body : element;
  return containers.get(key) ?? new ScrollContainer(key);
}
