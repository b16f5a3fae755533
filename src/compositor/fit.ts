// Fits straight lines to what a channel shows.
import { globals } from '../base/settings.js';
import { lerp } from '../math/number.js';
import type { Readout } from '../reader/index.js';
import { type Gauge, type Point, pointOf } from './gauge.js';

/** A value at a time. It goes straight to the next; two at one time make a jump. */
export type Frame = [time: number, value: string];

interface Sample extends Point {
  _tick: number;
  _time: number;
  _values: string[];
}

/** Samples fall on this many ticks a millisecond, and jumps between them, so a round time is never on a jump. */
const TICKS = 100;

/** Pixels by which the motion may stray from its samples, and those from the lines. Together, under a quarter. */
const SAMPLE_ERROR = 0.05;
const LINE_ERROR = 0.15;

/** Where a gap is probed. Uneven shares keep even steps and waves from passing for a line. */
const PROBES = [0.291, 0.683];

/** The most samples of one channel. */
const MAX_SAMPLES = 50_000;

/** How many pixels a sample is off the line between two others. */
function strayOf(sample: Sample, from: Sample, to: Sample, share: number): number {
  if (sample._outline !== from._outline || sample._outline !== to._outline) return Infinity;
  const numbers = sample._numbers;
  let stray = 0;
  for (let at = 0; at < numbers.length; at++)
    stray += Math.abs(numbers[at] - lerp(from._numbers[at], to._numbers[at], share));
  return stray * sample._scale;
}

const strayBetween = (sample: Sample, from: Sample, to: Sample): number =>
  strayOf(sample, from, to, (sample._time - from._time) / (to._time - from._time));

/** Keeps the ends of a run of samples, and as few between as hold the rest close to the lines. */
function thin(run: Sample[]): Sample[] {
  const kept = [run[0]];
  const fits = (first: number, last: number): boolean => {
    for (let at = first + 1; at < last; at++)
      if (!(strayBetween(run[at], run[first], run[last]) <= LINE_ERROR)) return false;
    return true;
  };
  for (let first = 0; first < run.length - 1;) {
    let last = first + 1;
    // Strides that grow while they fit, and shrink when not, keep a long straight run from taking quadratic time.
    for (let stride = 1; stride >= 1;) {
      if (last + stride < run.length && fits(first, last + stride)) {
        last += stride;
        stride *= 2;
      } else stride = Math.floor(stride / 4);
    }
    kept.push(run[(first = last)]);
  }
  return kept;
}

/**
 * The frames of a channel from one time of a pass to another, and a hair beyond, so that jumps at those are kept.
 * @throws RangeError if no reasonable number of frames can follow it.
 */
export function fitFrames(
  readout: Readout,
  gauge: Gauge,
  moments: number[],
  [start, end]: number[],
  repeating: boolean,
): Frame[] {
  const perTime = TICKS / globals.timeScale;
  let count = 0;
  const sampleAt = (tick: number): Sample => {
    if (++count > MAX_SAMPLES) throw new RangeError();
    const time = tick / perTime;
    const values = readout._valuesAt(time, repeating);
    return Object.assign(pointOf(readout._names, values, gauge), { _tick: tick, _time: time, _values: values });
  };
  const first = Math.max(Math.floor(start * perTime) - 1, 0);
  const last = Math.ceil(end * perTime) + 1;
  const inside = moments.map((time) => Math.round(time * perTime)).filter((tick) => tick > first && tick < last);
  const ticks = [...new Set(inside.sort((a, b) => a - b)), last];

  let previous = sampleAt(first);
  /** The stretches between jumps. */
  const runs = [[previous]];
  const reach = (to: Sample): void => {
    const from = previous;
    if (to._tick - from._tick > 1) {
      const inner = new Set(PROBES.map((share) => Math.round(lerp(from._tick, to._tick, share))));
      const probes = [...inner].map(sampleAt);
      if (!probes.every((probe) => strayBetween(probe, from, to) <= SAMPLE_ERROR))
        return [...probes, to].forEach(reach);
      runs.at(-1)!.push(...probes);
    } else if (!(strayOf(to, from, to, 0) <= SAMPLE_ERROR)) {
      // Both sides of a jump are drawn halfway between their ticks.
      const time = (from._tick + 0.5) / perTime;
      runs.at(-1)!.push({ ...from, _time: time });
      runs.push([{ ...to, _time: time }]);
    }
    runs.at(-1)!.push((previous = to));
  };
  for (const tick of ticks) reach(sampleAt(tick));
  return runs.flatMap(thin).map((sample) => [sample._time, readout._print(sample._values)]);
}
