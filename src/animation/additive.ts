// The arithmetic of `add` composition.
import { FOREVER, INSTANT } from '../base/settings.js';
import { lerp } from '../math/number.js';
import { localTimeAt } from '../timer/time-map.js';
import type { Value } from '../values/quantity.js';
import { itemAt, numberAt } from './column.js';
import type { Segment } from './segment.js';
import type { Entry } from './stack.js';
import { RowState, type Track } from './track.js';

/** The local time that a row's animation comes to rest at; the end of an iteration if it never does. */
export function finalTime({ _animation: animation }: Track): number {
  return animation.duration < FOREVER ? localTimeAt(animation, Infinity) : animation.iterationDuration;
}

/** The local time that an entry shows now or, given a time on its timeline, then. */
const timeOf = ({ _track: track, _zero: zero }: Entry, at: number | undefined): number =>
  at === undefined
    ? track._animation._timeFor(track)
    : localTimeAt(track._animation, at === zero ? INSTANT : at - zero);

/** What a row's numbers mean: its unit, or its mixer's shape. */
function shapeOf(segment: Segment, row: number): string | undefined {
  const form = itemAt(segment._form, row);
  return typeof form === 'object' ? form._shape : form;
}

/** Adds a row's numbers at a local time, multiplied by `sign`, to `sums`. */
function accumulate(sums: number[], segment: Segment, row: number, time: number, sign: number): void {
  const progress = segment._progressAt(row, time);
  const form = itemAt(segment._form, row);
  if (typeof form !== 'object')
    sums[0] += sign * lerp(numberAt(segment._from, row), numberAt(segment._to, row), progress);
  else
    for (let index = 0; index < form._to.length; index++)
      sums[index] = (sums[index] ?? 0) + sign * lerp(form._from[index], form._to[index], progress);
}

/**
 * The value of an entry, plus, if it adds, how far those below it still are from their goals.
 * Given a time on the stack's timeline, it is the value then, and without a modifier.
 */
export function composedValue(entry: Entry, at?: number): Value {
  const { _track: track, _row: row, _stack: stack } = entry;
  const entries = stack._entries;
  const now = at ?? stack._clock?._localTime ?? 0;
  const time = timeOf(entry, at);
  const segment = track._segmentAt(row, time);
  const shape = shapeOf(segment, row);
  let offsets: number[] | undefined;
  let unlike = '';
  for (let index = entry._index; index && entries[index]._track._composition === 'add';) {
    const below = entries[--index];
    const { _track: lower, _row: lowerRow } = below;
    if (below._reach <= now) break;
    if (lower._is(lowerRow, RowState.Removed)) continue;
    const shown = timeOf(below, at);
    const final = finalTime(lower);
    const present = lower._segmentAt(lowerRow, shown);
    const last = lower._segmentAt(lowerRow, final);
    if (shapeOf(present, lowerRow) === shape && shapeOf(last, lowerRow) === shape) {
      accumulate((offsets ??= [0]), present, lowerRow, shown, 1);
      accumulate(offsets, last, lowerRow, final, -1);
    } else unlike += ` + ${lower._valueAt(lowerRow, shown)} - ${lower._valueAt(lowerRow, final)}`;
  }
  const modifier = at === undefined ? itemAt(segment._modifier, row) : undefined;
  const value = segment._mix(
    row,
    segment._progressAt(row, time),
    modifier,
    offsets?.some(Boolean) ? offsets : undefined,
  );
  // Offsets in other units are left to the browser to add.
  const sum = unlike && `calc(${value}${unlike})`;
  return sum && itemAt(track._slot, row)?._accepts?.(sum) ? sum : value;
}
