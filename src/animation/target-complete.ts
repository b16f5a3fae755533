import { INSTANT } from '../base/settings.js';
import { isMirrored } from '../timer/time-map.js';
import { numberAt } from '../tracks/per-target.js';
import { Silence } from '../tracks/track.js';
import type { Animation } from './animation.js';

/** Calls `onTargetComplete` for each target whose last tween ended in this frame, in the order they ended. */
export function notifyTargets(animation: Animation): void {
  const { iterationDuration: length, duration, targets } = animation;
  const mirrored = isMirrored(animation, animation.iterationCount - 1);
  const ended: [time: number, index: number][] = [];
  for (let index = 0; index < targets.length; index++) {
    let rest = Infinity;
    for (const track of animation._tracks) {
      if (track._is(index, Silence.Removed)) continue;
      const idle = mirrored
        ? numberAt(track._start, index)
        : length - numberAt(track._tweenAt(index, length)._end, index);
      rest = Math.min(rest, idle);
    }
    const time = Math.max(duration - rest, INSTANT);
    if (rest < Infinity && animation._previousTime < time && time <= animation._time) ended.push([time, index]);
  }
  ended
    .sort((a, b) => a[0] - b[0])
    .every(([, index]) =>
      animation._emit(() => animation.onTargetComplete!(targets[index], animation._firstIndex + index, animation)),
    );
}
