import { attempt } from '../base/report.js';
import { globals } from '../base/settings.js';
import { REST } from '../eases/oscillator.js';
import type { EasingFunction } from '../eases/types.js';
import { clamp, lerp, round, snap } from '../math/number.js';
import { excess, rangeOf, resist } from './range.js';
import type { DraggableState } from './state.js';
import type { Path } from './timers.js';

/** A throw goes as far as its speed would take it in this many milliseconds. */
const REACH = 150;

/** The part of a bounce in which it is still carried outwards. */
const OUTWARD_SHARE = 0.65;

/** Where a glide ends, how long it takes, and the way it goes. */
export type Plan = [goal: number, duration: number, path: Path];

/** Progress through an ease. One that throws or gives no number counts as linear. */
function easedBy(ease: EasingFunction, progress: number): number {
  const eased = attempt(ease, progress)!;
  return isFinite(eased) ? eased : progress;
}

/** A glide from one value straight to another. */
export const straight = (from: number, to: number, duration: number, ease: EasingFunction): Plan => [
  to,
  duration,
  (progress) => lerp(from, to, easedBy(ease, progress)),
];

/** The snap setting of an axis. */
export const snapOf = (state: DraggableState, index: number): number | number[] =>
  (index ? state.snapY : state.snapX) ?? 0;

/** The throw along one axis, from a position and at the draggable's present velocity. */
export function planThrow(state: DraggableState, index: number, from: number): Plan {
  const limits = rangeOf(state.containerBounds, index);
  const spring = index ? state.releaseYSpring : state.releaseXSpring;
  const reach = round(from + (index ? Math.sin : Math.cos)(state.angle) * state.velocity * REACH, 5);
  const goal = clamp(snap(reach, snapOf(state, index)), ...limits);
  const bounces = !state.hasReleaseSpring && state.releaseContainerFriction < 1 && excess(reach, limits);
  spring.velocity = state.velocity;
  if (Math.abs(goal - from) < 1e-4 && !bounces) return straight(from, goal, 0, spring.ease);
  if (state.hasReleaseSpring) return straight(from, goal, spring.settlingDuration, spring.ease);
  const duration = Math.max(spring.settlingDuration - REST * globals.timeScale, 0);
  if (!bounces) return straight(from, goal, duration, state.releaseEase);
  // Two moves add up: a quicker one past the limit, as far as friction lets it, and one back.
  const beyond = resist(reach, limits, state.releaseContainerFriction);
  const [, , out] = straight(from, beyond, duration, state.releaseEase);
  const [, , back] = straight(0, goal - beyond, duration, state.releaseEase);
  return [goal, duration, (progress) => out(Math.min(progress / OUTWARD_SHARE, 1)) + back(progress)];
}
