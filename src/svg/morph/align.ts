import { wrap } from '../../math/number.js';
import { type Alignment, chainFrom } from './chain.js';
import { cheapest, TIE } from './cheapest.js';
import { matchesOf, seamsOf } from './corners.js';
import { type Profile, type Samples, STEPS } from './profile.js';
import { type Knot, travelAlong } from './strain.js';
import { lopsidednessOf } from './symmetry.js';

/** What it costs to spoil a symmetry that both shapes have. */
const SYMMETRY_WEIGHT = 1.25;

/** How many times further points may travel for joints to go to joints in the order they were drawn. */
const ALLOWANCE = 1.1;

/** How well samples line up with those of a ring, some steps further on. The better they do, the less points move. */
function overlapAt({ _x: x, _y: y }: Samples, { _x: ringX, _y: ringY }: Samples, shift: number): number {
  let overlap = 0;
  for (let step = 0; step < STEPS; step++) {
    const other = (step + shift) & (STEPS - 1);
    overlap += x[step] * ringX[other] + y[step] * ringY[other];
  }
  return overlap / STEPS;
}

/** Where on a ring the start of the other subpath goes, for points to move least. */
export function bestShift({ _samples: from }: Profile, { _samples: ring }: Profile): number {
  let best = 0;
  let most = -Infinity;
  for (let step = 0; step < STEPS; step++) {
    const overlap = overlapAt(from, ring, step);
    if (overlap <= most + TIE) continue;
    best = step;
    most = overlap;
  }
  // The top of a parabola through its neighbours lies between the steps.
  const before = overlapAt(from, ring, best - 1);
  const after = overlapAt(from, ring, best + 1);
  const bend = 2 * most - before - after;
  return (best + (bend > TIE ? (after - before) / bend / 2 : 0)) / STEPS;
}

/** Joint to joint, for subpaths with equally many; `turn` is the joint that the first one goes to. */
function jointKnots(from: Profile, to: Profile, turn: number): Knot[] {
  const count = to._joints.length;
  return [...from._joints, 1].map((share, index) => [
    share,
    to._joints[(index + turn) % count] + Math.floor((index + turn) / count),
  ]);
}

/** The best of an even mapping round two rings, and those that start from a pair of corners. */
function alignRings(from: Profile, to: Profile, shift: number): Alignment {
  const matches = matchesOf(from, to, shift);
  const chains = seamsOf(matches).map((seam) => chainFrom(seam._knot, seam._gain, matches, from, to));
  chains.push(chainFrom([0, shift], 0, [], from, to));
  const lopsidedness = lopsidednessOf(from, to);
  return cheapest(chains, (each) => each._cost + SYMMETRY_WEIGHT * lopsidedness(each._knots));
}

/** Aligns two rings that wind the same way, or two open subpaths from start to end. */
export function align(from: Profile, to: Profile): Alignment {
  const shift = to._closed ? bestShift(from, to) : 0;
  const found = to._closed ? alignRings(from, to, shift) : chainFrom([0, 0], 0, matchesOf(from, to, 0), from, to);
  if (from._joints.length !== to._joints.length) return found;

  // Shapes with equally many points may have been drawn to match.
  const travelOf = (knots: Knot[]): number => travelAlong(from, to, knots);
  const turn = cheapest([...to._joints.keys()], (index) => Math.abs(wrap(to._joints[index] - shift, -0.5, 0.5)));
  const drawn = cheapest([jointKnots(from, to, 0), jointKnots(from, to, turn)], travelOf);
  return travelOf(drawn) <= travelOf(found._knots) * ALLOWANCE + 1e-3 ? { ...found, _knots: drawn } : found;
}
