import type { Layer } from '../composition/index.js';
import { runDeferredReads } from '../targets/deferred-reads.js';
import { itemAt, numberAt } from '../tracks/per-target.js';
import { Silence, type Track, type TrackTarget } from '../tracks/track.js';
import type { Tween } from '../tracks/tween.js';
import { parseQuantity, type Value } from '../values/quantity.js';
import { readValue } from '../writers/choose-writer.js';
import type { Writer } from '../targets/writer.js';
import type { Animation } from './animation.js';
import { absolute, isRelative, setEndpoints } from './endpoints.js';
import type { Keyframe } from './keyframes.js';
import type { CustomValue } from './types.js';

/** Whether a property's first keyframe depends on the value that the property has by then. */
export const needsPresentValue = ({ from, to }: Keyframe): boolean =>
  from === undefined || to === undefined || isRelative(from);

/** The value that a target has when a track starts: what the tween before it leaves, or what is there now. */
function presentValue(track: Track, index: number, before: TrackTarget | undefined): Value {
  const { targets, _parent: parent, _offset: offset } = track._animation as Animation;
  const writer = itemAt(track._writer, index);
  if (!before) return readValue(targets[index], track._name, writer);
  if (writer?._isWaiting?.()) runDeferredReads();
  const { _track: earlier, _index: earlierIndex } = before;
  // To add to a tween is to start from its goal.
  return track._composition === 'add'
    ? earlier._valueAt(earlierIndex, earlier._finalTime())
    : parent!._stacks._valueAt(before as Layer, offset);
}

/** Whether all that a keyframe does is to set a value at once, so that its start value never shows. */
const onlySets = (track: Track, index: number, { from, to }: Keyframe): boolean =>
  !track._animation._parent &&
  !track._next &&
  !numberAt(track._end, index) &&
  from === undefined &&
  (typeof to === 'number' || (typeof to === 'string' && !isRelative(to))) &&
  track._composition !== 'add';

/** A number means pixels, also where a stylesheet has centred an element by a percentage. */
const inPixels = (to: unknown, start: Value, writer: Writer | undefined): unknown =>
  writer?._isWaiting && `${start}`.endsWith('%') && /^([-+]=)?[-\d.]+$/.test(to as string) ? to + writer._unit!() : to;

/** Bare numbers take the unit that the tween before them leaves, as they would take that of an inline style. */
function inUnitBefore(track: Track, index: number, { from, to }: Keyframe, before: TrackTarget): unknown {
  const areBare = typeof from === 'number' && typeof to === 'number' && itemAt(track._writer, index)?._element;
  const unit = areBare && parseQuantity(presentValue(track, index, before))?._unit;
  return unit ? from + unit : from;
}

/**
 * Stores the two ends of each keyframe of one target, whose function values have been called. It starts from
 * `present` if that is given, or else from where `before` leaves it; the page is read only if need be.
 */
export function setValues(
  track: Track,
  index: number,
  keyframes: Keyframe[],
  before: TrackTarget | undefined,
  present?: Value,
): void {
  const { _name: name } = track;
  const size = track._animation.targets.length;
  const writer = itemAt(track._writer, index);
  const first = keyframes[0];
  let value = present;
  if (writer?._readForSetting && onlySets(track, index, first)) value = writer._readForSetting(first.to as Value);
  else if (needsPresentValue(first)) value ??= presentValue(track, index, before);
  let tween: Tween | undefined = track;
  for (let position = 0; tween && position < keyframes.length; position++, tween = tween._next) {
    const { from: given, to } = keyframes[position];
    const from = before && !position ? inUnitBefore(track, index, first, before) : given;
    if (to === undefined || isRelative(from)) value ??= presentValue(track, index, before);
    const start =
      (from === undefined ? from : absolute(name, from, value!, writer)) ?? value ?? presentValue(track, index, before);
    const isRead = !position && !before && from === undefined;
    const goal =
      to === undefined
        ? value
        : typeof to === 'object' && (to as CustomValue | null)?._mixFrom
          ? (to as CustomValue)._mixFrom(start, writer, name)
          : absolute(name, isRead ? inPixels(to, start, writer) : to, start, writer);
    const instant = numberAt(tween._start, index) === numberAt(tween._end, index);
    const end = setEndpoints(tween, index, size, start, goal ?? start, writer, instant);
    // An unusable goal holds the start value.
    if (goal !== undefined) value = end;
    if (keyframes.length > 1) continue;
    if (goal === undefined) track._mark(index, Silence.Removed, true);
    else if (isRead && writer?._warnIfPointless && `${end}` === start && to !== undefined && !instant)
      writer._warnIfPointless();
  }
}
