import type { FunctionValue } from '../animation/types.js';
import { attempt } from '../base/report.js';
import { globals } from '../base/settings.js';
import { easeGivenTo, springOrEase } from '../eases/for-target.js';
import type { Spring } from '../eases/spring.js';
import type { EasingFunction } from '../eases/types.js';
import type { DOMTarget } from '../targets/types.js';
import { timeOr } from '../base/options.js';
import type { LayoutAnimationTimingsParams } from './types.js';

/** When and how one element moves. */
export interface Timing {
  delay: number;
  duration: number;
  ease: EasingFunction | Spring;
}

/** What a function value is called with. */
export type Place = [element: DOMTarget, index: number, list: DOMTarget[]];

/** The timings that apply when none are given. */
export const defaultTimings = (): Required<LayoutAnimationTimingsParams> => ({
  duration: 350 * globals.timeScale,
  delay: 0,
  ease: 'inOut(3.5)',
});

/** A value, or what a function gives in its place. */
export const valueAt = (given: unknown, place: Place): unknown =>
  typeof given === 'function' ? attempt(given as FunctionValue<unknown, DOMTarget>, ...place, null) : given;

/** An element's timing. A spring sets its own duration. */
export function timingAt(given: LayoutAnimationTimingsParams, place: Place): Timing {
  const ease = springOrEase(easeGivenTo(given.ease, ...place));
  return {
    delay: timeOr('delay', valueAt(given.delay, place)),
    duration:
      (ease as Spring).settlingDuration ??
      timeOr('duration', valueAt(given.duration, place), defaultTimings().duration as number),
    ease,
  };
}
