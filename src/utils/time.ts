import { globals, noop } from '../base/settings.js';
import { Timer } from '../timer/timer.js';
import type { Callback } from '../timer/types.js';

/** Calls a function in the engine's next frame. */
export const sync = (callback: Callback<Timer> = noop): Timer =>
  new Timer({ duration: globals.timeScale, delay: 0, loop: 0, onComplete: callback }).resume();

/** Takes a new timer to where an old one was. */
export type CarryOn = (timer: Timer) => void;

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

/**
 * Wraps a function that makes a timer, so that each call reverts the timer of the last call and
 * carries on from its iteration, progress and direction.
 */
export function keepTime<Args extends unknown[], Made>(
  create: (...args: Args) => Made,
): (...args: Args) => Made extends void ? () => void : Made {
  let previous: Timer | undefined;
  return (...args) => {
    const carryOn = previous && rememberTime(previous);
    previous?.revert();
    const made = create(...args);
    previous = made instanceof Timer ? made : undefined;
    if (previous) carryOn?.(previous);
    return (made ?? noop) as Made extends void ? () => void : Made;
  };
}

/** A promise that resolves when a timer completes. */
export const promisify = (timer: Pick<Timer, 'then'>): Promise<void> => timer.then();
