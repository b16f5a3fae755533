// How long a timer can go without a frame.
import type { Animation } from '../animation/animation.js';
import { noop } from '../base/settings.js';
import { drivesStranger, playedBy } from '../reader/index.js';
import { isMirrored, positionAt } from '../timer/time-map.js';
import type { Timer } from '../timer/timer.js';

const isGiven = (callback: unknown): boolean => !!callback && callback !== noop;

function callsEveryFrame(timer: Timer): boolean {
  const { onUpdate, onBeforeUpdate, onRender, onTargetComplete, _cues: cues } = timer as Animation;
  return [onUpdate, onBeforeUpdate, onRender, onTargetComplete, cues].some(isGiven) || drivesStranger(timer);
}

/**
 * How much of a timer's own time can pass before script has something to do, in it or in what it plays.
 * @param direction 1 while its time goes forwards, and -1 while it goes back.
 * @param scripted The animations that still write for themselves.
 */
export function quietTime(timer: Timer, scripted: Set<Timer>, time: number, direction: number): number {
  const { duration, iterationDuration: length } = timer;
  const needsFrames = (each: Timer): boolean => scripted.has(each) || callsEveryFrame(each);
  // Whether it has begun or completed can be read from any timer but a timeline's own child.
  const matters = (each: Timer): boolean =>
    !each.muted &&
    (!each._parent ||
      needsFrames(each) ||
      [each.onBegin, each.onLoop, each.onComplete].some(isGiven) ||
      playedBy(each).length > 0);
  if (time < 0) return direction > 0 ? -time : Infinity;
  if (time > duration) return direction < 0 ? time - duration : Infinity;
  if (needsFrames(timer) || !time) return 0;

  let quiet = direction > 0 ? duration - time : time;
  const children = playedBy(timer).filter(matters);
  if (!children.length && !isGiven(timer.onLoop)) return quiet;
  if (children.length && timer._ease) return 0;
  const { _currentIteration: iteration, _localTime: local } = positionAt(timer, time);
  const start = timer._startOf(iteration);
  const isBetweenPasses = time > start + length;
  const edge = direction > 0 ? timer._startOf(iteration + 1) : isBetweenPasses ? start + length : start;
  quiet = Math.min(quiet, Math.abs(edge - time));
  const inward = isMirrored(timer, iteration) ? -direction : direction;
  for (const child of isBetweenPasses ? [] : children) {
    const rate = child._parent ? child._speed : child.duration / duration;
    const own = child._parent ? (local - child._offset) * rate - child._delay : local * rate;
    quiet = Math.min(quiet, quietTime(child, scripted, own, inward) / rate);
  }
  return quiet;
}
