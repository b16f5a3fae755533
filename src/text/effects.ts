import { attempt } from '../base/report.js';
import type { Timer } from '../timer/timer.js';
import type { TextSplitter } from './splitter.js';
import type { SplitEffect } from './types.js';

/** Timers are told by their shape, so that splitting text does not bring in the engine. */
type Made = Partial<Timer> | undefined;

/** Wraps an effect so that each timer it makes carries on from the last. The result gives its own cleanup. */
export function keepingTime(effect: SplitEffect): (splitter: TextSplitter) => (splitter: TextSplitter) => void {
  let resume: ((timer: Timer) => void) | undefined;
  return (splitter) => {
    const made = attempt(effect, splitter) as Made;
    if (made?.seek) resume?.(made as Timer);
    return () => {
      if (typeof made === 'function') attempt(made, splitter);
      else if (made?.revert) {
        const { currentTime, iterationDuration, reversed } = made as Timer;
        resume = (timer) => {
          if (timer.reversed !== reversed) timer.alternate();
          timer.seek(currentTime * (timer.iterationDuration / iterationDuration || 1), true);
        };
        made.revert();
      }
    };
  };
}
