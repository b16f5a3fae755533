import { isProperty } from '../base/options.js';
import { warn } from '../base/report.js';
import { type Animated, Track } from '../tracks/track.js';
import type {
  AnimationParams,
  DurationKeyframes,
  PercentageKeyframes,
  TweenKeyValue,
  TweenPropValue,
} from './types.js';

/** One keyframe of one property, as the parameters give it. */
export interface Keyframe extends TweenKeyValue {
  /** Its duration as a share of the animation's. */
  _share?: number;
  /** Whether it was written as `[from, to]`. */
  _isPair?: boolean;
}

/** Whether a value is a keyframe, rather than something to tween to. */
export const isKeyframe = (value: unknown): value is Keyframe =>
  typeof value === 'object' && !!value && !Array.isArray(value) && !('_mixFrom' in value);

const toKeyframe = (value: unknown): Keyframe =>
  isKeyframe(value) ? value : { to: (value ?? `${value}`) as TweenPropValue };

/** Turns each form of a property's value into a list of keyframes. */
export function toKeyframes(given: unknown): Keyframe[] {
  if (!Array.isArray(given) || !given.length) return [toKeyframe(given)];
  // In a list of plain values, the first is where the second starts from.
  const startsWithPair = given.length > 1 && !isKeyframe(given[0]) && !Array.isArray(given[0]);
  if (!startsWithPair) return given.map(toKeyframe);
  const from = given[0] ?? NaN;
  const keyframes = Array<Keyframe>(given.length - 1);
  keyframes[0] = isKeyframe(given[1]) ? { from, ...given[1] } : { from, to: given[1] ?? `${given[1]}`, _isPair: true };
  for (let index = 2; index < given.length; index++) keyframes[index - 1] = toKeyframe(given[index]);
  return keyframes;
}

function fromList(frames: DurationKeyframes, name: string): Keyframe[] {
  // A frame that leaves the property out still takes its time, holding the value.
  return frames.map((frame) => {
    const { duration, delay, endDelay, ease, modifier, composition, muted } = frame;
    return {
      duration,
      delay,
      endDelay,
      ease,
      modifier,
      composition,
      muted,
      ...(frame[name] != null && toKeyframe(frame[name])),
    };
  });
}

function fromPercentages(frames: PercentageKeyframes, name: string): Keyframe[] {
  const stops = Object.entries(frames)
    .flatMap(([key, frame]) =>
      frame?.[name] == null ? [] : key.split(',').map((stop) => ({ _at: parseFloat(stop) / 100, _frame: frame })),
    )
    .sort((a, b) => a._at - b._at);
  // As in CSS, a stop's ease shapes the way to the next stop.
  const keyframes = stops.map(({ _at: at, _frame: frame }, index): Keyframe => {
    const previous = stops[index - 1];
    return { _share: at - (previous?._at ?? 0), ease: previous?._frame.ease, ...toKeyframe(frame[name]) };
  });
  if (keyframes[1] && !keyframes[0]._share) keyframes[0] = { from: keyframes.shift()!.to as never, ...keyframes[0] };
  return keyframes;
}

/** A track for each property that parameters animate, with the `keyframes` option shared out among them. */
export function tracksOf(animation: Animated, parameters: AnimationParams, animatesMuted: boolean): Track[] {
  const frames = parameters.keyframes;
  let values: Record<string, unknown> = parameters;
  if (frames && typeof frames !== 'object') warn('keyframes', frames);
  else if (frames) {
    values = { __proto__: null, ...parameters };
    const list = Object.values(frames).map((frame) => frame ?? {});
    for (const name of new Set(list.flatMap(Object.keys).filter(isProperty))) {
      values[name] = Array.isArray(frames)
        ? fromList(list, name)
        : fromPercentages(frames as PercentageKeyframes, name);
    }
  }
  const names = Object.keys(values);
  let count = 0;
  // Sifting in place, since `filter` reserves room for many.
  for (let index = 0; index < names.length; index++) {
    if (isProperty(names[index]) || (animatesMuted && names[index] === 'muted')) names[count++] = names[index];
  }
  const tracks = Array<Track>(count);
  while (count--) tracks[count] = new Track(animation, names[count], values[names[count]]);
  return tracks;
}
