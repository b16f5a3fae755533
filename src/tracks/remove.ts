import { propertyOf } from '../targets/properties.js';
import type { Target } from '../targets/types.js';
import { itemAt } from './per-target.js';
import { type Animated, Silence } from './track.js';

/** Stops an animation writing to these targets, or to one property of them. Returns whether that emptied it. */
export function removeTargets(animation: Animated, targets: Set<Target>, name?: string): boolean {
  let removed = false;
  let left = false;
  for (const track of animation._tracks) {
    animation.targets.forEach((target, index) => {
      if (targets.has(target) && (!name || propertyOf(target, name) === itemAt(track._property, index))) {
        track._mark(index, Silence.Removed, true);
        removed = true;
      }
      left ||= !track._is(index, Silence.Removed);
    });
  }
  return removed && !left;
}
