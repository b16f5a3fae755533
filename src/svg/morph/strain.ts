import { clamp, lerp } from '../../math/number.js';
import { type Profile, STEPS } from './profile.js';

/** A share of one subpath's length, and the share of another's that it moves to. On a ring, shares go past 1. */
export type Knot = [from: number, to: number];

/** The ways in which a morph can look forced. Each adds up along a subpath. */
export interface Strain {
  /** How far points move, squared. */
  _travel: number;
  /** How much edges turn and stretch. Those that point opposite ways count most: they shrink to nothing halfway. */
  _bending: number;
}

/** How much travel counts against bending. */
const TRAVEL_WEIGHT = 4;

const stepAt = (profile: Profile, share: number): number =>
  profile._closed ? Math.floor(share * STEPS) & (STEPS - 1) : clamp(Math.floor(share * STEPS), 0, STEPS - 1);

/** The strain of mapping the stretch between two knots evenly. */
export function strainBetween(from: Profile, to: Profile, start: Knot, end: Knot): Strain {
  const fromSpan = end[0] - start[0];
  const toSpan = end[1] - start[1];
  const count = Math.ceil(Math.max(fromSpan, toSpan) * STEPS - 1e-6) || 1;
  let travel = 0;
  let agreement = 0;
  for (let index = 0; index < count; index++) {
    const fromStep = stepAt(from, lerp(start[0], end[0], (index + 0.5) / count));
    const toStep = stepAt(to, lerp(start[1], end[1], (index + 0.5) / count));
    const source = from._samples[fromStep];
    const goal = to._samples[toStep];
    const across = goal._x - source._x;
    const down = goal._y - source._y;
    travel += across * across + down * down;
    agreement += source._cos * goal._cos + source._sin * goal._sin;
  }
  return {
    _travel: ((fromSpan + toSpan) / 2) * (travel / count),
    _bending: fromSpan + toSpan - (2 * Math.sqrt(fromSpan * toSpan) * agreement) / count,
  };
}

/** Travel and bending between two knots, as one number. */
export function costBetween(from: Profile, to: Profile, start: Knot, end: Knot): number {
  const strain = strainBetween(from, to, start, end);
  return TRAVEL_WEIGHT * strain._travel + strain._bending;
}

/** How far points move along some knots. */
export const travelAlong = (from: Profile, to: Profile, knots: Knot[]): number =>
  knots.slice(1).reduce((sum, knot, index) => sum + strainBetween(from, to, knots[index], knot)._travel, 0);
