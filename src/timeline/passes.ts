// How a timeline's children follow it through its passes.
import { BEFORE_START, INSTANT } from '../base/settings.js';
import { isMirrored } from '../timer/time-map.js';
import { flush } from '../targets/flush.js';
import type { Timeline } from './timeline.js';

/** A time just short of the end, from which going back does not cross a call that is at the end. */
const justBefore = (length: number): number => length * (1 - 1e-12);

/** Plays out the pass being left, calls `onLoop`, and sets the children up for the next. */
function leavePass(timeline: Timeline, iteration: number): boolean {
  const { iterationDuration: length, _localTime: local, _currentIteration: next } = timeline;
  const onward = next > iteration;
  const leavesAtEnd = onward !== isMirrored(timeline, iteration);
  const entersAtEnd = onward === isMirrored(timeline, next);
  const turnsAtStart = !leavesAtEnd && !entersAtEnd;
  timeline._localTime = leavesAtEnd ? length : 0;
  // A call at time 0 is heard on the way out again, so it is passed in silence on the way in.
  if (turnsAtStart && !timeline._sweep(2 * INSTANT, false)) return false;
  if (!timeline._sweep(timeline._localTime, turnsAtStart)) return false;
  flush();
  timeline._localTime = local;
  if (!timeline._emit(timeline.onLoop)) return false;
  if (!entersAtEnd) return timeline._sweep(BEFORE_START, true);
  // A call at the turning point has just fired, and is not to fire again on the way back.
  return timeline._sweep(leavesAtEnd ? Math.max(local, justBefore(length)) : length, true);
}

/** Brings the children to the timeline's position. Returns `false` if a callback moved the timeline meanwhile. */
export function followTimeline(timeline: Timeline, silent: boolean, lastIteration: number): boolean {
  const { iterationDuration: length, _currentIteration: iteration, _localTime: local, _time: time } = timeline;
  const cursor = timeline._index._cursor;
  // A reversed timeline starts at its end, and has crossed nothing to get there.
  if (cursor === BEFORE_START && time >= 0 && isMirrored(timeline, 0) && !lastIteration) timeline._sweep(length, true);
  timeline._drawn = false;
  if (iteration !== lastIteration && !silent && !leavePass(timeline, lastIteration)) return false;
  // When a frame falls exactly on a turning point, a call that is there has fired, and is left in silence.
  const hasTurned = iteration && timeline._alternate && isMirrored(timeline, iteration);
  if (hasTurned && timeline._index._cursor === length) {
    timeline._sweep(Math.max(local, justBefore(length)), true);
    if (local === length) return true;
  }
  const waits = time < 0 && (timeline._host || !timeline._reversed);
  return timeline._sweep(waits ? BEFORE_START : local, silent);
}
