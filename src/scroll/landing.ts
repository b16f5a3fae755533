import type { ScrollContainer } from './container.js';
import { lengthOf, paintedSpan, zoomOf } from './geometry.js';

/** Pins that are made this many milliseconds after a page has loaded still count as a part of its loading. */
const LOADING = 3000;

/** A scroll position, as the index of the last pin that has begun and the distance from its start. */
type Bookmark = [pin: number, distance: number];

/** The name of the present entry in a page's history. */
const keyOf = ({ navigation, location }: Window): string =>
  `kit-scroll ${(navigation as Navigation | undefined)?.currentEntry?.key ?? ''} ${location.href}`;

/**
 * Keeps a page where the browser meant to put it. The browser follows a link, or restores a position, before pins
 * have made their room.
 */
export class Landing {
  private _bookmark: Bookmark | undefined;
  private _landed: number | undefined;
  /** Whether the browser may still be on its way to the target of a link. */
  private _isGliding = false;

  constructor(
    private _container: ScrollContainer,
    private _view: Window,
  ) {
    const { performance, history } = _view;
    const [entry] = performance.getEntriesByType('navigation') as (PerformanceNavigationTiming | undefined)[];
    const isLoading = entry && (!entry.loadEventEnd || performance.now() < entry.loadEventEnd + LOADING);
    if (!isLoading) return;
    if (entry.type === 'navigate') {
      this._isGliding = getComputedStyle(_container._scroller).scrollBehavior === 'smooth';
    } else if (history.scrollRestoration === 'auto') {
      try {
        this._bookmark = (JSON.parse(_view.sessionStorage.getItem(keyOf(_view))!) as Bookmark | null) ?? undefined;
        _view.sessionStorage.removeItem(keyOf(_view));
      } catch {
        // Without storage, the browser's own restoring has to do.
      }
    }
  }

  private _starts(): number[] {
    return this._container._pins.flatMap(({ _flow: flow, _holds: holds }) =>
      flow?._range.horizontal === false ? holds[0][0] : [],
    );
  }

  /** Notes the scroll position, for when the page is loaded again. */
  _save(): void {
    const { scrollY } = this._view;
    const starts = this._starts();
    const index = starts.filter((start) => start <= scrollY).length - 1;
    try {
      if (index < 0) this._view.sessionStorage.removeItem(keyOf(this._view));
      else this._view.sessionStorage.setItem(keyOf(this._view), JSON.stringify([index, scrollY - starts[index]]));
    } catch {
      // As above.
    }
  }

  /** Call it before pins change. Gives a function that tells, after they have, where the page belongs. */
  _plan(): () => number | undefined {
    const { _container: container, _view: view } = this;
    const { scrollY, _scroller: scroller } = container;
    // Once the page has landed, whoever scrolls it has the last word.
    if (Math.abs(scrollY - (this._landed ?? scrollY)) > 1) this._bookmark = undefined;
    const bookmark = this._bookmark;
    if (bookmark) {
      return () => {
        const position = this._starts()[bookmark[0]] + bookmark[1];
        if (position >= 0) return (this._landed = Math.min(position, container._limit(false)));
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
}
