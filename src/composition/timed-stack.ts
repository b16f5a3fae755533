import { countUpTo } from '../math/search.js';
import type { Timer } from '../timer/timer.js';
import { Silence } from '../tracks/track.js';
import { type PositionOf, present } from './additive.js';
import { type Layer, Stack } from './stack.js';

const startOf = (layer: Layer): number => layer._start;

const hasBegun = (layer: Layer, positionOf: PositionOf): boolean =>
  positionOf(layer)._time >= layer._opens && layer._isLive();

/** A timeline's stack for one property of one target. The latest tween that has begun decides the value. */
export class TimedStack extends Stack {
  /** No layer above this level has begun. */
  private _ceiling = 0;
  /** Whether a tween that was synced in shows its start value. */
  _filled = false;
  /** Whether each tween has the property to itself from when its delay starts until its animation ends. */
  private _takesTurns = true;

  constructor(
    private _timeline: Timer,
    public _property: string,
  ) {
    super();
  }

  /** The level of the last layer that starts at or before a time, or -1. */
  _levelAt(time: number): number {
    return countUpTo(this._layers, time, startOf) - 1;
  }

  /** Puts a layer in its place. Its animation's delay starts at `offset`. */
  _insert(layer: Layer, offset: number): void {
    const layers = this._layers;
    const place = this._levelAt(layer._start) + 1;
    const follows = place === layers.length && !(place && layers[place - 1]._reach > offset);
    if (this._takesTurns && !(follows && layer._end < Infinity && layer._track._composition === 'replace')) {
      this._takesTurns = false;
      for (const each of layers) each._overlap();
    }
    if (!this._takesTurns) layer._overlap();
    this._ceiling = layers.length;
    if (place < layers.length) layers.splice(place, 0, layer);
    else layers.push(layer);
    for (let level = place; level < layers.length; level++) {
      layers[level]._level = level;
      layers[level]._reach = Math.max(layers[level]._end, level && layers[level - 1]._reach);
    }
    // A lone tween writes for itself.
    if (layers.length === 1) return;
    layers[+!place]._compose();
    layer._compose();
    // A start value that is already showing may no longer be the one that should.
    if (this._filled) this._touch(layer);
  }

  override _touch(layer: Layer): void {
    if (layer._level > this._ceiling) this._ceiling = layer._level;
    super._touch(layer);
  }

  override _flush(): void {
    // Only the outermost timeline's stacks decide values; the inner ones give start values to later children.
    if (this._timeline._host) return;
    const layers = this._layers;
    while (this._ceiling >= 0 && !hasBegun(layers[this._ceiling], present)) this._ceiling--;
    const deciding = this._deciding(present, this._ceiling);
    const layer = deciding ?? layers.find((each) => each._isLive());
    if (!layer) return;
    if (deciding || layer._track._animation._showsStart()) return this._show(layer, this._timeline._localTime);
    if (!layer._track._is(layer._index, Silence.Replaced)) layer._track._restore(layer._index);
  }

  /** The layer that decides the value, unless none has begun. */
  _deciding(positionOf: PositionOf, ceiling = this._layers.length - 1): Layer | undefined {
    const layers = this._layers;
    let level = ceiling;
    while (level >= 0 && !hasBegun(layers[level], positionOf)) level--;
    if (level < 0) return;
    let deciding = layers[level];
    // A tween with composition `none` cuts nothing short: once it has ended, those that outlast it show again.
    while (level && layers[level]._track._composition === 'none') {
      const isOver = positionOf(deciding)._time >= deciding._track._animation.duration;
      if (!isOver || layers[--level]._reach <= deciding._end) break;
      if (layers[level]._end > deciding._end && hasBegun(layers[level], positionOf)) deciding = layers[level];
    }
    return deciding;
  }
}
