import type { Animation } from '../animation/animation.js';
import { itemAt, numberAt, withItem, withNumber } from '../tracks/per-target.js';
import { MOMENT } from '../animation/velocity.js';
import { globals } from '../base/settings.js';
import type { Spring } from '../eases/spring.js';
import type { EasingFunction } from '../eases/types.js';
import { lerp } from '../math/number.js';

/** Changes the ease of a one-tween animation. */
export function setEase(animation: Animation, ease: EasingFunction): void {
  animation._tracks[0]._ease = ease;
}

/**
 * Aims a one-tween animation from the numbers it shows at a new one, by arithmetic alone. Returns
 * `false`, having done nothing, unless every target holds one number in this unit.
 */
export function redirect(animation: Animation, goal: number, unit: string): boolean {
  const { targets, _localTime: time } = animation;
  const tween = animation._tracks[0];
  const { _format: format, _from: from, _to: to } = tween;
  if (typeof format === 'object' || (unit && format !== unit)) return false;
  if (targets.length === 1) tween._from = lerp(numberAt(from, 0), numberAt(to, 0), tween._easedAt(0, time));
  else {
    const starts = (tween._from = typeof from === 'number' ? new Float64Array(targets.length) : from);
    for (let index = 0; index < targets.length; index++) {
      starts[index] = lerp(numberAt(from, index), numberAt(to, index), tween._easedAt(index, time));
    }
  }
  tween._to = goal;
  animation._invalidate();
  return true;
}

/** What the clock read when a running animation was last drawn. */
export const lastDrawn = (animation: Animation): number =>
  animation._anchorClock + (animation._time - animation._anchorTime) / animation.speed / globals.timeScale;

/** How fast each target of a running one-tween animation moves, in units a second. */
export function speedsOf({ targets, _tracks: [tween], _localTime: time }: Animation): number[] {
  return targets.map((_, index) => {
    const progress = tween._easedAt(index, time + MOMENT * 1000 * globals.timeScale) - tween._easedAt(index, time);
    return ((numberAt(tween._to, index) - numberAt(tween._from, index)) * progress) / MOMENT;
  });
}

/** Has the spring of a one-tween animation start at these speeds. */
export function launch({ _tracks: [tween] }: Animation, spring: Spring, speeds: number[]): void {
  // An ease scales a distance, so a spring that is already at its goal needs a token one to swing on.
  const distances = speeds.map(
    (speed, index) => numberAt(tween._to, index) - numberAt(tween._from, index) || (speed && 1e-7),
  );
  const goals = tween._to;
  speeds.forEach((speed, index) => {
    const mixesNumbers = typeof itemAt(tween._format, index) !== 'object';
    const ease = (speed && mixesNumbers && spring._launch(speed / distances[index])) || spring.ease;
    tween._from = withNumber(tween._from, index, speeds.length, numberAt(goals, index) - distances[index]);
    tween._ease = withItem(tween._ease, index, speeds.length, ease);
  });
}
