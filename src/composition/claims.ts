// Who has each property of each target. Nothing is ever stored on a target itself.
import type { Target } from '../targets/types.js';
import { rootOf } from '../timer/parent.js';
import type { Timer } from '../timer/timer.js';
import { type Animated, Silence, type TrackTarget } from '../tracks/track.js';
import type { Layer } from './stack.js';

/** What can own properties: an animation, a timeline, a stack of animations that add, or a drag. */
export interface Owner {
  /** Its tracks that write a property of a target, the one with the last word last. */
  _tracksOn(target: Target, property: string): TrackTarget[];
}

/**
 * An owner's hold on its properties. Letting go empties the claim instead of visiting each target, so it takes
 * constant time and no target keeps another alive.
 */
export class Claim {
  /** Whether another has taken some of its properties. */
  _lost = false;
  /** Whether it has left a property to another until the tween on it begins. */
  _yielded = false;

  constructor(public _owner?: Owner) {}
}

/** An animation or timeline. Only this folder reads or writes its `_claimed`. */
export interface Claimant extends Timer {
  _claimed?: Claim;
}

/** An animation, with the state that only this folder reads or writes. */
export interface Composable extends Animated, Claimant, Owner {
  /** Its places in stacks. */
  _layers: Layer[] | undefined;
  /** Whether any tween of those stacks may run at the same time as another. */
  _overlaps: boolean;
  /** Says that others may have written over what it shows. */
  _invalidate(): void;
}

/** Stands for every property that has no claim of its own. */
const OTHERS = '';

// Most targets have one owner, and need no more than its claim.
const claims = /* @__PURE__ */ new WeakMap<Target, Claim | Map<string, Claim>>();

/** Who last claimed a property of a target, unless they have let go. */
export function ownerOf(target: Target, property: string): Owner | undefined {
  const held = claims.get(target);
  return (held instanceof Map ? (held.get(property) ?? held.get(OTHERS)) : held)?._owner;
}

/** The track that has the last word on a property of a target, unless `asker` is its owner. */
export function rivalOn(target: Target, property: string, asker?: Owner): TrackTarget | undefined {
  const owner = ownerOf(target, property);
  return owner && owner !== asker ? owner._tracksOn(target, property).at(-1) : undefined;
}

/** Gives a property of a target to a claim. Returns who had it, if that was someone else. */
export function assign(target: Target, property: string, claim: Claim): Owner | undefined {
  let held = claims.get(target);
  if (held === claim) return;
  if (!(held instanceof Map)) {
    if (!held?._owner) return void claims.set(target, claim);
    claims.set(target, (held = new Map([[OTHERS, held]])));
  }
  const previous = (held.get(property) ?? held.get(OTHERS))?._owner;
  held.set(property, claim);
  return previous === claim._owner ? undefined : previous;
}

/**
 * Takes a property of a target for a claim that starts after `wait`. An animation or timeline left with nothing to
 * write ends as replaced.
 */
export function takeOver(target: Target, property: string, claim: Claim, wait = Infinity): void {
  const losers = assign(target, property, claim)?._tracksOn(target, property);
  if (losers?.length) replace(losers, wait);
}

/** Apart from `takeOver`, whose every call would otherwise allocate for this closure. */
function replace(losers: TrackTarget[], wait: number): void {
  // Tweens that are still waiting, and start later, take the property back when they begin.
  const startLater = losers.every(
    ({ _track: { _animation: animation } }) => -animation._time > wait && (animation._parent || !animation.paused),
  );
  for (const { _track: track, _index: index } of losers) {
    const root: Claimant = rootOf(track._animation);
    const claim = root._claimed;
    if (startLater) {
      if (claim) claim._yielded = true;
      continue;
    }
    if (claim) claim._lost = true;
    track._mark(index, Silence.Replaced, true);
    if (!root._cancelled && !root.completed && !track._hasWork() && !root._hasWork()) root._stop('replaced');
  }
}

/** Lets go of all the properties that an animation or timeline holds. Returns whether it held any. */
export function letGo(claimant: Claimant): boolean {
  const claim = claimant._claimed;
  if (claim) claimant._claimed = claim._owner = undefined;
  return !!claim;
}
