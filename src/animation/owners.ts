import type { Target } from '../targets/types.js';
import { type Row, RowState } from './track.js';

/** An animation, the lanes of a timeline, or a stack of free animations. */
export interface Owner {
  /** Its rows that write a property of a target, the one with the last word last. */
  _rowsOn(target: Target, property: string): Row[];
}

/**
 * Says who writes some properties of some targets. Letting go empties the claim instead of visiting
 * each target, so it takes constant time and no target keeps another alive.
 */
export interface Claim {
  _owner?: Owner;
}

/** Stands for every property that has no claim of its own. */
const REST = '';

// Nothing is ever stored on a target itself. Most have one owner, and need no more than its claim.
const claims = /* @__PURE__ */ new WeakMap<Target, Claim | Map<string, Claim>>();

/** Who last claimed a property of a target, unless they have let go. */
export function ownerOf(target: Target, property: string): Owner | undefined {
  const held = claims.get(target);
  return (held instanceof Map ? (held.get(property) ?? held.get(REST)) : held)?._owner;
}

/** Gives a property of a target to a claim. Returns who had it, if that was someone else. */
export function assign(target: Target, property: string, claim: Claim): Owner | undefined {
  let held = claims.get(target);
  if (held === claim) return;
  if (!(held instanceof Map)) {
    if (!held?._owner) return void claims.set(target, claim);
    claims.set(target, (held = new Map([[REST, held]])));
  }
  const previous = (held.get(property) ?? held.get(REST))?._owner;
  held.set(property, claim);
  return previous === claim._owner ? undefined : previous;
}

/**
 * Takes a property of a target for a claim that starts after `wait`. An animation or timeline left
 * with nothing to write ends as replaced.
 */
export function takeOver(target: Target, property: string, claim: Claim, wait = Infinity): void {
  const rows = assign(target, property, claim)?._rowsOn(target, property);
  if (rows?.length) evict(rows, wait);
}

/** Apart from `takeOver`, whose every call would otherwise allocate for this closure. */
function evict(rows: Row[], wait: number): void {
  // Tweens that are still waiting, and start later, take the property back when they begin.
  const later = rows.every(
    ({ _track: { _animation: animation } }) => -animation._time > wait && (animation.parent || !animation.paused),
  );
  for (const { _track: track, _row: row } of rows) {
    const root = track._animation._root();
    if (later) root._yielded = true;
    else {
      track._mark(row, RowState.Evicted, true);
      root._evicted = true;
      if (!root._liveRows && !root._cancelled && !root.completed) root._stop('replaced');
    }
  }
}
