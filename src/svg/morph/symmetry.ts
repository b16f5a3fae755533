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
function mirrorOf({ _samples: samples }: Profile, [signX, signY]: number[]): number | undefined {
  let least = TOLERANCE;
  let best: number | undefined;
  for (let sum = 0; sum < STEPS; sum++) {
    let worst = 0;
    for (let step = 0; step < STEPS && worst < least; step++) {
      const image = samples.at(sum - step)!;
      const { _x: x, _y: y } = samples[step];
      worst = Math.max(worst, Math.abs(x - signX * image._x), Math.abs(y - signY * image._y));
    }
    if (worst < least) [least, best] = [worst, (sum + 1) / STEPS];
  }
  return best;
}

/** The share of the goal that a share of the source moves to. */
function follow(knots: Knot[], share: number): number {
  const within = wrap(share, knots[0][0], knots[0][0] + 1);
  const count = countUpTo(knots, within, (knot) => knot[0]);
  const [start, end] = knots.slice(Math.min(count, knots.length - 1) - 1);
  return mapRange(within, start[0], end[0], start[1], end[1]);
}

/** Gives how far knots stray from a symmetry, left to right or top to bottom, that both rings have. */
export function lopsidednessOf(from: Profile, to: Profile): (knots: Knot[]) => number {
  const mirrors = [
    [-1, 1],
    [1, -1],
  ].map((signs) => [from, to].map((profile) => mirrorOf(profile, signs)));
  const shared = mirrors.filter((sums): sums is Knot => !sums.includes(undefined));
  return (knots) => {
    const strays = shared.flatMap(([fromSum, toSum]) =>
      knots.map(([start, end]) => Math.abs(wrap(follow(knots, fromSum - start) + end - toSum, -0.5, 0.5))),
    );
    return Math.max(0, ...strays);
  };
}
