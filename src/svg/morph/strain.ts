import { type Profile, STEPS } from './profile.js';

/** A share of one subpath's length, and the share of another's that it moves to. On a ring, shares go past 1. */
export type Knot = [from: number, to: number];

/** How much bending counts against travel, when the places that go together are chosen. */
export const BENDING_WEIGHT = 0.25;

/**
 * How forced it looks to map the stretch between two knots evenly. That is how far points move, squared, plus how
 * much edges turn and stretch: those that point opposite ways count most, since they shrink to nothing halfway.
 * @param limit The sum stops once it has passed this.
 */
export function strainBetween(
  from: Profile,
  to: Profile,
  start: Knot,
  end: Knot,
  bendingWeight: number,
  limit: number,
): number {
  const fromSpan = end[0] - start[0];
  const toSpan = end[1] - start[1];
  const count = Math.ceil(Math.max(fromSpan, toSpan) * STEPS - 1e-6) || 1;
  const fromStride = (fromSpan * STEPS) / count;
  const toStride = (toSpan * STEPS) / count;
  const travelScale = (fromSpan + toSpan) / 2 / count;
  const turnScale = (bendingWeight * 2 * Math.sqrt(fromSpan * toSpan)) / count;
  const source = from._samples;
  const goal = to._samples;
  // A lap ahead, since a ring's shares can be a little below 0.
  let fromPlace = (start[0] + 1) * STEPS + fromStride / 2;
  let toPlace = (start[1] + 1) * STEPS + toStride / 2;
  let strain = bendingWeight * (fromSpan + toSpan) - turnScale * count;
  for (let index = 0; index < count && strain < limit; index++) {
    const fromStep = fromPlace & (STEPS - 1);
    const toStep = toPlace & (STEPS - 1);
    const across = goal._x[toStep] - source._x[fromStep];
    const down = goal._y[toStep] - source._y[fromStep];
    const agreement = source._cos[fromStep] * goal._cos[toStep] + source._sin[fromStep] * goal._sin[toStep];
    strain += travelScale * (across * across + down * down) + turnScale * (1 - agreement);
    fromPlace += fromStride;
    toPlace += toStride;
  }
  return strain;
}

/** How far points move along some knots. */
export function travelAlong(from: Profile, to: Profile, knots: Knot[]): number {
  let travel = 0;
  for (let index = 1; index < knots.length; index++) {
    travel += strainBetween(from, to, knots[index - 1], knots[index], 0, Infinity);
  }
  return travel;
}
