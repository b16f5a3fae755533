import { type Curve, slopeAt } from '../geometry/curve.js';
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

/** Even steps along a subpath: the middle of each, and its direction. */
export interface Samples {
  _x: number[];
  _y: number[];
  _cos: number[];
  _sin: number[];
}

/** A subpath without its place and size. */
export interface Profile {
  _samples: Samples;
  /** The share of the length at which each curve starts. */
  _joints: number[];
  _corners: Corner[];
  _closed: boolean;
}

/** The angle by which a subpath turns from one curve into the next. */
function turnBetween(before: Curve, after: Curve): number {
  // Just inside the ends, since a handle that lies on its anchor gives no direction there.
  const inX = slopeAt(before, 0, 1 - 1e-4);
  const inY = slopeAt(before, 1, 1 - 1e-4);
  const outX = slopeAt(after, 0, 1e-4);
  const outY = slopeAt(after, 1, 1e-4);
  return Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
}

/** The corners of a subpath, in the order that it passes them. */
function cornersOf({ _curves: curves, _closed: closed }: Ruler, joints: number[]): Corner[] {
  const corners: Corner[] = [];
  for (let index = closed ? 0 : 1; index < curves.length; index++) {
    const turn = turnBetween(curves.at(index - 1)!, curves[index]);
    if (Math.abs(turn) > LEAST_TURN) corners.push({ _share: joints[index], _turn: turn });
  }
  if (corners.length <= MOST_CORNERS) return corners;
  const sharpest = corners.sort((a, b) => Math.abs(b._turn) - Math.abs(a._turn)).slice(0, MOST_CORNERS);
  return sharpest.sort((a, b) => a._share - b._share);
}

/** Moves and scales points so that their mean is 0 and their mean square is 1. */
function normalize(x: number[], y: number[]): void {
  let meanX = 0;
  let meanY = 0;
  let squares = 0;
  for (let step = 0; step < STEPS; step++) {
    meanX += x[step] / STEPS;
    meanY += y[step] / STEPS;
  }
  for (let step = 0; step < STEPS; step++) squares += (x[step] -= meanX) ** 2 + (y[step] -= meanY) ** 2;
  const radius = Math.sqrt(squares / STEPS) || 1;
  for (let step = 0; step < STEPS; step++) {
    x[step] /= radius;
    y[step] /= radius;
  }
}

function samplesOf(ruler: Ruler): Samples {
  const samples: Samples = { _x: [], _y: [], _cos: [], _sin: [] };
  let start = ruler._pointAt(0);
  for (let step = 1; step <= STEPS; step++) {
    const end = ruler._pointAt((ruler._length * step) / STEPS);
    const across = end[0] - start[0];
    const down = end[1] - start[1];
    const size = Math.sqrt(across * across + down * down) || 1;
    samples._x.push(start[0] + across / 2);
    samples._y.push(start[1] + down / 2);
    samples._cos.push(across / size);
    samples._sin.push(down / size);
    start = end;
  }
  normalize(samples._x, samples._y);
  return samples;
}

/** Describes a subpath that has some length. */
export function profileOf(ruler: Ruler): Profile {
  const joints = ruler._starts.map((start) => start / ruler._length);
  return { _samples: samplesOf(ruler), _joints: joints, _corners: cornersOf(ruler, joints), _closed: ruler._closed };
}
