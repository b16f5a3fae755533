// Composition for animations that are on no timeline.
import { FOREVER } from '../base/settings.js';
import type { Target } from '../targets/types.js';
import { rootOf } from '../timer/parent.js';
import { itemAt } from '../tracks/per-target.js';
import { type Animated, Silence, type Track, type TrackTarget } from '../tracks/track.js';
import { assign, Claim, type Claimant, type Composable, letGo, ownerOf, rivalOn, takeOver } from './claims.js';
import { Stack } from './stack.js';

const indexes = /* @__PURE__ */ new WeakMap<Target[], Map<Target, number>>();

/** Where a target comes among those of an animation. */
export function indexOf({ targets }: Animated, target: Target): number {
  if (targets[0] === target) return 0;
  if (!indexes.has(targets)) indexes.set(targets, new Map(targets.map((each, index) => [each, index])));
  return indexes.get(targets)!.get(target)!;
}

/** The track of an animation that writes a property of a target, as a list. */
export function tracksOn(animation: Animated, target: Target, property: string): TrackTarget[] {
  const tracks = animation._tracks;
  const index = indexOf(animation, target);
  for (let at = tracks.length - 1; at >= 0; at--) {
    const track = tracks[at];
    if (itemAt(track._property, index) !== property) continue;
    return track._composition === 'none' || track._is(index, Silence.Lost) ? [] : [{ _track: track, _index: index }];
  }
  return [];
}

/** Adds a track to the free animations already moving a property, or starts a stack for it. */
function addToStack(track: Track, index: number, target: Target, property: string): void {
  const owner = ownerOf(target, property);
  const [rival] = owner?._tracksOn(target, property) ?? [];
  const isStacked = owner instanceof Stack && rival;
  const stack = isStacked ? owner : new Stack();
  if (!isStacked) {
    const addsToRival = rival && rival._track._animation === (owner as unknown) && rival._track !== track;
    if (addsToRival) stack._push(rival._track, rival._index);
    (addsToRival ? assign : takeOver)(target, property, new Claim(stack));
  }
  if (!stack._layers.some((layer) => layer._track === track)) stack._push(track, index);
}

/** Gives up a property that has gone to an endless loop, which taking it back would stop for good. Returns whether it did. */
function leaveToLoop(track: Track, index: number, claim: Claim): boolean {
  const rival = rivalOn(track._animation.targets[index], itemAt(track._property, index), claim._owner);
  const loop = rival && track._composition === 'replace' && rootOf(rival._track._animation);
  if (!loop || !loop.began || loop.paused || loop.duration < FOREVER) return false;
  track._mark(index, Silence.Replaced, true);
  return (claim._lost = true);
}

function takeProperties(animation: Composable, claim: Claim, sparesLoops = false): void {
  const { targets, _tracks: tracks } = animation;
  const wait = Math.max(animation._delay && -animation._time, 0);
  for (let index = 0; index < targets.length; index++) {
    // A rival's onPause may stop this animation meanwhile.
    for (let at = 0; at < tracks.length && claim._owner; at++) {
      const track = tracks[at];
      if (track._composition === 'none' || track._is(index, Silence.Removed)) continue;
      const property = itemAt(track._property, index);
      const wasReplaced = track._is(index, Silence.Replaced);
      if (sparesLoops && leaveToLoop(track, index, claim)) continue;
      if (track._composition === 'add') addToStack(track, index, targets[index], property);
      else if (wasReplaced || !track._is(index, Silence.Composed)) takeOver(targets[index], property, claim, wait);
      if (!wasReplaced) continue;
      track._mark(index, Silence.Replaced, false);
      if (animation._time > 0) animation._invalidate();
    }
  }
}

/** Makes a free animation the owner of its properties. With `again`, also of those taken from it since. */
export function claimProperties(animation: Composable, again?: boolean): void {
  const held = animation._claimed;
  if (animation._parent || animation._host || animation.muted || (held && !(again && held._lost))) return;
  const claim = (animation._claimed = held ?? new Claim(animation));
  claim._lost = false;
  takeProperties(animation, claim);
}

/** Takes the properties that an animation, or its timeline, had left to others while it was waiting. */
export function claimAtBegin(animation: Composable): void {
  const root: Claimant = rootOf(animation);
  const claim = root._claimed;
  if (!claim?._yielded) return;
  animation._invalidate();
  if (root === animation) {
    claim._yielded = false;
    takeProperties(animation, claim, true);
  } else takeUnlost(animation, claim);
}

function takeUnlost({ _tracks: tracks, targets }: Animated, claim: Claim): void {
  for (const track of tracks) {
    targets.forEach((target, index) => {
      if (!claim._owner || track._composition === 'none' || track._is(index, Silence.Lost)) return;
      if (!leaveToLoop(track, index, claim)) takeOver(target, itemAt(track._property, index), claim);
    });
  }
}

/** Lets go of a free animation's properties, and takes what is no longer needed off its stacks. */
export function releaseProperties(animation: Composable): void {
  if (letGo(animation) && animation._layers) for (const layer of [...animation._layers]) layer._stack._prune();
}
