import { identity } from '../../base/settings.js';
import { clamp, mapRange, wrap } from '../../math/number.js';
import { countUpTo } from '../../math/search.js';
import { type Curve, sliceCurve } from '../geometry/curve.js';
import type { Ruler } from '../geometry/ruler.js';
import type { Knot } from './strain.js';

/** Shares closer than this are the same place. */
const SAME = 1e-9;

/** Joints this close along a stretch become one, so that morphs that interrupt each other do not pile up points. */
const NEAR = 0.01;

/** The shares of a ruler's joints, for as many laps as knots can reach. */
export function jointsOf(ruler: Ruler): number[] {
  const shares = ruler._joints();
  return [-1, 0, 1, 2].flatMap((lap) => shares.map((share) => share + lap));
}

/** The joints strictly between two shares. */
export const jointsBetween = (joints: number[], start: number, end: number): number[] =>
  joints.slice(countUpTo(joints, start + SAME, identity), countUpTo(joints, end - SAME, identity));

/** The curves between successive shares. No joint may lie between two of them. */
export function cutAt(ruler: Ruler, shares: number[]): Curve[] {
  return shares.slice(1).map((end, step) => {
    const reach = (end - shares[step]) / 2;
    const middle = wrap(end - reach, 0, 1);
    const place = (share: number): number => ruler._locate(share * ruler._length);
    const index = Math.min(Math.floor(place(middle)), ruler._curves.length - 1);
    const [from, to] = [middle - reach, middle + reach].map((share) => clamp(place(share) - index, 0, 1));
    return sliceCurve(ruler._curves[index], from, to);
  });
}

/** Knots for the joints that either side has between two knots. */
function knotsBetween(start: Knot, end: Knot, joints: number[][]): Knot[] {
  const [own, others] = joints.map((all, side) =>
    jointsBetween(all, start[side], end[side]).map((share) => mapRange(share, start[side], end[side], 0, 1)),
  );
  const knots: Knot[] = [];
  for (let first = 0, second = 0; first < own.length || second < others.length;) {
    const [a = Infinity, b = Infinity] = [own[first], others[second]];
    const next = a < b ? own[first + 1] : others[second + 1];
    // Two joints join up only if no third lies between them.
    if (Math.abs(a - b) < NEAR && !(next <= Math.max(a, b) + SAME)) knots.push([own[first++], others[second++]]);
    else if (a < b) knots.push([a, own[first++]]);
    else knots.push([b, others[second++]]);
  }
  return knots.map((knot) => knot.map((along, side) => mapRange(along, 0, 1, start[side], end[side])) as Knot);
}

/** Cuts two subpaths into equally many curves. Every joint of both is kept, so neither changes shape. */
export function cutAlike(from: Ruler, to: Ruler, knots: Knot[]): Curve[][] {
  const joints = [from, to].map(jointsOf);
  const all = knots.flatMap((knot, index) =>
    index ? [...knotsBetween(knots[index - 1], knot, joints), knot] : [knot],
  );
  return [from, to].map((ruler, side) =>
    cutAt(
      ruler,
      all.map((knot) => knot[side]),
    ),
  );
}
