// Lays what a channel shows in a pass out over all the passes of its timer.
import { FOREVER } from '../base/settings.js';
import { clamp } from '../math/number.js';
import { courseOf, type ElementChannel, likenessOf, passesOf, type Readout } from '../reader/index.js';
import { Timeline } from '../timeline/timeline.js';
import type { Timer } from '../timer/timer.js';
import { fitFrames, type Frame } from './fit.js';
import { createMeasurer } from './gauge.js';

/** Frames that are played a number of times. Before and after that, they hold. */
export interface Stretch {
  /** Their times go from 0 to the stretch's length. Channels that move alike may have the same list. */
  _frames: Frame[];
  _length: number;
  /** The timer's time at which it starts. */
  _start: number;
  _count: number;
  _alternates?: boolean;
}

/** What a channel shows: one stretch, or an opening and then one that repeats. */
export type Motion = Stretch[];

/** Frames that are moved in time, and cut or held so as to go from 0 to a length. */
function place(frames: Frame[], shift: number, length: number): Frame[] {
  const placed = frames.map(([time, value]): Frame => [clamp(time + shift, 0, length), value]);
  // Of frames on an edge, only the one from inside counts.
  while (placed[1]?.[0] === 0) placed.shift();
  while (placed.at(-2)?.[0] === length) placed.pop();
  if (placed[0][0] > 0) placed.unshift([0, placed[0][1]]);
  if (placed.at(-1)![0] < length) placed.push([length, placed.at(-1)![1]]);
  return placed;
}

const mirror = (frames: Frame[], length: number): Frame[] =>
  frames.map(([time, value]): Frame => [length - time, value]).reverse();

const join = (first: Frame[], second: Frame[], at: number): Frame[] => [
  ...first,
  ...second.map(([time, value]): Frame => [time + at, value]),
];

/** The opening of a motion and the first round of what repeats, as one stretch. */
export const unrolled = ([opening, rounds]: Motion): Stretch => ({
  ...opening,
  _frames: join(opening._frames, rounds._frames, opening._length),
  _length: opening._length + rounds._length,
});

/** The motion of a pass that never ends. */
function endless(framesOf: (start: number, end: number) => Frame[], length: number, period: number): Motion {
  const stretch = (start: number, end: number, count: number): Stretch => ({
    _frames: place(framesOf(start, end), -start, end - start),
    _length: end - start,
    _start: start,
    _count: count,
  });
  const opening = stretch(0, length - period, 1);
  if (!period) return [opening];
  const rounds = stretch(length - period, length, Infinity);
  return [opening, rounds];
}

/** The motion of a timer that loops, from the frames of its first pass and of the others. */
function looped(timer: Timer, first: Frame[], later: Frame[], shift: number): Motion {
  const { iterationDuration: length, duration } = timer;
  const { _period: period, _alternates: alternates, _isMirrored: isMirrored } = passesOf(timer);
  const pass = (frames: Frame[], index: number): Frame[] => {
    const placed = place(frames, shift, length);
    return place(isMirrored(index) ? mirror(placed, length) : placed, 0, period);
  };
  const opens = +(first !== later);
  // A native animation that alternates would take the pause between passes backwards too.
  const pairs = alternates && period > length;
  const round = pairs ? 2 * period : period;
  const start = opens * period;
  const rounds = {
    _frames: pairs ? join(pass(later, opens), pass(later, opens + 1), period) : pass(later, opens),
    _length: round,
    _start: start,
    _count: duration < FOREVER ? (duration - start) / round : Infinity,
    _alternates: alternates && !pairs,
  };
  return opens ? [{ _frames: pass(first, 0), _length: period, _start: 0, _count: 1 }, rounds] : [rounds];
}

/**
 * Makes a function that works out the motion of a channel of a timer, and samples channels that move alike only
 * once. It measures the page, so it is for use at once. It throws a `RangeError` for what frames cannot follow.
 */
export function createChoreographer(timer: Timer): (channel: ElementChannel, readout: Readout) => Motion {
  const measure = createMeasurer();
  const known = new Map<string, (start: number) => Motion>();
  const { iterationDuration: length, iterationCount: count } = timer;

  return (channel, readout) => {
    const gauge = measure(channel._target);
    const { _key: likeness, _start: start, _end: end } = likenessOf(timer, channel);
    const key = `${likeness} ${readout._backdrop} ${gauge._zoom} ${gauge._radius}`;
    if (known.has(key)) return known.get(key)!(start);

    const course = courseOf(timer, channel);
    const framesOf = (from: number, to: number, repeating = false): Frame[] =>
      fitFrames(readout, gauge, course._moments, [from, to], repeating);
    let motionAt: (start: number) => Motion;
    if (length >= FOREVER) {
      const motion = endless(framesOf, course._length, course._period);
      motionAt = () => motion;
    } else if (count > 1) {
      const first = framesOf(start, Math.min(end, length));
      // From its second pass on, a timeline's children show their start values before they start.
      const second = timer instanceof Timeline ? framesOf(start, Math.min(end, length), true) : first;
      const later = `${first}` === `${second}` ? first : second;
      const motions = new Map<number, Motion>();
      motionAt = (own) => {
        if (!motions.has(own)) motions.set(own, looped(timer, first, later, own - start));
        return motions.get(own)!;
      };
    } else {
      // Played once, it needs no frames for the time that it is still, so a stagger is only a delay.
      const frames = framesOf(start, Math.min(end, length));
      const from = Math.min(frames[0][0], start);
      const span = Math.max(frames.at(-1)![0], Math.min(end, length)) - from;
      const placed = place(frames, -from, span);
      const shown = timer.reversed ? mirror(placed, span) : placed;
      motionAt = (own) => {
        const at = from + own - start;
        return [{ _frames: shown, _length: span, _start: timer.reversed ? length - at - span : at, _count: 1 }];
      };
    }
    known.set(key, motionAt);
    return motionAt(start);
  };
}
