import { INSTANT } from '../base/settings.js';
import type { Target } from '../targets/types.js';
import { positionAt, type Scale } from '../timer/time-map.js';
import type { Timer } from '../timer/timer.js';
import { itemAt, numberAt } from '../tracks/per-target.js';
import { type Animated, Silence, type Track, type TrackTarget } from '../tracks/track.js';
import type { Value } from '../values/quantity.js';
import { composedValue } from './additive.js';
import { Claim, type Claimant, type Composable, letGo, type Owner, rivalOn, takeOver } from './claims.js';
import { indexOf } from './free.js';
import { Layer } from './stack.js';
import { TimedStack } from './timed-stack.js';

/** Tweens on a timeline count as begun from this much before their delay, so that rounding cannot hide its start. */
const MARGIN = 1e-9;

const composes = (layer: Layer): boolean => layer._track._composition !== 'none' && layer._isLive();

/** Composition for a timeline: every tween of it, and of those synced into it, by target and property. */
export class TimelineStacks implements Owner {
  /** Each target's stacks. One that a single animation has to itself needs none yet, and most stay so. */
  private _byTarget = new Map<Target, Animated | TimedStack[]>();
  /** The targets of tracks being added that took their start value from the tween before them. */
  private _continuing = new Map<Track, Set<number>>();

  constructor(private _timeline: Claimant) {}

  /** The stacks of a target, if it has a tween yet. */
  private _stacksOf(target: Target): TimedStack[] | undefined {
    const held = this._byTarget.get(target);
    if (!held || Array.isArray(held)) return held;
    const stacks: TimedStack[] = [];
    this._byTarget.set(target, stacks);
    this._stack(stacks, held, indexOf(held, target));
    return stacks;
  }

  /** The stack of a property of a target, if that has a tween yet. */
  _stackOf(target: Target, property: string): TimedStack | undefined {
    const stacks = this._stacksOf(target);
    return stacks && find(stacks, property);
  }

  _tracksOn(target: Target, property: string): TrackTarget[] {
    const layers = this._stackOf(target, property)?._layers;
    return layers?.some(composes) ? layers : [];
  }

  /** The last tween on a track's property that starts by a time. Given no time, the one before the track itself. */
  _before(track: Track, index: number, time?: number): Layer | undefined {
    const stack = this._stackOf(track._animation.targets[index], itemAt(track._property, index));
    if (!stack) return;
    const layers = stack._layers;
    let level =
      (time === undefined ? layers.findIndex((layer) => layer._track === track) : stack._levelAt(time) + 1) - 1;
    while (level >= 0 && !composes(layers[level])) level--;
    return level < 0 ? undefined : layers[level];
  }

  /** Notes that a target of a track being added carries on from the tween before it, through its own delay. */
  _continue(track: Track, index: number): void {
    this._continuing.set(track, (this._continuing.get(track) ?? new Set<number>()).add(index));
  }

  /** The value that a layer, with those it adds to, has at a time on the timeline. */
  _valueAt(layer: Layer, time: number): Value {
    const positionOf = ({ _track: { _animation: animation }, _zero: zero }: Layer) =>
      positionAt(animation, time === zero ? INSTANT : (time - zero) * rateOf(animation));
    return composedValue(layer, time, positionOf, false);
  }

  /** Adds an animation that is a child of this timeline, or of one synced into it, and takes its properties. */
  _add(animation: Animated): void {
    const { targets, _tracks: tracks } = animation;
    for (let index = 0; index < targets.length; index++) {
      const stacks = this._stacksOf(targets[index]);
      if (stacks) this._stack(stacks, animation, index);
      else this._byTarget.set(targets[index], animation);
    }
    if (this._continuing.size) this._continuing.clear();
    for (let at = 0; at < tracks.length; at++) {
      const track = tracks[at];
      for (let index = 0; index < targets.length; index++) {
        track._mark(index, Silence.Replaced, false);
        if (track._composition !== 'none' && !track._is(index, Silence.Removed))
          this._take(targets[index], itemAt(track._property, index), animation);
      }
    }
  }

  /** Takes a property for an animation. A free one that will be over before it starts is left to finish. */
  private _take(target: Target, property: string, animation: Animated): void {
    const claim = this._timeline._claimed;
    if (!claim) return;
    const rival = rivalOn(target, property, this)?._track._animation;
    const wait = rival && !rival.paused && !rival._parent ? this._zeroOf(animation) : 0;
    if (wait > 0 && rival!.duration - rival!._time <= wait) claim._yielded = true;
    else takeOver(target, property, claim);
  }

  /** Where an animation's time 0 falls. A synced one is driven from its time 0, whatever its delay. */
  private _zeroOf(animation: Timer): number {
    let zero = 0;
    for (let timer: Timer | undefined = animation; timer && timer !== this._timeline;) {
      if (timer._parent) zero += timer._offset + timer._delay / timer._speed;
      timer = timer._parent ?? timer._host;
    }
    return zero;
  }

  /** Puts one target of each of an animation's tracks on that target's stacks. */
  private _stack(stacks: TimedStack[], animation: Animated, index: number): void {
    const nested = animation._parent !== this._timeline;
    const zero = this._zeroOf(animation);
    const rate = rateOf(animation);
    for (const track of animation._tracks) {
      const property = itemAt(track._property, index);
      const start = animation._reversed ? 0 : numberAt(track._start, index);
      let stack = find(stacks, property);
      if (!stack) stacks.push((stack = new TimedStack(this._timeline, property)));
      const layer = new Layer(stack, track, index);
      layer._zero = zero;
      layer._start = zero + start / rate;
      // How a nested timeline maps time is its own affair, so its tweens may be running at any time.
      layer._end = nested ? Infinity : zero + animation.duration / rate;
      // One that carries on holds its start value through its delay, which stops the tween before it there.
      const continues = this._continuing.size && this._continuing.get(track)?.has(index);
      layer._opens = continues ? -animation._delay - MARGIN : start;
      stack._filled ||= nested && animation._showsStart();
      stack._insert(layer, animation._offset);
    }
  }

  /** Takes every property, and rewrites those that others may have changed. With `again`, also those taken since. */
  _claim(again?: boolean): void {
    const timeline = this._timeline;
    const held = timeline._claimed;
    if (timeline._host || timeline.muted || (held && !(again && held._lost))) return;
    const claim = (timeline._claimed = held ?? new Claim(this));
    claim._lost = false;
    for (const target of this._byTarget.keys()) {
      for (const stack of this._stacksOf(target)!) {
        const layers = stack._layers;
        const lost = !held || layers.some((layer) => layer._track._is(layer._index, Silence.Replaced));
        if (!lost || !layers.some(composes)) continue;
        takeOver(target, stack._property, claim);
        for (const layer of layers) {
          const animation = layer._track._animation as Composable;
          layer._track._mark(layer._index, Silence.Replaced, false);
          if (animation._time >= layer._opens) stack._touch(layer);
        }
      }
    }
  }

  _release(): void {
    letGo(this._timeline);
  }

  /** Moves the times of all layers. */
  _scale(scale: Scale): void {
    for (const held of this._byTarget.values()) {
      for (const layer of Array.isArray(held) ? held.flatMap((stack) => stack._layers) : []) {
        layer._zero = scale(layer._zero);
        layer._start = scale(layer._start);
        layer._end = scale(layer._end);
        layer._reach = scale(layer._reach);
        if (layer._track._animation._parent === this._timeline) layer._opens = scale(layer._opens);
      }
    }
  }
}

/** How fast an animation's time runs on its timeline. A synced one is sought, so its own speed does not count. */
const rateOf = (animation: Timer): number => (animation._parent ? animation._speed : 1);

function find(stacks: TimedStack[], property: string): TimedStack | undefined {
  for (let at = 0; at < stacks.length; at++) if (stacks[at]._property === property) return stacks[at];
}
