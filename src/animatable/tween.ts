import type { Animation } from '../animation/animation.js';
import { itemAt, numberAt } from '../animation/column.js';
import { soloEase } from '../animation/solo.js';
import { MOMENT } from '../animation/velocity.js';
import { globals } from '../base/settings.js';
import type { Spring } from '../eases/spring.js';
import type { EasingFunction } from '../eases/types.js';
import { lerp } from '../math/number.js';

/** Changes the ease of a one-tween animation. */
export function setEase(animation: Animation, ease: EasingFunction): void {
  animation._tracks[0]._ease = ease;
  animation._solo = soloEase(animation);
}

/**
 * Aims a one-tween animation from the numbers it shows at a new one, by arithmetic alone. Returns
 * `false`, having done nothing, unless every target holds one number in this unit.
 */
export function redirect(animation: Animation, goal: number, unit: string): boolean {
  const { targets, _localTime: time } = animation;
  const tween = animation._tracks[0];
  const { _form: form, _from: from, _to: to } = tween;
  if (typeof form === 'object' || (unit && form !== unit)) return false;
  if (targets.length === 1) tween._from = lerp(numberAt(from, 0), numberAt(to, 0), tween._progressAt(0, time));
  else {
    const starts = (tween._from = typeof from === 'number' ? new Float64Array(targets.length) : from);
    for (let row = 0; row < targets.length; row++) {
      starts[row] = lerp(numberAt(from, row), numberAt(to, row), tween._progressAt(row, time));
    }
  }
  tween._to = goal;
  animation._shownTime = NaN;
  return true;
}

/** What the clock read when a running animation was last drawn. */
export const lastDrawn = (animation: Animation): number =>
  animation._anchorClock + (animation._time - animation._anchorTime) / animation.speed / globals.timeScale;

/** How fast each target of a running one-tween animation moves, in units a second. */
export function speedsOf({ targets, _tracks: [tween], _localTime: time }: Animation): number[] {
  return targets.map((_, row) => {
    const progress = tween._progressAt(row, time + MOMENT * 1000 * globals.timeScale) - tween._progressAt(row, time);
    return ((numberAt(tween._to, row) - numberAt(tween._from, row)) * progress) / MOMENT;
  });
}

/** Has the spring of a one-tween animation start at these speeds. */
export function launch({ _tracks: [tween] }: Animation, spring: Spring, speeds: number[]): void {
  // An ease scales a distance, so a spring that is already at its goal needs a token one to swing on.
  const distances = speeds.map(
    (speed, row) => numberAt(tween._to, row) - numberAt(tween._from, row) || (speed && 1e-7),
  );
  tween._from = Float64Array.from(distances, (distance, row) => numberAt(tween._to, row) - distance);
  tween._ease = speeds.map(
    (speed, row) =>
      (speed && typeof itemAt(tween._form, row) !== 'object' && spring._launch(speed / distances[row])) || spring.ease,
  );
}
