// The only file of the inspector that reads the core's private state.
import { Animation } from '../animation/animation.js';
import { itemAt, numberAt } from '../animation/column.js';
import type { Segment } from '../animation/segment.js';
import type { EasingFunction } from '../eases/types.js';
import { active, loop } from '../engine/loop.js';
import { Sync } from '../timeline/sync.js';
import { Timeline } from '../timeline/timeline.js';
import { isMirrored, localTimeAt } from '../timer/time-map.js';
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

const stopwatches = /* @__PURE__ */ new Set<(milliseconds: number) => void>();
let frameStart = 0;

function observeFrame(ended: boolean): void {
  const time = performance.now();
  if (ended) stopwatches.forEach((stopwatch) => stopwatch(time - frameStart));
  else frameStart = time;
}

/** Tells a listener how long each of the engine's frames took. Returns a function that stops it. */
export function timeEngineFrames(stopwatch: (milliseconds: number) => void): () => void {
  // This may be the middle of a frame, whose start went unseen.
  if (!stopwatches.size) frameStart = performance.now();
  stopwatches.add(stopwatch);
  loop._observer = observeFrame;
  return () => {
    stopwatches.delete(stopwatch);
    if (!stopwatches.size) loop._observer = undefined;
  };
}

/** The timers that the engine is playing. */
export const runningTimers = (): Timer[] => active.filter((timer) => timer && !timer.paused) as Timer[];

/** Whether a timeline drives it. */
export const isSynced = (timer: Timer): boolean =>
  (timer instanceof Animation || timer instanceof Timeline) && !!timer._host;

/** How many children a timeline has; 0 for anything else. */
export const childCount = (timer: Timer): number => (timer instanceof Timeline ? timer._members.length : 0);

/** A timeline's children in the order they were added; none for anything else. */
export function childrenOf(timer: Timer): Child[] {
  return (timer instanceof Timeline ? timer._children : []).map((child) => {
    const synced = child instanceof Sync ? child._synced : child;
    const native = !('iterationDuration' in synced);
    return {
      _timer: native ? child : (synced as Timer),
      _start: child._offset + child._delay,
      _length: child.duration,
      _native: native,
    };
  });
}

/** The properties that an animation moves; none for anything else. */
export const propertyNames = (timer: Timer): string[] =>
  timer instanceof Animation ? timer._tracks.map((track) => track._name) : [];

/** The keyframes of a property for one target, both given by index. */
export function tweensOf(animation: Animation, property: number, target: number): Tween[] {
  const tweens: Tween[] = [];
  for (let segment: Segment | undefined = animation._tracks[property]; segment; segment = segment._next) {
    const start = numberAt(segment._start, target);
    if (start === Infinity) break;
    tweens.push({ _start: start, _end: numberAt(segment._end, target), _ease: itemAt(segment._ease, target) });
  }
  return tweens;
}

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
