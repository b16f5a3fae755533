import type { DurationKeyframes, PercentageKeyframes, TweenKeyValue } from '../animation/types.js';
import { numberOr, warn } from '../base/report.js';
import { parseEase } from '../eases/parse.js';
import type { EasingFunction, EasingParam } from '../eases/types.js';
import type { Effect } from './types.js';

/** One tween of one property. Its times are shares of the effect's length. */
export interface Leg {
  _start: number;
  _end: number;
  _tween: TweenKeyValue;
}

/** An effect's tweens, by property. */
export type Tracks = Map<string, Leg[]>;

const toTween = (value: unknown): TweenKeyValue =>
  (typeof value === 'object' && !Array.isArray(value) && !('_mixFrom' in value!) ? value : { to: value }) as never;

const easeOr = (ease: unknown, fallback: EasingFunction): EasingFunction =>
  ease ? parseEase(ease as EasingParam) : fallback;

function add(tracks: Tracks, name: string, leg: Leg): void {
  tracks.set(name, [...(tracks.get(name) ?? []), leg]);
}

/** Lays timed steps end to end. Steps without a duration each take an even share of `length`. */
function fromSteps(steps: DurationKeyframes, length: number, baseEase: EasingFunction): [Tracks, number] {
  const tracks: Tracks = new Map();
  let time = 0;
  for (const step of steps) {
    const { duration, delay, ease, ...values } = step ?? {};
    const start = time + numberOr('delay', delay, 0, 0);
    time = start + numberOr('duration', duration, length / steps.length, 0);
    for (const [name, value] of Object.entries(values)) {
      if (value != null)
        add(tracks, name, { _start: start, _end: time, _tween: { ease: easeOr(ease, baseEase), ...toTween(value) } });
    }
  }
  for (const leg of [...tracks.values()].flat()) {
    leg._start /= time || 1;
    leg._end /= time || 1;
  }
  return [tracks, time];
}

/** The shares that a key such as `'25%'`, `'from'` or `'0%, 100%'` stands for. */
function sharesOf(key: string): number[] {
  const shares = key.split(',').map((stop) => parseFloat(stop.replace('from', '0').replace('to', '100')) / 100);
  if (shares.every((share) => share >= 0 && share <= 1)) return shares;
  warn('keyframe', key);
  return [];
}

/**
 * As in CSS, a stop's ease shapes the way to the next stop. With `closed`, a track that stops short
 * of 100% gets a last leg with no goal.
 */
function fromPercentages(frames: PercentageKeyframes, closed: boolean, baseEase: EasingFunction): Tracks {
  const tracks: Tracks = new Map();
  const eases = new Map<string, EasingFunction>();
  const reach = (name: string, share: number, tween: TweenKeyValue): void => {
    const start = tracks.get(name)?.at(-1)?._end ?? 0;
    add(tracks, name, { _start: start, _end: share, _tween: { ease: eases.get(name) ?? baseEase, ...tween } });
  };
  const stops = Object.keys(frames).flatMap((key) => sharesOf(key).map((share) => [share, frames[key]] as const));
  for (const [share, frame] of stops.sort((a, b) => a[0] - b[0])) {
    const { ease, ...values } = frame ?? {};
    for (const [name, value] of Object.entries(values)) {
      if (value == null) continue;
      reach(name, share, toTween(value));
      eases.set(name, easeOr(ease, baseEase));
    }
  }
  for (const [name, legs] of tracks) {
    if (closed && legs.at(-1)!._end < 1) reach(name, 1, {});
  }
  // A value at 0% is where the next leg starts from.
  for (const legs of tracks.values()) {
    const [first, second] = legs;
    if (second && !first._end) second._tween.from = legs.shift()!._tween.to as never;
  }
  return tracks;
}

/** An effect's tracks, and its own length: the sum of its steps, or else `length`. */
export function tracksOf({ keyframes, relative }: Effect, length: number, ease: EasingFunction): [Tracks, number] {
  return Array.isArray(keyframes)
    ? fromSteps(keyframes, length, ease)
    : [fromPercentages(keyframes as PercentageKeyframes, !!relative, ease), length];
}

/** A track as the keyframes of an animation of this duration. */
export const toKeyframes = (legs: Leg[], duration: number): TweenKeyValue[] =>
  legs.map(({ _start: start, _end: end, _tween: tween }, index) => ({
    ...tween,
    delay: (start - (legs[index - 1]?._end ?? 0)) * duration,
    duration: (end - start) * duration,
    endDelay: index === legs.length - 1 ? (1 - end) * duration : 0,
  }));
