import type { Target } from '../targets/types.js';
import type { Animation } from './animation.js';
import { itemAt } from './column.js';
import { type Entry, Stack } from './stack.js';
import { RowState, type Track } from './track.js';

/**
 * Says who writes a property of some targets. Letting go empties the claim instead of visiting each
 * target, so it takes constant time and no target keeps another alive.
 */
export interface Claim {
  _owner?: Track | Stack;
  /** The row of each target of a track; made when first needed. */
  _rows?: Map<Target, number>;
}

/** A row of a track. */
export type Row = Pick<Entry, '_track' | '_row'>;

const claimsByProperty = /* @__PURE__ */ new Map<string, WeakMap<Target, Claim>>();

/** The claims on a property, by target. Nothing is ever stored on a target itself. */
export function claimsOn(property: string): WeakMap<Target, Claim> {
  let claims = claimsByProperty.get(property);
  if (!claims) claimsByProperty.set(property, (claims = new WeakMap()));
  return claims;
}

/** The row that has the last word behind a claim on a target. */
function lastRow(claim: Claim | undefined, target: Target): Row | undefined {
  const owner = claim?._owner;
  // Not `instanceof`, which would bring Stack into bundles that only ask who writes a property.
  if (!owner || '_entries' in owner) return owner?._entries.at(-1);
  const { targets } = owner._animation;
  const row =
    targets[0] === target ? 0 : (claim._rows ??= new Map(targets.map((each, index) => [each, index]))).get(target)!;
  return { _track: owner, _row: row };
}

/** The row that writes a property of a target now, if any does. */
export const ownerRow = (target: Target, property: string): Row | undefined =>
  lastRow(claimsOn(property).get(target), target);

/**
 * Takes a property of a target for a new claim, which starts after `wait`. An animation or timeline
 * left with nothing to write ends as replaced.
 */
export function takeOver(claims: WeakMap<Target, Claim>, target: Target, claim: Claim, wait: number): void {
  const previous = claims.get(target);
  claims.set(target, claim);
  if (!previous?._owner || previous._owner === claim._owner) return;
  for (const { _track: track, _row: row } of (previous._owner as Stack)._entries ?? [lastRow(previous, target)]) {
    const animation = track._animation;
    const root = animation._root();
    // One that is still waiting, and starts later, takes the property back when it begins.
    if (!root.paused && root === animation && -animation._time > wait) animation._release();
    else {
      track._mark(row, RowState.Evicted, true);
      root._evicted = true;
      if (!root._liveRows && !root._cancelled && !root.completed) root._stop('replaced');
    }
  }
}

/** Puts a row on a stack whose timeline has the row's animation start at `zero`. */
export function pushRow(
  stack: Stack,
  track: Track,
  row: number,
  zero: number,
  start: number,
  end: number,
  opens: number,
): void {
  stack._insert({
    _track: track,
    _row: row,
    _stack: stack,
    _index: 0,
    _zero: zero,
    _start: start,
    _end: end,
    _reach: end,
    _opens: opens,
  });
}

/** Adds a row to the free animations already moving its property, or starts a stack for it. */
function addRow(claims: WeakMap<Target, Claim>, track: Track, row: number): void {
  const target = track._target(row);
  const previous = claims.get(target);
  const owner = previous?._owner;
  let stack = owner instanceof Stack && !owner._clock ? owner : undefined;
  if (!stack) {
    stack = new Stack();
    if (owner && !(owner instanceof Stack)) {
      pushRow(stack, owner, lastRow(previous, target)!._row, 0, 0, Infinity, -Infinity);
      claims.delete(target);
    }
    takeOver(claims, target, (stack._owner = stack), Infinity);
  }
  if (!stack._entries.some((entry) => entry._track === track)) pushRow(stack, track, row, 0, 0, Infinity, -Infinity);
}

/** Makes an animation that is on no timeline the owner of its properties. Returns its claims. */
export function claimTracks(animation: Animation): Claim[] {
  const { targets } = animation;
  const wait = Math.max(animation._delay && -animation._time, 0);
  return animation._tracks.map((track) => {
    const claim: Claim = { _owner: track };
    let claims: WeakMap<Target, Claim> | undefined;
    for (let row = 0; row < targets.length && track._composition !== 'none'; row++) {
      if (track._is(row, RowState.Removed)) continue;
      if (!claims || typeof track._property !== 'string') claims = claimsOn(itemAt(track._property, row));
      const composed = track._is(row, RowState.Composed) && !track._is(row, RowState.Evicted);
      track._mark(row, RowState.Evicted, false);
      if (track._composition === 'add') addRow(claims, track, row);
      else if (!composed) takeOver(claims, targets[row], claim, wait);
    }
    return claim;
  });
}

/** Takes what is no longer needed off the stacks of an animation that has stopped. */
export function leaveStacks(animation: Animation): void {
  for (const { _stack: stack } of animation._entries ?? []) {
    const entries = stack._entries;
    const running = entries.some((entry) => entry._track._animation._claims);
    // The last entry holds the goal, and a cancelled one the distance it never covered.
    stack._entries = entries.filter((entry) => {
      const { _track: track, _row: row } = entry;
      if (running && (!track._animation.completed || entry === entries.at(-1))) return true;
      track._mark(row, RowState.Composed, false);
      track._animation._entries!.delete(entry);
    });
    stack._renumber();
  }
}
