import { globals } from '../base/settings.js';
import type { Spring } from '../eases/spring.js';
import { localTimeAt } from '../timer/time-map.js';
import { itemAt, numberAt, withItem, withNumber } from './column.js';
import type { Row, Track } from './track.js';

/** The interval over which a speed is measured, in seconds. */
export const MOMENT = 1e-6;

/** Starts a row's spring at the speed of the running tween that it replaces. */
export function carryVelocity({ _track: rival, _row: rivalRow }: Row, track: Track, row: number, spring: Spring): void {
  const animation = track._animation;
  const running = rival._animation;
  const root = running._root();
  const form = itemAt(track._form, row);
  if (root.paused || animation.parent || track._composition !== 'replace' || typeof form === 'object') return;
  if (itemAt(rival._form, rivalRow) !== form || numberAt(track._start, row)) return;

  const positionAt = (time: number): number => {
    const local = localTimeAt(running, time);
    const at = rival._segmentAt(rivalRow, local);
    const from = numberAt(at._from, rivalRow);
    return from + (numberAt(at._to, rivalRow) - from) * at._progressAt(rivalRow, local);
  };
  const step = MOMENT * 1000 * globals.timeScale * root._speed * (root !== running && root.backwards ? -1 : 1);
  const speed = (positionAt(running._time + step) - positionAt(running._time)) / MOMENT / animation._speed;
  const to = numberAt(track._to, row);
  // An ease scales a distance, so a spring that is already at its goal needs a token one to swing on.
  const distance = to - numberAt(track._from, row) || 1e-7;
  const ease = spring._launch(speed / distance);
  if (!ease) return;
  track._from = withNumber(track._from, row, animation.targets.length, to - distance);
  track._ease = withItem(track._ease, row, animation.targets.length, ease);
  animation._continues = true;
}
