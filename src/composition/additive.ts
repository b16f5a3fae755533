// The arithmetic of `add` composition.
import { lerp } from '../math/number.js';
import type { Position } from '../timer/time-map.js';
import { itemAt, numberAt } from '../tracks/per-target.js';
import type { Tween } from '../tracks/tween.js';
import type { Value } from '../values/quantity.js';
import type { Layer } from './stack.js';

/** Says where a layer's animation is: now, or at some other time. */
export type PositionOf = (layer: Layer) => Position;

/** Where a layer's animation is now. */
export const present: PositionOf = (layer) => layer._track._animation;

/** What a target's numbers mean: their unit, or their mixer's shape. */
function shapeOf(tween: Tween, index: number): string | undefined {
  const format = itemAt(tween._format, index);
  return typeof format === 'object' ? format._shape : format;
}

/** Adds a target's numbers at a local time, multiplied by `sign`, to `sums`. */
function accumulate(sums: number[], tween: Tween, index: number, time: number, sign: number): void {
  const progress = tween._easedAt(index, time);
  const format = itemAt(tween._format, index);
  if (typeof format !== 'object')
    sums[0] += sign * lerp(numberAt(tween._from, index), numberAt(tween._to, index), progress);
  else
    for (let at = 0; at < format._to.length; at++)
      sums[at] = (sums[at] ?? 0) + sign * lerp(format._from[at], format._to[at], progress);
}

/**
 * The value of a layer, plus, if it adds, how far those below it still are from their goals. `now` is the time on
 * the stack's timeline.
 */
export function composedValue(layer: Layer, now: number, positionOf: PositionOf, modified: boolean): Value {
  const { _track: track, _index: index } = layer;
  const layers = layer._stack._layers;
  const time = track._timeAt(positionOf(layer));
  const tween = track._tweenAt(index, time);
  let offsets: number[] | undefined;
  let unlike = '';
  for (let level = layer._level; level && layers[level]._track._composition === 'add';) {
    const below = layers[--level];
    const { _track: lower, _index: lowerIndex } = below;
    if (below._reach <= now) break;
    if (!below._isLive()) continue;
    const shape = shapeOf(tween, index);
    const shown = lower._timeAt(positionOf(below));
    const final = lower._finalTime();
    const current = lower._tweenAt(lowerIndex, shown);
    const last = lower._tweenAt(lowerIndex, final);
    if (shapeOf(current, lowerIndex) === shape && shapeOf(last, lowerIndex) === shape) {
      accumulate((offsets ??= [0]), current, lowerIndex, shown, 1);
      accumulate(offsets, last, lowerIndex, final, -1);
    } else unlike += ` + ${lower._valueAt(lowerIndex, shown)} - ${lower._valueAt(lowerIndex, final)}`;
  }
  const modifier = modified ? itemAt(tween._modifier, index) : undefined;
  const value = tween._mix(index, tween._easedAt(index, time), modifier, offsets?.some(Boolean) ? offsets : undefined);
  // Offsets in other units are left to the browser to add.
  const sum = unlike && `calc(${value}${unlike})`;
  return sum && itemAt(track._writer, index)?._accepts?.(sum) ? sum : value;
}
