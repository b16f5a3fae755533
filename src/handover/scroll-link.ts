import type { ScrollFollower } from '../scroll/native.js';
import type { ScrollObserver } from '../scroll/observer.js';
import type { Timer } from '../timer/timer.js';
import type { Playhead } from './stage.js';

/** The tie between a timer and the observer that scrubs it. */
export interface ScrollLink {
  _observer: ScrollObserver;
  /** None if no native scroll timeline gives the same result. */
  _attach: Playhead['_attach'];
}

/** Tells a listener whenever scrolling comes to scrub a timer, does so over another range, or stops. */
export function followScroll(timer: Timer, listener: (link?: ScrollLink) => void): void {
  (timer as ScrollFollower)._followScroll = (observer, timelineFor) => {
    if (!observer?._isScrubbing()) return listener();
    const { offsetStart, distance } = observer;
    const scrollAt = (time: number): number => offsetStart + (distance * time) / timer.duration;
    const attach: Playhead['_attach'] = (element, start, end) =>
      timelineFor(observer, element, scrollAt(start), scrollAt(end));
    const isExact = observer.syncSmooth === 1 && observer._sign > 0 && distance > 0 && offsetStart >= 0;
    listener({
      _observer: observer,
      _attach: isExact && attach(observer.container.element, 0, 0) ? attach : undefined,
    });
  };
  const driver = timer._autoplay as unknown as ScrollObserver;
  if (driver.linked === timer && driver.ready) driver._attach();
  else listener();
}

/** Whether a timer is where scrolling has put it, and has not been moved since. */
export const isScrolled = (timer: Timer, link: ScrollLink | undefined): boolean =>
  !!link && timer.paused && Math.abs(timer._time / timer.duration - link._observer.progress) < 1e-9;
