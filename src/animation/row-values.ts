import { readValue } from '../targets/slots.js';
import type { Value } from '../values/quantity.js';
import { finalTime } from './additive.js';
import { itemAt, numberAt } from './column.js';
import { absolute, isRelative, setEndpoints } from './endpoints.js';
import type { Segment } from './segment.js';
import type { Row, Track } from './track.js';
import type { CustomValue } from './types.js';

/** The value that a row starts from when it is given none: what the tween before it leaves, or what is there now. */
function startValue(track: Track, row: number, rival: Row | undefined): Value {
  const { parent } = track._animation;
  let value: Value | undefined;
  if (parent) value = parent._lanes._inherit(track, row);
  else if (track._composition === 'add' && rival && !rival._track._animation.parent) {
    value = rival._track._valueAt(rival._row, finalTime(rival._track));
  }
  return value ?? readValue(track._target(row), track._name, itemAt(track._slot, row));
}

/**
 * Stores the two ends of one keyframe of a row. `before` is where the keyframe before it ends; without
 * one the target is read, but only if that is needed. Returns where this one ends, or nothing if its
 * goal was unusable, in which case it holds its start value.
 */
export function setValues(
  track: Track,
  row: number,
  segment: Segment,
  from: unknown,
  to: unknown,
  before: Value | undefined,
  rival: Row | undefined,
): Value | undefined {
  const slot = itemAt(track._slot, row);
  const name = track._name;
  if (from === undefined || to === undefined || isRelative(from)) before ??= startValue(track, row, rival);
  const start =
    (from === undefined ? from : absolute(name, from, before!, slot)) ?? before ?? startValue(track, row, rival);
  const goal =
    to === undefined
      ? before
      : (to as CustomValue | null)?._mixFrom
        ? (to as CustomValue)._mixFrom(start, slot, name)
        : absolute(name, to, start, slot);
  const instant = numberAt(segment._start, row) === numberAt(segment._end, row);
  const end = setEndpoints(segment, row, track._animation.targets.length, start, goal ?? start, slot, instant);
  return goal === undefined ? goal : end;
}
