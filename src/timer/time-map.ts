import { attempt } from '../base/report.js';
import { FOREVER, INSTANT } from '../base/settings.js';
import type { EasingFunction } from '../eases/types.js';
import { clamp } from '../math/number.js';

/** All that decides what a timer shows at a time. The functions here are pure. */
export interface Timing {
  duration: number;
  iterationDuration: number;
  iterationCount: number;
  _loopDelay: number;
  _reversed: boolean;
  _alternate: boolean;
  _ease?: EasingFunction;
}

/** The length of all iterations and the pauses between them; never zero and never infinite. */
export function totalDuration({ iterationDuration, iterationCount, _loopDelay: loopDelay }: Timing): number {
  return clamp((iterationDuration + loopDelay) * iterationCount - loopDelay || 0, INSTANT, FOREVER);
}

/** Which iteration a time falls in. The pause after an iteration belongs to it. */
export function iterationAt(timing: Timing, time: number): number {
  if (timing.iterationCount <= 1 || time <= 0) return 0;
  const passed = Math.floor(Math.min(time, FOREVER) / (timing.iterationDuration + timing._loopDelay || INSTANT));
  return Math.min(passed, Math.ceil(timing.iterationCount) - 1);
}

/** Whether an iteration runs from its end to its start. */
export const isMirrored = (timing: Timing, iteration: number): boolean =>
  timing._reversed !== (timing._alternate && iteration % 2 === 1);

/** The time within its iteration that is shown at a time. */
export function localTimeAt(timing: Timing, time: number, iteration = iterationAt(timing, time)): number {
  const length = timing.iterationDuration;
  const elapsed =
    time >= timing.duration
      ? length
      : clamp(iteration ? time - iteration * (length + timing._loopDelay) : time, 0, length);
  const local = isMirrored(timing, iteration) ? length - elapsed : elapsed;
  return timing._ease && length
    ? length * clamp(attempt(timing._ease, local / length) ?? local / length, 0, 1) || 0
    : local;
}
