import { wrap } from '../../math/number.js';
import { type Curve, distanceBetween, slopeAt } from '../geometry/curve.js';
import type { Ruler } from '../geometry/ruler.js';

/** How many even steps stand in for a subpath when it is compared with another. A power of two. */
export const STEPS = 64;

/** The least turn, in radians, that the eye takes for a corner. */
const LEAST_TURN = 0.3;

/** Only the sharpest corners are matched, which bounds the work for any subpath. */
const MOST_CORNERS = 32;

/** A joint where a subpath turns: how far along it is, as a share of the length, and by what angle. */
export interface Corner {
  _share: number;
  _turn: number;
}

/** The middle of a step, and its direction. */
interface Sample {
  _x: number;
  _y: number;
  _cos: number;
  _sin: number;
}

/** A subpath without its place and size. */
export interface Profile {
  _samples: Sample[];
  /** The share of the length at which each curve starts. */
  _joints: number[];
  _corners: Corner[];
  _closed: boolean;
}

// Just inside the ends, since a handle that lies on its anchor gives no direction there.
const headingAt = (curve: Curve, t: number): number => Math.atan2(slopeAt(curve, 1, t), slopeAt(curve, 0, t));

function cornersOf({ _curves: curves, _closed: closed }: Ruler, joints: number[]): Corner[] {
  return curves
    .map((curve, index) => ({
      _share: joints[index],
      _turn: wrap(headingAt(curve, 1e-4) - headingAt(curves.at(index - 1)!, 1 - 1e-4), -Math.PI, Math.PI),
    }))
    .filter((corner, index) => (closed || index) && Math.abs(corner._turn) > LEAST_TURN)
    .sort((a, b) => Math.abs(b._turn) - Math.abs(a._turn))
    .slice(0, MOST_CORNERS);
}

/** Even steps along a subpath, moved and scaled so that their mean is 0 and their mean square is 1. */
function samplesOf(ruler: Ruler): Sample[] {
  const samples: Sample[] = [];
  let start = ruler._pointAt(0);
  for (let step = 1; step <= STEPS; step++) {
    const end = ruler._pointAt((ruler._length * step) / STEPS);
    const size = distanceBetween(start, end) || 1;
    samples.push({
      _x: (start[0] + end[0]) / 2,
      _y: (start[1] + end[1]) / 2,
      _cos: (end[0] - start[0]) / size,
      _sin: (end[1] - start[1]) / size,
    });
    start = end;
  }
  const mean = (valueOf: (sample: Sample) => number): number =>
    samples.reduce((sum, sample) => sum + valueOf(sample), 0) / STEPS;
  const x = mean((sample) => sample._x);
  const y = mean((sample) => sample._y);
  const radius = Math.sqrt(mean((sample) => (sample._x - x) ** 2 + (sample._y - y) ** 2)) || 1;
  for (const sample of samples) {
    sample._x = (sample._x - x) / radius;
    sample._y = (sample._y - y) / radius;
  }
  return samples;
}

/** Describes a subpath that has some length. */
export function profileOf(ruler: Ruler): Profile {
  const joints = ruler._joints();
  return { _samples: samplesOf(ruler), _joints: joints, _corners: cornersOf(ruler, joints), _closed: ruler._closed };
}
