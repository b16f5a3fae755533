import { isMotionReduced } from '../base/reduced-motion.js';
import { warn } from '../base/report.js';
import { globals } from '../base/settings.js';
import type { EasingFunction } from '../eases/types.js';
import { round } from '../math/number.js';
import type { Timeline } from '../timeline/timeline.js';
import { namesOf } from './geometry.js';
import type { ScrollObserver } from './observer.js';
import type { ScrollObserverParams } from './types.js';

/** The progress at which an ease has this value. */
function invert(ease: EasingFunction, value: number): number {
  let progress = 0.5;
  for (let step = 0.25; step > 1e-6; step /= 2) progress += ease(progress) < value ? step : -step;
  return progress;
}

function pointsOf(
  { linked, progress, syncEase }: ScrollObserver,
  snap: ScrollObserverParams['snap'],
): readonly number[] {
  if (typeof snap === 'number') {
    return [Math.floor, Math.ceil].map((toWhole) => Math.min(toWhole(progress / snap) * snap, 1));
  }
  if (snap !== 'labels') return snap!;
  return Object.values((linked as Timeline | null)?.labels ?? {})
    .map((time) => time / linked.duration)
    .map((point) => (syncEase ? invert(syncEase, point) : point));
}

/**
 * Makes the function that scrolls on to the next point when scrolling rests inside the range. It never goes back to
 * a nearer one, which would trap someone who scrolls in small steps.
 */
export function createSnap(observer: ScrollObserver, snap: ScrollObserverParams['snap']): (() => void) | undefined {
  const { reducedMotion } = globals.defaults;
  if (!snap) return;
  if (snap !== 'labels' && ![snap].flat().every((point) => typeof point === 'number' && point >= 0 && point <= 1)) {
    return void warn('snap', snap);
  }
  return () => {
    const { scroll, offsetStart, distance } = observer;
    const sign = observer.backward ? -1 : 1;
    const gaps = pointsOf(observer, snap).map((point) => (offsetStart + point * distance - scroll) * sign);
    // Scroll positions are rounded, so a point within a pixel has been reached.
    const gap = Math.min(...gaps.filter((each) => each > -1));
    if (!observer.isInView || gap < 1 || gap === Infinity) return;
    // Rounded onwards, so that a last point between two pixels still completes the range.
    observer.container._scroller.scrollTo?.({
      [namesOf(observer.horizontal)[0]]: observer._sign * sign * Math.ceil(round(scroll * sign + gap, 1)),
      behavior: isMotionReduced(reducedMotion) ? 'instant' : 'smooth',
    });
  };
}
