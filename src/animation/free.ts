// Composition for animations that are on no timeline.
import type { Target } from '../targets/types.js';
import type { Animation } from './animation.js';
import { itemAt } from './column.js';
import { assign, type Claim, ownerOf, takeOver } from './owners.js';
import { Stack } from './stack.js';
import { type Row, RowState, type Track } from './track.js';

/** The rows of an animation that write a property of a target. */
export function rowsOn(animation: Animation, target: Target, property: string): Row[] {
  const { targets, _tracks: tracks } = animation;
  const row =
    targets[0] === target
      ? 0
      : (animation._rowOf ??= new Map(targets.map((each, index) => [each, index]))).get(target)!;
  // A loop, since `findLast` would allocate a closure for each tween that is replaced.
  let index = tracks.length - 1;
  while (index >= 0 && itemAt(tracks[index]._property, row) !== property) index--;
  const track = index >= 0 && tracks[index];
  return track && track._composition !== 'none' && !track._is(row, RowState.Silent)
    ? [{ _track: track, _row: row }]
    : [];
}

/** Whether a running free animation writes a property of a target, and will have ended within a time. */
export function endsWithin(time: number, target: Target, property: string): boolean {
  const rival = time > 0 && ownerOf(target, property)?._rowsOn(target, property).at(-1)?._track._animation;
  return !!rival && !rival.paused && !rival.parent && rival.duration - rival._time <= time;
}

/** Adds a row to the free animations already moving its property, or starts a stack for it. */
function addRow(track: Track, row: number, target: Target, property: string): void {
  const owner = ownerOf(target, property);
  const rows = owner?._rowsOn(target, property) ?? [];
  const isStacked = owner instanceof Stack && rows.length;
  const stack: Stack = isStacked ? owner : new Stack();
  if (!isStacked) {
    const base = rows[0]?._track._animation === (owner as unknown) && rows[0]?._track !== track ? rows[0] : undefined;
    if (base) stack._push(base._track, base._row);
    (base ? assign : takeOver)(target, property, { _owner: stack });
  }
  if (!stack._entries.some((entry) => entry._track === track)) stack._push(track, row);
}

/** Makes an animation the owner of its properties. */
export function claimRows(animation: Animation, claim: Claim): void {
  const { targets, _moves: moves } = animation;
  const wait = Math.max(animation._delay && -animation._time, 0);
  // A rival's onPause may stop this animation meanwhile.
  for (let move = moves; move && claim._owner; move = move._next) takeOver(targets[0], move._name, claim, wait);
  if (moves) return;
  const tracks = animation._tracks;
  for (let row = 0; row < targets.length; row++) {
    for (let index = 0; index < tracks.length && claim._owner; index++) {
      const track = tracks[index];
      if (track._composition === 'none' || track._is(row, RowState.Removed)) continue;
      const property = itemAt(track._property, row);
      const composed = track._is(row, RowState.Composed) && !track._is(row, RowState.Evicted);
      if (track._composition === 'add') addRow(track, row, targets[row], property);
      else if (!composed) takeOver(targets[row], property, claim, wait);
      track._mark(row, RowState.Evicted, false);
    }
  }
}

/** Takes what is no longer needed off the stacks of an animation that has stopped. */
export function leaveStacks(animation: Animation): void {
  for (const { _stack: stack } of animation._entries ?? []) {
    const entries = stack._entries;
    const running = entries.some((entry) => entry._track._animation._ownership);
    // The last entry holds the goal, and a cancelled one the distance it never covered.
    stack._entries = entries.filter((entry) => {
      const { _track: track, _row: row } = entry;
      if (running && (!track._animation.completed || entry === entries.at(-1))) return true;
      track._mark(row, RowState.Composed, false);
      track._animation._entries!.delete(entry);
    });
    stack._entries.forEach((entry, index) => (entry._index = index));
  }
}
