import { globals } from '../base/settings.js';
import type { Spring } from '../eases/spring.js';
import { lerp } from '../math/number.js';
import { rootOf } from '../timer/parent.js';
import { localTimeAt } from '../timer/time-map.js';
import { itemAt, numberAt, withItem, withNumber } from '../tracks/per-target.js';
import type { Track, TrackTarget } from '../tracks/track.js';

/** The interval over which a speed is measured, in seconds. */
export const MOMENT = 1e-6;

/** Starts a target's spring at the speed of the running tween that it replaces. Returns whether it could. */
export function carryVelocity(rival: TrackTarget, track: Track, index: number, spring: Spring): boolean {
  const { _track: other, _index: otherIndex } = rival;
  const animation = track._animation;
  const running = other._animation;
  const root = rootOf(running);
  const format = itemAt(track._format, index);
  if (root.paused || animation._parent || track._composition !== 'replace' || typeof format === 'object') return false;
  if (itemAt(other._format, otherIndex) !== format || numberAt(track._start, index)) return false;

  const numberAtTime = (time: number): number => {
    const local = localTimeAt(running, time);
    const tween = other._tweenAt(otherIndex, local);
    return lerp(numberAt(tween._from, otherIndex), numberAt(tween._to, otherIndex), tween._easedAt(otherIndex, local));
  };
  const step = MOMENT * 1000 * globals.timeScale * root._speed * (root !== running && root.backwards ? -1 : 1);
  const speed = (numberAtTime(running._time + step) - numberAtTime(running._time)) / MOMENT / animation._speed;
  const to = numberAt(track._to, index);
  // An ease scales a distance, so a spring that is already at its goal needs a token one to swing on.
  const distance = to - numberAt(track._from, index) || 1e-7;
  const ease = spring._launch(speed / distance);
  if (!ease) return false;
  track._from = withNumber(track._from, index, animation.targets.length, to - distance);
  track._ease = withItem(track._ease, index, animation.targets.length, ease);
  return true;
}
