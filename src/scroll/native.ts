import { globals } from '../base/settings.js';
import { zoomOf } from '../targets/elements.js';
import type { WAAPIAnimation } from '../waapi/animation.js';
import { zoomIn } from './geometry.js';
import type { ScrollObserver } from './observer.js';
import type { ScrollRange } from './range.js';

declare const ScrollTimeline: (new (options: { source: Element; axis: string }) => AnimationTimeline) | undefined;

/** The members of a native animation that tie it to a stretch of scrolling. */
export interface Attachment {
  timeline: AnimationTimeline;
  rangeStart: string;
  rangeEnd: string;
}

/** A timer that plays native animations of its own. */
export interface ScrollFollower {
  /** Told whenever the observer that it is linked to has measured its range, or has let go. */
  _followScroll?(observer: ScrollObserver | undefined, attach: typeof timelineFor): void;
}

/** What makes a native animation of an element run between two scroll positions, if the browser can do that. */
export function timelineFor(range: ScrollRange, element: Element, start: number, end: number): Attachment | undefined {
  const { container, horizontal } = range;
  // A scroll timeline is inactive without overflow.
  if (typeof ScrollTimeline === 'undefined' || !container._limit(horizontal)) return;
  const source = container._scroller;
  // The range is in the animated element's pixels where zoom is standard, and otherwise in the screen's.
  const zoom = zoomIn(element, container) / (element.currentCSSZoom ? 1 : zoomOf(element));
  return {
    timeline: new ScrollTimeline({ source, axis: horizontal ? 'x' : 'y' }),
    rangeStart: `${start / zoom}px`,
    rangeEnd: `${end / zoom}px`,
  };
}

/**
 * Puts a linked `WAAPIAnimation` on a native scroll timeline if that is wanted and gives the same result, and takes
 * it off if not.
 */
export function followNatively(observer: ScrollObserver, wanted: boolean): void {
  const { offsetStart, distance } = observer;
  const linked = observer.linked as (WAAPIAnimation & ScrollFollower) | null;
  linked?._followScroll?.(wanted ? observer : undefined, timelineFor);
  if (!linked?.animations) return;
  const length = linked.duration / globals.timeScale;
  const follows = wanted && observer.syncSmooth === 1 && distance > 0 && length > 0 && length < Infinity;
  // The browser stretches each native animation over its range, so one that ends early gets a shorter range.
  const attachments = linked._tweens.map(({ _element: element, _end: end }) => {
    const last = offsetStart + (distance * end) / length;
    // WebKit takes a range that ends before the top for one that has not begun.
    return follows && observer._sign > 0 && last > 0 && timelineFor(observer, element, offsetStart, last);
  });
  const isNative = follows && attachments.every(Boolean);
  if (!isNative && !linked._scrolled) return;
  linked._tweens.forEach(({ _native: native, _element: element }, index) =>
    Object.assign(
      native,
      { playbackRate: 1 },
      isNative ? attachments[index] : { timeline: element.ownerDocument.timeline },
    ),
  );
  linked._scrolled = isNative;
  linked._apply();
}
