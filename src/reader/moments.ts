// When a channel has to be looked at, so that nothing it does is missed.
import { FOREVER, globals } from '../base/settings.js';
import { clamp, lerp } from '../math/number.js';
import { isMirrored } from '../timer/time-map.js';
import type { Timer } from '../timer/timer.js';
import type { TrackTarget } from '../tracks/track.js';
import { animationOf, type Channel } from './channels.js';
import { driversOf } from './sample.js';
import { tweensIn } from './structure.js';

/** Milliseconds between moments inside a tween: about two frames. */
const SPACING = 30;

/** The most moments of one track. */
const MAX_MOMENTS = 20_000;

/** The most passes of the longest endless loop that the others may take to come round with it. */
const MAX_ROUNDS = 12;

/** Times from one to another, close enough that no turn of an ease fits between two. */
function spread(start: number, end: number, least = 8): number[] {
  const count = clamp(Math.ceil((end - start) / globals.timeScale / SPACING), least, 512);
  return Array.from({ length: count + 1 }, (_, step) => lerp(start, end, step / count));
}

/** Calls back with each timer from a track's animation up to `root`, which is left out. */
function climb(root: Timer, own: TrackTarget, visit: (timer: Timer) => void): void {
  for (let timer: Timer = animationOf(own); timer !== root; timer = timer._parent ?? timer._host!.parent!) visit(timer);
}

/** The moments of a track in a pass of `root`. Endless loops are followed as far as `horizon`. */
function momentsOfTrack(root: Timer, own: TrackTarget, horizon: number): number[] {
  let times = tweensIn(own).flatMap(({ _start: start, _end: end }) => spread(start, end));
  // An ease cannot be run backwards, to find when a time comes.
  const beforeEase = (timer: Timer): number[] => (timer._ease ? spread(0, timer.iterationDuration, 256) : times);
  climb(root, own, (timer) => {
    const { iterationDuration: length, iterationCount: count, _speed: speed } = timer;
    const local = length < FOREVER ? [0, ...beforeEase(timer), length] : times;
    const passes = count < Infinity ? count : length < FOREVER ? (horizon * speed) / timer._startOf(1) + 1 : 1;
    if (passes > 1 && !(passes * local.length < MAX_MOMENTS)) throw new RangeError();
    const played: number[] = [];
    for (let pass = 0; pass < passes; pass++) {
      const start = timer._startOf(pass);
      for (const time of local) played.push(start + (isMirrored(timer, pass) ? length - time : time));
      if (count > 1 && length < FOREVER) played.push(timer._startOf(pass + 1));
    }
    times = timer._parent
      ? played.map((time) => timer._offset + (time + timer._delay) / speed)
      : driversOf(timer).flatMap(({ _offset: offset, duration }) =>
          played.map((time) => offset + time * (duration / timer.duration)),
        );
  });
  return beforeEase(root);
}

/** How long a channel takes to come round in a pass that never ends; 0 if it comes to rest. */
function periodOf(root: Timer, { _tracks: tracks }: Channel): number {
  const periods = tracks.map((own) => {
    let period = 0;
    climb(root, own, (timer) => {
      if (timer.iterationCount === Infinity && timer.iterationDuration < FOREVER)
        period = timer._startOf(timer._alternate ? 2 : 1);
      if (timer._parent) period /= timer._speed;
    });
    return period;
  });
  const longest = Math.max(...periods);
  const fits = (length: number, period: number): boolean =>
    !period || Math.abs(length / period - Math.round(length / period)) < 1e-9;
  for (let rounds = 1; rounds <= MAX_ROUNDS; rounds++)
    if (periods.every((period) => fits(rounds * longest, period))) return rounds * longest;
  throw new RangeError();
}

/** The course of a channel through one pass of a timer. */
export interface Course {
  /** Times between which it moves simply, or not at all. They are in no order. */
  _moments: number[];
  /** The length of the pass. Of one that never ends, as much as holds all that happens. */
  _length: number;
  /** How much of the end of that repeats for ever. */
  _period: number;
}

/**
 * Finds the course of a channel.
 * @throws RangeError if it has too many passes, or loops that never come round together.
 */
export function courseOf(timer: Timer, channel: Channel): Course {
  const momentsUpTo = (horizon: number): number[] =>
    channel._tracks.flatMap((own) => momentsOfTrack(timer, own, horizon));
  const moments = momentsUpTo(0);
  if (timer.iterationDuration < FOREVER) return { _moments: moments, _length: timer.iterationDuration, _period: 0 };
  const period = periodOf(timer, channel);
  const length = moments.reduce((latest, time) => Math.max(latest, time), 0) + period;
  if (timer._reversed || timer._ease || !(length < FOREVER)) throw new RangeError();
  return { _moments: momentsUpTo(length), _length: length, _period: period };
}
