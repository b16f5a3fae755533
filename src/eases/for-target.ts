import type { CurveEase } from './curves.js';
import { parseEase } from './parse.js';
import type { Spring } from './spring.js';
import type { EasingFunction, EasingParam } from './types.js';

/** What an `ease` parameter means for a target. A function is an ease, unless it answers the target with one. */
export function easeGivenTo(given: unknown, target: object, index: number, targets: object[]): unknown {
  try {
    const answer = typeof given === 'function' && !(given as CurveEase)._curve && given(target, index, targets, null);
    if (typeof answer === 'string' ? /^(?!NaN)[a-z]/i.test(answer) : typeof answer === 'function' || answer?._attach)
      return answer;
  } catch {
    // An ease is entitled to choke on a target.
  }
  return given;
}

/** A spring as it is, since it also brings a duration; any other ease as a function. */
export const springOrEase = (ease: unknown): EasingFunction | Spring =>
  (ease as Spring | undefined)?._attach ? (ease as Spring) : parseEase(ease as EasingParam);
