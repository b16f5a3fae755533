import { INSTANT } from '../base/settings.js';
import { isMirrored } from '../timer/time-map.js';
import type { Animation } from './animation.js';
import { numberAt } from './column.js';
import { RowState } from './track.js';

/** Calls `onTargetComplete` for each target whose last tween ended in this frame, in the order they ended. */
export function notifyTargets(animation: Animation): void {
  const { iterationDuration: length, duration, targets } = animation;
  const mirrored = isMirrored(animation, animation.iterationCount - 1);
  const ended: [time: number, row: number][] = [];
  for (let row = 0; row < targets.length; row++) {
    let rest = Infinity;
    for (const track of animation._tracks) {
      if (track._is(row, RowState.Removed)) continue;
      const idle = mirrored ? numberAt(track._start, row) : length - numberAt(track._segmentAt(row, length)._end, row);
      rest = Math.min(rest, idle);
    }
    const time = Math.max(duration - rest, INSTANT);
    if (rest < Infinity && animation._time - animation.deltaTime < time && time <= animation._time)
      ended.push([time, row]);
  }
  ended
    .sort((a, b) => a[0] - b[0])
    .every(([, row]) =>
      animation._emit(() => animation.onTargetComplete!(targets[row], animation._firstIndex + row, animation)),
    );
}
