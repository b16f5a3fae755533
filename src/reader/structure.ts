import { Animation } from '../animation/animation.js';
import { itemAt, numberAt } from '../tracks/per-target.js';
import type { TrackTarget } from '../tracks/track.js';
import { NEVER, type Tween as TrackTween } from '../tracks/tween.js';
import type { EasingFunction } from '../eases/types.js';
import { Sync } from '../timeline/sync.js';
import { Timeline } from '../timeline/timeline.js';
import { isMirrored, localTimeAt } from '../timer/time-map.js';
import type { TimelinePosition } from '../timeline/types.js';
import type { Timer } from '../timer/timer.js';

/** A child of a timeline. */
export interface Child {
  /** For a synced player, the player itself if it is kit's. */
  _timer: Timer;
  /** When its delay ends. */
  _start: number;
  /** How long it takes on the timeline, which for a synced player can differ from its own duration. */
  _length: number;
  _native: boolean;
}

/** One keyframe of one target, in its animation's time. */
export interface Tween {
  _start: number;
  _end: number;
  _ease: EasingFunction;
}

/** Whether a timeline drives it. */
export const isSynced = (timer: Timer): boolean => !!timer._host;

/** How many children a timeline has; 0 for anything else. */
export const childCount = (timer: Timer): number => (timer instanceof Timeline ? timer._children.length : 0);

/** A timeline's children in the order they were added; none for anything else. */
export function childrenOf(timer: Timer): Child[] {
  return (timer instanceof Timeline ? timer._children : []).map((child) => {
    const synced = child instanceof Sync ? child._synced : child;
    const native = !('iterationDuration' in synced);
    return {
      _timer: native ? child : (synced as Timer),
      _start: child._offset + child._delay / child._speed,
      _length: child.duration / child._speed,
      _native: native,
    };
  });
}

/** The properties that an animation moves; none for anything else. */
export const propertyNames = (timer: Timer): string[] =>
  timer instanceof Animation ? timer._tracks.map((track) => track._name) : [];

/** The tweens that one target of a track has. */
export function chainOf({ _track: track, _index: index }: TrackTarget): TrackTween[] {
  const tweens: TrackTween[] = [];
  for (let tween: TrackTween | undefined = track; tween && numberAt(tween._start, index) < NEVER; tween = tween._next)
    tweens.push(tween);
  return tweens;
}

/** The keyframes of one target of a track. */
export const tweensIn = (own: TrackTarget): Tween[] =>
  chainOf(own).map((tween) => ({
    _start: numberAt(tween._start, own._index),
    _end: numberAt(tween._end, own._index),
    _ease: itemAt(tween._ease, own._index),
  }));

/** The keyframes of a property for one target, both given by index. */
export const tweensOf = (animation: Animation, property: number, target: number): Tween[] =>
  tweensIn({ _track: animation._tracks[property], _index: target });

/** The `currentTime` at which a timer's present iteration shows a time, whatever its direction and playback ease. */
export function timeShowing(timer: Timer, localTime: number): number {
  const { currentIteration: iteration, iterationDuration: length } = timer;
  const start = timer._startOf(iteration);
  const mirrored = isMirrored(timer, iteration);
  // The very end of an iteration already belongs to the next.
  const limit = iteration + 1 < timer.iterationCount ? length * (1 - 1e-9) : length;
  if (!timer._ease) return start + Math.min(mirrored ? length - localTime : localTime, limit);
  let [low, high] = [0, limit];
  for (let round = 0; round < 40; round++) {
    const middle = (low + high) / 2;
    if (localTimeAt(timer, start + middle) < localTime !== mirrored) low = middle;
    else high = middle;
  }
  return start + high;
}

/** The time that a position on a timeline stands for. */
export const timeOfPosition = (timeline: Timeline, position?: TimelinePosition): number => timeline._timeOf(position);

/** How the passes of a timer follow one another. */
export interface Passes {
  /** The wait before the first. */
  _delay: number;
  /** The time from the start of one to the start of the next. */
  _period: number;
  _alternates: boolean;
  /** Whether one runs from its end to its start. */
  _isMirrored(pass: number): boolean;
}

/** The passes of a timer. */
export const passesOf = (timer: Timer): Passes => ({
  _delay: timer._delay,
  _period: timer._startOf(1),
  _alternates: timer._alternate,
  _isMirrored: (pass) => isMirrored(timer, pass),
});
