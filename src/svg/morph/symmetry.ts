import { mapRange, wrap } from '../../math/number.js';
import { countUpTo } from '../../math/search.js';
import { type Profile, STEPS } from './profile.js';
import type { Knot } from './strain.js';

/** How far a sample may be from its mirror image, in a ring of radius 1. It allows for the steps not lining up. */
const TOLERANCE = 0.12;

/**
 * If a ring is its own mirror image, the sum of the shares of any point and its image. The signs say which
 * coordinate the mirror turns round.
 */
function mirrorOf({ _samples: { _x: x, _y: y } }: Profile, signX: number, signY: number): number | undefined {
  let least = TOLERANCE;
  let best: number | undefined;
  for (let sum = 0; sum < STEPS; sum++) {
    let worst = 0;
    for (let step = 0; step < STEPS && worst < least; step++) {
      const image = (sum - step) & (STEPS - 1);
      worst = Math.max(worst, Math.abs(x[step] - signX * x[image]), Math.abs(y[step] - signY * y[image]));
    }
    if (worst >= least) continue;
    least = worst;
    best = (sum + 1) / STEPS;
  }
  return best;
}

const sourceOf = (knot: Knot): number => knot[0];

/** The share of the goal that a share of the source moves to. */
function follow(knots: Knot[], share: number): number {
  const within = wrap(share, knots[0][0], knots[0][0] + 1);
  const next = Math.min(countUpTo(knots, within, sourceOf), knots.length - 1);
  return mapRange(within, knots[next - 1][0], knots[next][0], knots[next - 1][1], knots[next][1]);
}

/** How far knots stray from a mirror, given as the sums of `mirrorOf`. */
function strayOf(knots: Knot[], sums: Knot): number {
  let most = 0;
  for (let index = 0; index < knots.length; index++) {
    const stray = follow(knots, sums[0] - knots[index][0]) + knots[index][1] - sums[1];
    most = Math.max(most, Math.abs(stray - Math.round(stray)));
  }
  return most;
}

/** Gives how far knots stray from a symmetry, left to right or top to bottom, that both rings have. */
export function lopsidednessOf(from: Profile, to: Profile): (knots: Knot[]) => number {
  const shared: Knot[] = [];
  for (const sign of [-1, 1]) {
    const fromSum = mirrorOf(from, sign, -sign);
    const toSum = fromSum && mirrorOf(to, sign, -sign);
    if (toSum) shared.push([fromSum, toSum]);
  }
  return (knots) => shared.reduce((most, sums) => Math.max(most, strayOf(knots, sums)), 0);
}
