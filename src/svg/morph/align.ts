import { wrap } from '../../math/number.js';
import { type Profile, STEPS } from './profile.js';
import { costBetween, type Knot, strainBetween, travelAlong } from './strain.js';
import { lopsidednessOf } from './symmetry.js';

/** Which places of two subpaths go together, from one end to the other, and how badly that morphs. */
export interface Alignment {
  _knots: Knot[];
  _cost: number;
}

/** Two corners that could become each other, and what keeping them as one corner is worth. */
interface Match {
  _knot: Knot;
  _gain: number;
}

/** What a radian of matched corner is worth. */
const CORNER_GAIN = 0.06;

/** What it costs to spoil a symmetry that both shapes have. */
const SYMMETRY_WEIGHT = 5;

/** How many of the nearest corners each corner is tried against, and how many matches are tried as a ring's seam. */
const TRIES = 3;

/** How many earlier matches a match may follow. It leaves room to pass over several corners in a row. */
const LOOK_BACK = 12;

/** How many times further points may travel for joints to go to joints in the order they were drawn. */
const ALLOWANCE = 1.1;

/** The item with the lowest cost; the first, among equals. */
export function cheapest<Item>(items: Item[], costOf: (item: Item) => number): Item {
  const costs = items.map(costOf);
  return items[costs.reduce((best, cost, index) => (cost < costs[best] - 1e-9 ? index : best), 0)];
}

const oneLapOn = ([from, to]: Knot): Knot => [from + 1, to + 1];

/** Where on a ring the start of the other subpath goes, for points to move least. */
export function bestShift(from: Profile, ring: Profile): number {
  const steps = [...Array(STEPS).keys()];
  const costs = steps.map((step) => strainBetween(from, ring, [0, step / STEPS], oneLapOn([0, step / STEPS]))._travel);
  const best = cheapest(steps, (step) => costs[step]);
  // The foot of a parabola through its neighbours lies between the steps.
  const [before, after] = [costs.at(best - 1)!, costs[(best + 1) % STEPS]];
  const bend = before + after - 2 * costs[best];
  return (best + (bend > 1e-9 ? (before - after) / bend / 2 : 0)) / STEPS;
}

/** Pairs of nearby corners that turn the same way, the most promising first. */
function matchesOf(from: Profile, to: Profile, shift: number): Match[] {
  const driftOf = ({ _knot: [start, end] }: Match): number =>
    Math.abs(to._closed ? wrap(end - start - shift, -0.5, 0.5) : end - start);
  const byDrift = (a: Match, b: Match): number => driftOf(a) - driftOf(b);
  const nearest = from._corners.flatMap((corner) =>
    to._corners
      .filter((other) => other._turn * corner._turn > 0)
      .map((other): Match => ({
        _knot: [corner._share, other._share],
        _gain: CORNER_GAIN * Math.min(Math.abs(corner._turn), Math.abs(other._turn)),
      }))
      .sort(byDrift)
      .slice(0, TRIES),
  );
  return nearest.sort(byDrift);
}

/** The cheapest way from a seam to the far end through any of the matches, by dynamic programming. */
function chainFrom(seam: Match, matches: Match[], from: Profile, to: Profile): Alignment {
  const start = seam._knot;
  const end = oneLapOn(start);
  const stops = matches
    .map(({ _knot: knot, _gain: gain }) => ({
      _knot: knot.map((share, side) => (share < start[side] ? share + 1 : share)) as Knot,
      _gain: gain,
    }))
    .filter(({ _knot: knot }) => knot[0] > start[0] && knot[1] > start[1])
    .sort((a, b) => a._knot[0] - b._knot[0]);
  const chains: Alignment[] = [{ _knots: [start], _cost: -seam._gain }];
  for (const { _knot: knot, _gain: gain } of [...stops, { _knot: end, _gain: 0 }]) {
    const costVia = (chain: Alignment): number => {
      const last = chain._knots.at(-1)!;
      return last[0] < knot[0] && last[1] < knot[1] ? chain._cost + costBetween(from, to, last, knot) : Infinity;
    };
    const best = cheapest([chains[0], ...chains.slice(1).slice(-LOOK_BACK)], costVia);
    chains.push({ _knots: [...best._knots, knot], _cost: costVia(best) - gain });
  }
  return chains.at(-1)!;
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
  const even = chainFrom({ _knot: [0, shift], _gain: 0 }, [], from, to);
  const chains = matches.slice(0, TRIES).map((seam) => chainFrom(seam, matches, from, to));
  const lopsidedness = lopsidednessOf(from, to);
  return cheapest([...chains, even], (each) => each._cost + SYMMETRY_WEIGHT * lopsidedness(each._knots));
}

/** Aligns two rings that wind the same way, or two open subpaths from start to end. */
export function align(from: Profile, to: Profile): Alignment {
  const shift = to._closed ? bestShift(from, to) : 0;
  const found = to._closed
    ? alignRings(from, to, shift)
    : chainFrom({ _knot: [0, 0], _gain: 0 }, matchesOf(from, to, 0), from, to);
  if (from._joints.length !== to._joints.length) return found;

  // Shapes with equally many points may have been drawn to match.
  const travelOf = (knots: Knot[]): number => travelAlong(from, to, knots);
  const turn = cheapest([...to._joints.keys()], (index) => Math.abs(wrap(to._joints[index] - shift, -0.5, 0.5)));
  const drawn = cheapest([jointKnots(from, to, 0), jointKnots(from, to, turn)], travelOf);
  return travelOf(drawn) <= travelOf(found._knots) * ALLOWANCE + 1e-3 ? { ...found, _knots: drawn } : found;
}
