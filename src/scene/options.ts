import type { TweenParamsOptions } from '../animation/types.js';
import { globals } from '../base/settings.js';
import { round } from '../math/number.js';
import type { Timer } from '../timer/timer.js';
import type { PlaybackOptions, TickableCallbacks } from '../timer/types.js';
import { readEase } from './ease.js';
import { type Field, type Fields, UNSIGNED } from './field.js';
import { checkLimit } from './limits.js';
import type { Reading } from './reading.js';

/** The fields that `readTiming` reads. */
export const TIMING = ['duration', 'delay', 'ease', 'round'];

/** The fields that `readPlayback` reads. */
export const PLAYBACK = ['loop', 'loopDelay', 'alternate', 'reversed', 'onBegin', 'onUpdate', 'onLoop', 'onComplete'];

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
  const handler = (name: string): TickableCallbacks<Timer>['onBegin'] => fields[name] && reading._handler(fields[name]);
  return {
    loop: fields.loop?._asFlag() ?? fields.loop?._whole('true, false or a whole number, 0 or more') ?? 0,
    loopDelay: fields.loopDelay?._time() ?? 0,
    alternate: fields.alternate?._flag() ?? false,
    reversed: fields.reversed?._flag() ?? false,
    onBegin: handler('onBegin'),
    onUpdate: handler('onUpdate'),
    onLoop: handler('onLoop'),
    onComplete: handler('onComplete'),
  };
}

/** A label cannot be mistaken for a time or for any other position. */
const LABEL = '[^\\s\\d<=+*.-](?:[^<=]*[^\\s<=])?';
const NAME = /* @__PURE__ */ new RegExp(`^\\s*(?!__proto__\\s*$)${LABEL}\\s*$`);
const ANCHOR = /* @__PURE__ */ new RegExp(`^(?:<<?|${LABEL})?$`);

/** Reads a new label's name. */
export function readLabel(field: Field, reading: Reading): string {
  const name = field._text('a name that does not start like a number, without "<" or "="', NAME).normalize();
  if (reading._labels.has(name)) field._expected('a label that no earlier step has');
  reading._labels.add(name);
  return name;
}

/** Reads a place on the timeline. */
export function readPosition(field: Field, reading: Reading): number | string {
  const what = 'a time, "<", "<<" or a label, or an offset such as "+=200" or "intro-=200"';
  if (typeof field._scalar !== 'string' || /^\s*[\d.]/.test(field._scalar)) return field._time();
  const text = field._text(what).normalize();
  const offset = new RegExp(`([-+]=)\\s*(${UNSIGNED})$`).exec(text);
  const anchor = text.slice(0, offset?.index).trim();
  if (!ANCHOR.test(anchor)) field._expected(what);
  if (anchor && anchor[0] !== '<' && !reading._labels.has(anchor)) field._expected('the label of an earlier step');
  if (!offset) return anchor;
  checkLimit(field._path, 'as a number', +offset[2]);
  return anchor + offset[1] + +offset[2] * globals.timeScale;
}
