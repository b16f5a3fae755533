import { FOREVER } from '../base/settings.js';
import type { Timer } from '../timer/timer.js';
import type { ElementStates } from './element-states.js';
import { noteLayoutsAround } from './registry.js';

/** Starts the exits of some elements, or turns them back. Returns the animations to wait for. */
export function setLeaving(members: ElementStates[], isLeaving: boolean): Timer[] {
  const changed = new Set(members.filter((member) => member._isLeaving !== isLeaving));
  for (const member of changed) member._isLeaving = isLeaving;
  // A parent starts its children, with its stagger.
  for (const member of changed) if (!changed.has(member._parent!)) member._refresh();
  return members.flatMap((member) => member._exits).filter((run) => run.duration < FOREVER);
}

/** Plays the exits of some elements, and calls back when all have ended. Returns what calls off the callback. */
export function leave(members: ElementStates[], onGone: () => void): () => void {
  const runs = setLeaving(members, true);
  let isWanted = true;
  const finish = (): void => {
    if (!isWanted) return;
    if (runs.length) noteLayoutsAround(members[0]._element!);
    onGone();
  };
  if (runs.length) void Promise.all(runs.map((run) => run.ended)).then(finish);
  else finish();
  return () => void (isWanted = false);
}

/** The keys of a list, with those that have left it since `before` still after the ones that they followed. */
export function withLeavers<Key>(before: readonly Key[], now: readonly Key[]): Key[] {
  const present = new Set(now);
  const followers = new Map<Key | undefined, Key[]>();
  let leader: Key | undefined;
  for (const key of before) {
    if (present.has(key)) leader = key;
    else if (followers.has(leader)) followers.get(leader)!.push(key);
    else followers.set(leader, [key]);
  }
  return [...(followers.get(undefined) ?? []), ...now.flatMap((key) => [key, ...(followers.get(key) ?? [])])];
}
