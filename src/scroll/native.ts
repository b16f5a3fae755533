import { globals } from '../base/settings.js';
import type { WAAPIAnimation } from '../waapi/animation.js';
import type { ScrollObserver } from './observer.js';

declare const ScrollTimeline: (new (options: { source: Element; axis: string }) => AnimationTimeline) | undefined;

/** Whether a scroll timeline would show exactly what seeking does. */
function isEquivalent({ container, horizontal, distance, syncSmooth }: ScrollObserver, duration: number): boolean {
  const { direction, flexDirection, writingMode } = getComputedStyle(container.element);
  return (
    syncSmooth === 1 &&
    distance > 0 &&
    duration > 0 &&
    duration < Infinity &&
    // A scroll timeline is inactive without overflow, and counts from the other end where positions are negative.
    container._limit(horizontal) > 0 &&
    !/rtl|reverse|vertical/.test(direction + flexDirection + writingMode)
  );
}

/**
 * Puts a linked `WAAPIAnimation` on a native scroll timeline if that is wanted and gives the same result, and takes
 * it off if not.
 */
export function followNatively(observer: ScrollObserver, wanted: boolean): void {
  const { container, offsetStart, distance } = observer;
  const linked = observer.linked as WAAPIAnimation | null;
  if (!linked?.animations || typeof ScrollTimeline === 'undefined') return;
  const follows = wanted && isEquivalent(observer, linked.duration);
  if (!follows && !linked._scrolled) return;
  const timeline =
    follows && new ScrollTimeline({ source: container._scroller, axis: observer.horizontal ? 'x' : 'y' });
  const length = linked.duration / globals.timeScale;
  for (const { _native: native, _element: element, _end: end } of linked._tweens) {
    // The browser stretches each native animation over its range, so one that ends early gets a shorter range.
    Object.assign(native, {
      playbackRate: 1,
      timeline: timeline || element.ownerDocument.timeline,
      rangeStart: `${offsetStart}px`,
      rangeEnd: `${offsetStart + (distance * end) / length}px`,
    });
  }
  linked._scrolled = follows;
  linked._apply();
}
