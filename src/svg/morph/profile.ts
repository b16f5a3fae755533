import { clamp, lerp, wrap } from '../../math/number.js';
import { type Curve, distanceBetween, type Point, slopeAt } from '../geometry/curve.js';
import type { Ruler } from '../geometry/ruler.js';

/** How many even steps stand in for a subpath when it is compared with another. */
export const STEPS = 128;

/** The least turn, in radians, that the eye takes for a corner. */
const LEAST_TURN = 0.3;

/** Only the sharpest corners are matched, which bounds the work for any subpath. */
const MOST_CORNERS = 32;

/** A joint where a subpath turns: how far along it is, as a share of the length, and by what angle. */
export interface Corner {
  _share: number;
  _turn: number;
}

/** A subpath without its place and size. */
export interface Profile {
  /** The middle of each step, and its direction as a unit vector. */
  _places: Point[];
  _directions: Point[];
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

/** The mean of some points. */
export function centerOf(points: Point[]): Point {
  return [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length) as Point;
}

/** Describes a subpath that has some length. */
export function profileOf(ruler: Ruler): Profile {
  const length = ruler._length;
  const points = Array.from({ length: STEPS + 1 }, (_, step) => ruler._pointAt((length * step) / STEPS));
  const steps = points.slice(1).map((end, index) => [points[index], end]);
  const middles = steps.map(centerOf);
  const center = centerOf(middles);
  const radius = Math.sqrt(middles.reduce((sum, point) => sum + distanceBetween(point, center) ** 2, 0) / STEPS);
  const scaled = (from: Point, to: Point, size: number): Point =>
    size ? [(to[0] - from[0]) / size, (to[1] - from[1]) / size] : [0, 0];
  const joints = ruler._curves.map((_, index) => ruler._distanceOf(index) / length);
  return {
    _places: middles.map((point) => scaled(center, point, radius)),
    _directions: steps.map(([start, end]) => scaled(start, end, distanceBetween(start, end))),
    _joints: joints,
    _corners: cornersOf(ruler, joints),
    _closed: ruler._closed,
  };
}

/** A share of one subpath's length, and the share of another's that it moves to. On a ring, shares go past 1. */
export type Knot = [from: number, to: number];

/** How much the distance that points travel counts, against how much edges turn and stretch. */
const TRAVEL_WEIGHT = 0.6;

const stepAt = (profile: Profile, share: number): number =>
  profile._closed ? Math.floor(share * STEPS) & (STEPS - 1) : clamp(Math.floor(share * STEPS), 0, STEPS - 1);

/**
 * How badly the stretch between two knots morphs when it is mapped evenly. Edges that point opposite ways
 * cost most, since they shrink to nothing halfway. With `travelOnly`, only the distance moved counts.
 */
export function strain(from: Profile, to: Profile, start: Knot, end: Knot, travelOnly = false): number {
  const fromSpan = end[0] - start[0];
  const toSpan = end[1] - start[1];
  const count = Math.ceil(Math.max(fromSpan, toSpan) * STEPS - 1e-6) || 1;
  let travel = 0;
  let agreement = 0;
  for (let index = 0; index < count; index++) {
    const fromStep = stepAt(from, lerp(start[0], end[0], (index + 0.5) / count));
    const toStep = stepAt(to, lerp(start[1], end[1], (index + 0.5) / count));
    const first = from._directions[fromStep];
    const second = to._directions[toStep];
    travel += distanceBetween(from._places[fromStep], to._places[toStep]) ** 2 / count;
    agreement += (first[0] * second[0] + first[1] * second[1]) / count;
  }
  const bending = fromSpan + toSpan - 2 * Math.sqrt(fromSpan * toSpan) * agreement;
  return (TRAVEL_WEIGHT * travel * (fromSpan + toSpan)) / 2 + (travelOnly ? 0 : bending);
}
