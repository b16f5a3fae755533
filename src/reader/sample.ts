import { Animation } from '../animation/animation.js';
import { BEFORE_START } from '../base/settings.js';
import { composedValue, indexOf, type Layer } from '../composition/index.js';
import { runDeferredReads } from '../targets/deferred-reads.js';
import type { Target } from '../targets/types.js';
import { Span } from '../timeline/child-index.js';
import type { Sync } from '../timeline/sync.js';
import { Timeline } from '../timeline/timeline.js';
import { type Position, positionAt } from '../timer/time-map.js';
import type { Timer } from '../timer/timer.js';
import { itemAt } from '../tracks/per-target.js';
import { Silence, type TrackTarget } from '../tracks/track.js';
import type { Value } from '../values/quantity.js';

/** A position, and whether any timeline around it is past the first pass of a loop. */
interface NestedPosition extends Position {
  _repeating?: boolean;
}

/** Gives a property's value when a timer is at a position, or nothing while the timer leaves the property alone. */
export type Sampler = (position: Position) => Value | undefined;

/** The children that drive a synced timer, the one added last first. */
export function driversOf(timer: Timer): Sync[] {
  const drivers: Sync[] = [];
  for (let driver = timer._host!.parent!._syncs!.get(timer); driver; driver = driver._earlier) drivers.push(driver);
  return drivers;
}

/** Where a timer is when `root`, which is it or plays it, is at a position. */
function positionIn(root: Timer, timer: Timer, position: Position): NestedPosition {
  if (timer === root) return position;
  const parent = timer._parent;
  // Of several children that drive it, the last that has started counts.
  const player =
    parent ?? driversOf(timer).find((each) => !each._earlier || positionIn(root, each, position)._time >= 0)!;
  const outer = positionIn(root, player, position);
  const waits = outer._time < 0 && (player._host || !player._reversed);
  const own: NestedPosition = positionAt(
    timer,
    parent
      ? new Span(timer, 0)._timeAt(waits ? BEFORE_START : outer._localTime)
      : (player as Sync)._syncedTime(outer._time),
  );
  own._repeating = outer._repeating || outer._currentIteration > 0;
  return own;
}

/** Where a timer is at a time into a pass that runs forwards: its first, or a later one. */
export function positionInPass(timer: Timer, time: number, repeating: boolean): Position {
  const { iterationDuration: length, _ease: ease } = timer;
  const position = positionAt(
    {
      duration: length,
      iterationDuration: length,
      iterationCount: 1,
      _loopDelay: 0,
      _reversed: false,
      _alternate: false,
      _ease: ease,
    },
    time,
  );
  position._currentIteration = +repeating;
  return position;
}

function ownValue({ _track: track, _index: index }: TrackTarget, time: number): Value {
  const tween = track._tweenAt(index, time);
  return tween._mix(index, tween._easedAt(index, time), itemAt(tween._modifier, index));
}

/**
 * Reads what an animation or timeline shows on a property of a target, named by `propertyOf`, at any time. It writes
 * nothing, moves nothing and calls nothing back.
 */
export function samplerOf(timer: Timer, target: Target, property: string): Sampler {
  runDeferredReads();
  if (timer instanceof Animation) {
    const index = indexOf(timer, target);
    const track = timer._tracks.findLast((each) => index >= 0 && itemAt(each._property, index) === property);
    if (!track || track._is(index, Silence.Removed)) return () => undefined;
    return (position) => ownValue({ _track: track, _index: index }, track._timeAt(position));
  }
  const stack = timer instanceof Timeline ? timer._stacks._stackOf(target, property) : undefined;
  return (position) => {
    const positionOf = (layer: Layer): NestedPosition => positionIn(timer, layer._track._animation, position);
    const deciding = stack?._deciding(positionOf);
    const layer = deciding ?? stack?._layers.find((each) => each._isLive());
    if (layer && (deciding || (layer._track._animation as Animation)._fills || positionOf(layer)._repeating))
      return composedValue(layer, position._localTime, positionOf, true);
  };
}
