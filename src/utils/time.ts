import { globals, noop } from '../base/settings.js';
import { Timer } from '../timer/timer.js';
import type { Callback } from '../timer/types.js';

/** Calls a function in the engine's next frame. */
export const sync = (callback: Callback<Timer> = noop): Timer =>
  new Timer({ duration: globals.timeScale, delay: 0, loop: 0, onComplete: callback }).resume();

/**
 * Wraps a function that makes a timer, so that each call reverts the timer of the last call and
 * carries on from its iteration, progress and direction.
 */
export function keepTime<Args extends unknown[], Made>(
  create: (...args: Args) => Made,
): (...args: Args) => Made extends void ? () => void : Made {
  let previous: Timer | undefined;
  return (...args) => {
    const kept = previous && {
      _iteration: previous.currentIteration,
      _elapsed: previous._time - previous._startOf(previous._iteration),
      _length: previous.iterationDuration,
      _reversed: previous.reversed,
    };
    previous?.revert();
    const made = create(...args);
    previous = made instanceof Timer ? made : undefined;
    if (previous && kept) {
      const scale = kept._elapsed > 0 ? previous.iterationDuration / kept._length || 1 : 1;
      const start = previous._startOf(kept._iteration);
      previous._reversed = kept._reversed;
      previous.seek(start + kept._elapsed * scale, true).resetTime();
    }
    return (made ?? noop) as Made extends void ? () => void : Made;
  };
}

/** A promise that resolves when a timer completes. */
export const promisify = (timer: Pick<Timer, 'then'>): Promise<void> => timer.then();
