import { FOREVER } from '../base/settings.js';
import { clamp } from '../math/number.js';
import { timeShowing } from '../reader/index.js';
import type { Timer } from '../timer/timer.js';

/** How far inside an endless loop's iteration the bar stops, as a fraction: its very end belongs to the next. */
const MARGIN = 1e-6;

const isEndless = (timer: Timer): boolean => timer.duration >= FOREVER;

/** The time that the bar stands for: all of a timer, or one iteration of an endless loop. It may be infinite. */
export function lengthOf(timer: Timer): number {
  const length = isEndless(timer) ? timer.iterationDuration : timer.duration;
  return length < FOREVER ? length : Infinity;
}

/** The time on the bar. A reversed timer counts its own time from the end, while the bar runs backwards. */
export function timeOf(timer: Timer): number {
  if (isEndless(timer)) return timer.iterationCurrentTime;
  const time = Math.max(timer.currentTime, 0);
  return timer.reversed ? timer.duration - time : time;
}

/** Shows the time at a fraction of the bar. */
export function seekTo(timer: Timer, fraction: number): void {
  const length = lengthOf(timer);
  if (!isEndless(timer)) {
    timer.seek(length * (timer.reversed ? 1 - fraction : fraction));
    return;
  }
  timer.seek(timeShowing(timer, length * clamp(fraction, MARGIN, 1 - MARGIN)));
}
