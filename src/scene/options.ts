import type { TweenParamsOptions } from '../animation/types.js';
import { round } from '../math/number.js';
import type { Timer } from '../timer/timer.js';
import type { PlaybackOptions, TickableCallbacks } from '../timer/types.js';
import { readEase } from './ease.js';
import type { Fields } from './field.js';
import type { Reading } from './reading.js';

/** The fields that `readTiming` reads. */
export const TIMING = ['duration', 'delay', 'ease', 'round'];

const EVENTS = ['onBegin', 'onBeforeUpdate', 'onUpdate', 'onRender', 'onLoop', 'onPause', 'onComplete'];

/** The fields that `readPlayback` reads. */
export const PLAYBACK = ['loop', 'loopDelay', 'alternate', 'reversed', 'playbackRate', ...EVENTS];

/** A tween's options, with plain times. */
export type Timing = Pick<TweenParamsOptions, 'modifier'> & {
  duration?: number;
  delay?: number;
  ease?: ReturnType<typeof readEase>;
};

/** Reads the timing that is given, and leaves out the rest. */
export function readTiming(fields: Fields, reading: Reading): Timing {
  const places = fields.round?._whole();
  return {
    ...(fields.duration && { duration: fields.duration._time() }),
    ...(fields.delay && { delay: fields.delay._time() }),
    ...(fields.ease && { ease: readEase(fields.ease, reading._springs) }),
    ...(places !== undefined && { modifier: (value: number) => round(value, Math.min(places, 15)) }),
  };
}

/** Reads how something repeats, and its callbacks. */
export function readPlayback(fields: Fields, reading: Reading): PlaybackOptions & TickableCallbacks<Timer> {
  const rate = 'a number above 0';
  const handlers = EVENTS.map((name) => [name, fields[name] && reading._handler(fields[name])]);
  return {
    loop: fields.loop?._asFlag() ?? fields.loop?._whole('true, false or a whole number, 0 or more') ?? 0,
    loopDelay: fields.loopDelay?._time() ?? 0,
    alternate: fields.alternate?._flag() ?? false,
    reversed: fields.reversed?._flag() ?? false,
    playbackRate: fields.playbackRate ? fields.playbackRate._amount(rate) || fields.playbackRate._expected(rate) : 1,
    ...Object.fromEntries(handlers),
  };
}
