import { Animation } from '../animation/animation.js';
import { BEFORE_START } from '../base/settings.js';
import { composedValue, type Layer } from '../composition/index.js';
import { runDeferredReads } from '../targets/deferred-reads.js';
import type { Target } from '../targets/types.js';
import { Span } from '../timeline/child-index.js';
import { Sync } from '../timeline/sync.js';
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

/** Gives a property's value at a timer's `currentTime`, or nothing while the timer leaves the property alone. */
export type Sampler = (time: number) => Value | undefined;

/** Where a timer is when `root`, which is it or plays it, is at a time. */
export function positionIn(root: Timer, timer: Timer, time: number): NestedPosition {
  if (timer === root) return positionAt(root, time);
  const parent = timer._parent;
  if (parent) {
    const outer = positionIn(root, parent, time);
    const waits = outer._time < 0 && (parent._host || !parent._reversed);
    const own = new Span(timer, 0)._timeAt(waits ? BEFORE_START : outer._localTime);
    return { ...positionAt(timer, own), _repeating: outer._repeating || outer._currentIteration > 0 };
  }
  // Of several children that drive it, the last that has started counts.
  const drivers = timer._host!.parent!._children.filter((child) => child instanceof Sync && child._synced === timer);
  const driver = (drivers.findLast((child) => positionIn(root, child, time)._time >= 0) ?? drivers[0]) as Sync;
  const outer = positionIn(root, driver, time);
  return { ...positionAt(timer, driver._syncedTime(outer._time)), _repeating: outer._repeating };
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
    const index = timer.targets.indexOf(target);
    const track = timer._tracks.findLast((each) => index >= 0 && itemAt(each._property, index) === property);
    if (!track || track._is(index, Silence.Removed)) return () => undefined;
    return (time) => ownValue({ _track: track, _index: index }, track._timeAt(positionAt(timer, time)));
  }
  const stack = timer instanceof Timeline ? timer._stacks._stackOf(target, property) : undefined;
  return (time) => {
    const positionOf = (layer: Layer): NestedPosition => positionIn(timer, layer._track._animation, time);
    const deciding = stack?._deciding(positionOf);
    const layer = deciding ?? stack?._layers.find((each) => each._isLive());
    if (!layer) return;
    const { _repeating: repeating, _currentIteration: iteration } = positionOf(layer);
    const showsStart = (layer._track._animation as Animation)._fills || repeating || (iteration && !stack!._layers[1]);
    if (deciding || showsStart) return composedValue(layer, positionAt(timer, time)._localTime, positionOf, true);
  };
}
