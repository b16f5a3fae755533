import { propertyOf } from '../targets/slots.js';
import type { Target } from '../targets/types.js';
import type { Animation } from './animation.js';
import { itemAt } from './column.js';
import { RowState } from './track.js';

/** Stops an animation writing to these targets, or to one property of them. Returns whether that emptied it. */
export function removeRows(animation: Animation, targets: Set<Target>, name?: string): boolean {
  let removed = false;
  let left = false;
  for (const track of animation._tracks) {
    animation.targets.forEach((target, row) => {
      if (targets.has(target) && (!name || propertyOf(target, name) === itemAt(track._property, row))) {
        track._mark(row, RowState.Removed, true);
        removed = true;
      }
      left ||= !track._is(row, RowState.Removed);
    });
  }
  return removed && !left;
}
