import { warn } from '../base/report.js';
import { defaults } from '../base/settings.js';
import { isForbidden } from '../targets/slots.js';
import type { Animation } from './animation.js';
import { Track } from './track.js';
import type {
  AnimationParams,
  DurationKeyframes,
  PercentageKeyframes,
  TweenKeyValue,
  TweenPropValue,
} from './types.js';

/** A keyframe that may take its duration as a share of the animation's. */
export interface Keyframe extends TweenKeyValue {
  _share?: number;
}

const OPTIONS = /^(priority|beginDelay|endDelay|reducedMotion|onTargetComplete)$/;

/** Whether a parameter names a property to animate, rather than an option. Short names, the usual ones, need no more tests. */
export const isProperty = (name: string): boolean =>
  !Object.hasOwn(defaults, name) && (name.length < 8 || !(OPTIONS.test(name) || isForbidden(name)));

/** Whether a value is a keyframe, rather than something to tween to. */
export const isKeyframe = (value: unknown): value is Keyframe =>
  typeof value === 'object' && !!value && !Array.isArray(value) && !('_mixFrom' in value);

const toKeyframe = (value: unknown): Keyframe =>
  isKeyframe(value) ? value : { to: (value ?? `${value}`) as TweenPropValue };

/** Turns each form of a property's value into a list of keyframes. */
export function toKeyframes(spec: unknown): Keyframe[] {
  if (!Array.isArray(spec) || !spec.length) return [toKeyframe(spec)];
  // In a list of plain values, the first is where the second starts from.
  const startsWithPair = spec.length > 1 && !isKeyframe(spec[0]) && !Array.isArray(spec[0]);
  if (!startsWithPair) return spec.map(toKeyframe);
  const keyframes = spec.slice(1).map(toKeyframe);
  keyframes[0] = { from: spec[0] ?? NaN, ...keyframes[0] };
  return keyframes;
}

function fromList(frames: DurationKeyframes, name: string): Keyframe[] {
  // A frame that leaves the property out still takes its time, holding the value.
  return frames.map((frame) => {
    const { duration, delay, endDelay, ease, modifier, composition } = frame;
    return {
      duration,
      delay,
      endDelay,
      ease,
      modifier,
      composition,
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
export function tracksOf(animation: Animation, parameters: AnimationParams): Track[] {
  const frames = parameters.keyframes;
  let specs: Record<string, unknown> = parameters;
  if (frames && typeof frames !== 'object') warn('keyframes', frames);
  else if (frames) {
    specs = { __proto__: null, ...parameters };
    const list = Object.values(frames).map((frame) => frame ?? {});
    for (const name of new Set(list.flatMap(Object.keys).filter(isProperty))) {
      specs[name] = Array.isArray(frames) ? fromList(list, name) : fromPercentages(frames as PercentageKeyframes, name);
    }
  }
  const names = Object.keys(specs);
  let count = 0;
  // Sifting in place, since `filter` reserves room for many.
  for (let index = 0; index < names.length; index++) if (isProperty(names[index])) names[count++] = names[index];
  const tracks = Array<Track>(count);
  while (count--) tracks[count] = new Track(animation, names[count], specs[names[count]]);
  return tracks;
}
