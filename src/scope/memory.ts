import type { Timer } from '../timer/timer.js';

/** Takes a new timer to where an old one was. */
export type CarryOn = (timer: Timer) => void;

/** What the `addOnce` and `keepTime` calls of one constructor left for its next run, in call order. */
export interface Memory {
  _entries: (CarryOn | true)[];
  /** How many such calls the present run has made. */
  _calls: number;
}

/** Notes a timer's iteration, progress and direction. */
export function rememberTime(timer: Timer): CarryOn {
  const { currentIteration, iterationDuration, reversed } = timer;
  const elapsed = timer._time - timer._startOf(currentIteration);
  return (next) => {
    const scale = (elapsed > 0 && next.iterationDuration / iterationDuration) || 1;
    next._reversed = reversed;
    next.seek(next._startOf(currentIteration) + elapsed * scale, true).resetTime();
  };
}
