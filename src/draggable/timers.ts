import { noop } from '../base/settings.js';
import { PLAIN } from '../base/options.js';
import { Timer } from '../timer/timer.js';
import type { TimerParams } from '../timer/types.js';

/** A timer that takes no loop, delay or callback from the defaults. */
export const plainTimer = (parameters: TimerParams): Timer =>
  new Timer({
    ...PLAIN,
    onBegin: noop,
    onBeforeUpdate: noop,
    onUpdate: noop,
    onPause: noop,
    onComplete: noop,
    ...parameters,
  });

/** A value for each progress from 0 to 1. */
export type Path = (progress: number) => number;

/** A value on its way somewhere. The timer only keeps time: the draggable's frame does the writing. */
export interface Glide {
  _timer: Timer;
  _path: Path;
  _goal: number;
}

/** Starts a glide. */
export const startGlide = (goal: number, duration: number, path: Path): Glide => ({
  _timer: plainTimer({ duration }).resume(),
  _path: path,
  _goal: goal,
});

/** Where a glide is now. With `skip`, it ends at once. */
export function valueOf({ _timer: timer, _path: path, _goal: goal }: Glide, skip: boolean): number {
  if (skip) timer.complete();
  return timer.completed ? goal : path(timer.progress);
}
