import { SELDOM_CHANGED } from '../base/settings.js';
import type { Target } from '../targets/types.js';
import { itemAt } from '../tracks/per-target.js';
import { Silence, type Track, type TrackTarget } from '../tracks/track.js';
import { enqueue, type PendingWrite, valueQueue } from '../targets/flush.js';
import { composedValue, present } from './additive.js';
import type { Composable, Owner } from './claims.js';

/** One target of one track, in a stack. The times are those of the stack's timeline, if it has one. */
export class Layer implements TrackTarget {
  /** Its place in the stack. */
  _level = 0;
  /** Its place among its animation's layers, once it is composed. */
  _place: number | undefined = undefined;
  /** Where its animation's time 0, its first tween and its animation's end fall. */
  _zero = SELDOM_CHANGED;
  _start = SELDOM_CHANGED;
  _end = SELDOM_CHANGED;
  /** The latest end at or below it, which bounds the search for tweens still running. */
  _reach = SELDOM_CHANGED;
  /** Its animation's time from which it counts as begun. */
  _opens = SELDOM_CHANGED;

  constructor(
    public _stack: Stack,
    public _track: Track,
    public _index: number,
  ) {
    this._reach = Infinity;
  }

  /** Whether it still counts. */
  _isLive(): boolean {
    return !this._track._is(this._index, Silence.Removed);
  }

  /** Hands its writing over to its stack. */
  _compose(): void {
    const animation = this._track._animation as Composable;
    this._track._mark(this._index, Silence.Composed, true);
    this._place ??= (animation._layers ??= []).push(this) - 1;
  }

  /** Notes that its value may depend on other layers even while it runs. */
  _overlap(): void {
    (this._track._animation as Composable)._overlaps = true;
  }

  /** Leaves its track to write for itself. */
  _leave(): void {
    const animation = this._track._animation as Composable;
    const last = animation._layers!.pop()!;
    if (last !== this) animation._layers![(last._place = this._place!)] = last;
    this._track._mark(this._index, Silence.Composed, false);
    animation._invalidate();
  }
}

/**
 * Has the stacks that an animation is in work out their values again, in the next flush. One that `goesOn` from a time
 * inside it to a later one need not ask them if their tweens take turns. Returns the silences that hold for this draw.
 */
export function touchStacks(animation: Composable, goesOn: boolean): Silence {
  if (goesOn && !animation._overlaps) return Silence.Lost;
  const layers = animation._layers!;
  for (let at = 0; at < layers.length; at++) layers[at]._stack._touch(layers[at]);
  return Silence.Any;
}

/**
 * The tweens that share one property of one target, in the order they start. Its value depends only on the time
 * that each of them shows, never on the order in which they were drawn.
 */
export class Stack implements Owner, PendingWrite {
  _queued = false;
  _layers: Layer[] = [];

  _tracksOn(_target: Target, property: string): TrackTarget[] {
    const [first] = this._layers;
    return first && itemAt(first._track._property, first._index) === property ? this._layers : [];
  }

  /** Puts a track of a free animation on top. */
  _push(track: Track, index: number): void {
    const layer = new Layer(this, track, index);
    layer._level = this._layers.push(layer) - 1;
    layer._overlap();
    layer._compose();
  }

  /** Drops the layers that are no longer needed, after one of their animations has stopped. */
  _prune(): void {
    const layers = this._layers;
    const running = layers.some((layer) => (layer._track._animation as Composable)._claimed);
    // The top layer holds the goal, and a cancelled one the distance it never covered.
    this._layers = layers.filter((layer) => {
      if (running && (!layer._track._animation.completed || layer === layers.at(-1))) return true;
      layer._leave();
    });
    this._layers.forEach((layer, level) => (layer._level = level));
  }

  /** Notes that a layer's time has changed. */
  _touch(_layer: Layer): void {
    enqueue(valueQueue, this);
  }

  _flush(): void {
    const layers = this._layers;
    let top = layers.length - 1;
    while (top >= 0 && !layers[top]._isLive()) top--;
    if (top >= 0) this._show(layers[top], 0);
  }

  /** Writes the value of a layer and those that it adds to, unless the property was taken from it. */
  protected _show(layer: Layer, now: number): void {
    const { _track: track, _index: index } = layer;
    if (track._is(index, Silence.Replaced)) return;
    const tween = track._tweenAt(index, track._timeAt(track._animation));
    track._write(tween, index, composedValue(layer, now, present, true), true);
  }
}
