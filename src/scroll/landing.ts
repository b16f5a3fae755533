import { lengthOf, zoomOf } from '../targets/elements.js';
import {
  arrivalOf,
  type Bookmark,
  entryOf,
  keepInDocument,
  keepInSession,
  LOADING,
  takeBookmark,
} from './bookmarks.js';
import type { ScrollContainer } from './container.js';
import { paintedSpan } from './geometry.js';

/** How many milliseconds the browser's own smooth scrolling may take. */
const GLIDE = 700;

const isSmooth = (scroller: Element): boolean => getComputedStyle(scroller).scrollBehavior === 'smooth';

/**
 * Keeps a page where the browser meant to put it. The browser follows a link, or restores a position, before pins
 * have made their room.
 */
export class Landing {
  /** Where the page is returning to, until something else scrolls it. */
  private _bookmark: Bookmark | undefined;
  private _deadline = 0;
  private _contestedUntil = 0;
  /** The position and the page's height at the latest return after loading. */
  private _landed: [top: number, height: number] | undefined;
  /** The history entry and the position at the latest rest. */
  private _rest: [entry: string, bookmark: Bookmark | undefined] | undefined;
  /** Whether the browser may still be on its way to the target of a link. */
  private _isGliding: boolean;
  private _listening = new AbortController();

  constructor(
    private _container: ScrollContainer,
    private _view: Window,
  ) {
    const listen = (type: string, listener: () => unknown): void =>
      _view.addEventListener(type, listener, { capture: true, passive: true, signal: this._listening.signal });
    for (const type of ['wheel', 'pointerdown', 'keydown']) listen(type, () => (this._bookmark = undefined));
    // The browser's own restoring goes on until the page has loaded.
    listen('pageshow', () => this._bookmark && _container._queue());
    listen('pagehide', () => keepInSession(_view, this._here()));
    this._isGliding = arrivalOf(_view) === 'navigate' && isSmooth(_container._scroller);
  }

  private _starts(): number[] {
    return this._container._pins.flatMap(({ _flow: flow, _holds: holds }) =>
      flow?._range.horizontal === false ? holds[0][0] : [],
    );
  }

  private _here(): Bookmark | undefined {
    const { scrollY } = this._view;
    const starts = this._starts().filter((start) => start <= scrollY);
    if (starts.length) return [starts.length - 1, scrollY - starts.at(-1)!];
  }

  /** A scroll that comes with a new height is the browser's, to keep content still. Any other has the last word. */
  _onScroll(): void {
    const { _container: container, _landed: landed } = this;
    if (!this._bookmark || !landed || Math.abs(container.scrollY - landed[0]) <= 1) return;
    // With `scroll-behavior: smooth`, the browser's own restoring is still under way just after loading.
    if (performance.now() < this._contestedUntil) container._queue();
    else if (container.scrollHeight === landed[1]) this._bookmark = undefined;
  }

  _onRest(): void {
    this._rest = [entryOf(this._view), this._here()];
  }

  /** A pin that goes once the entry has changed belongs to a route that has been left. */
  _onUnpin(): void {
    if (this._rest) keepInDocument(this._view, ...this._rest);
    this._rest = undefined;
  }

  /** Call it before pins change. Gives a function that tells, after they have, where the page belongs. */
  _plan(): () => number | undefined {
    const { _container: container, _view: view } = this;
    const { scrollY, _scroller: scroller } = container;
    const isLoaded = view.document.readyState === 'complete';
    const found = takeBookmark(view);
    this._onScroll();
    if (found || !this._landed) {
      this._deadline = performance.now() + LOADING;
      if (isSmooth(scroller)) this._contestedUntil = performance.now() + GLIDE;
    }
    const bookmark = (this._bookmark = found ?? (performance.now() < this._deadline ? this._bookmark : undefined));
    if (bookmark) {
      return () => {
        const top = Math.min(this._starts()[bookmark[0]] + bookmark[1], container._limit(false));
        if (isLoaded) this._landed = [top >= 0 ? top : scrollY, container.scrollHeight];
        if (top >= 0) return top;
      };
    }
    const goal = view.document.querySelector(':target');
    const padding = lengthOf(scroller, 'scroll-padding-top') * zoomOf(scroller);
    const place = (): number =>
      paintedSpan(goal!, container, false)[0] - lengthOf(goal!, 'scroll-margin-top') * zoomOf(goal!) - padding;
    const isThere = goal && scrollY > 0 && Math.abs(Math.min(place(), container._limit(false)) - scrollY) < 2;
    const follows = isThere || (goal && this._isGliding);
    this._isGliding = false;
    return () => (follows ? place() : undefined);
  }

  _stop(): void {
    this._listening.abort();
  }
}
