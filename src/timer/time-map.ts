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

/** Gives a time its place after a stretch. */
export type Scale = (time: number) => number;

/** The length of all iterations and the pauses between them; never zero and never infinite. */
export function totalDuration({ iterationDuration, iterationCount, _loopDelay: loopDelay }: Timing): number {
  // Any number of instants is still an instant.
  const period = (iterationDuration > INSTANT ? iterationDuration : 0) + loopDelay;
  return clamp(period * iterationCount - loopDelay || 0, INSTANT, FOREVER);
}

/** Whether an iteration runs from its end to its start. */
export const isMirrored = (timing: Timing, iteration: number): boolean =>
  timing._reversed !== (timing._alternate && iteration % 2 === 1);

/** A time, and where it falls. */
export interface Position {
  _time: number;
  /** The pause after an iteration belongs to it. */
  _currentIteration: number;
  /** The time shown within the iteration. */
  _localTime: number;
}

/** Works out where a position's time falls. It fills in a record, since a returned number would be allocated. */
export function locate(timing: Timing, position: Position): void {
  const { iterationDuration: length, iterationCount: count } = timing;
  const time = position._time;
  const period = length + timing._loopDelay || INSTANT;
  const iteration =
    count > 1 && time > 0 ? Math.min(Math.floor(Math.min(time, FOREVER) / period), Math.ceil(count) - 1) : 0;
  // The plus unboxes it: a choice between a stored number and a computed one would allocate the latter.
  const elapsed =
    time >= timing.duration ? +length : Math.min(Math.max(iteration ? time - iteration * period : time, 0), length);
  position._currentIteration = iteration;
  position._localTime = isMirrored(timing, iteration) ? length - elapsed : elapsed;
  if (timing._ease && length) {
    const progress = position._localTime / length;
    position._localTime = length * clamp(attempt(timing._ease, progress) ?? progress, 0, 1) || 0;
  }
}

/** Where a time falls. */
export function positionAt(timing: Timing, time: number): Position {
  const position = { _time: time, _currentIteration: 0, _localTime: 0 };
  locate(timing, position);
  return position;
}

/** The time within its iteration that is shown at a time. */
export const localTimeAt = (timing: Timing, time: number): number => positionAt(timing, time)._localTime;
