import { TIE } from './cheapest.js';
import type { Corner, Profile } from './profile.js';
import type { Knot } from './strain.js';

/** Two corners that could become each other, and what keeping them as one corner is worth. */
export interface Match {
  _knot: Knot;
  _gain: number;
  /** How far apart they are along their subpaths. */
  _drift: number;
}

/** What a radian of matched corner is worth. */
const CORNER_GAIN = 0.015;

/** How many of the nearest corners each corner is tried against, and how many matches are tried as a ring's seam. */
const TRIES = 3;

/** Puts a match among the few with the least drift, if it belongs there. */
function keepIfNear(nearest: Match[], match: Match): void {
  let place = nearest.length;
  for (; place && match._drift < nearest[place - 1]._drift - TIE; place--)
    if (place < TRIES) nearest[place] = nearest[place - 1];
  if (place < TRIES) nearest[place] = match;
}

/** The nearest corners that turn the same way as a given one. */
function matchesFor({ _share: share, _turn: turn }: Corner, to: Profile, shift: number): Match[] {
  const nearest: Match[] = [];
  for (let index = 0; index < to._corners.length; index++) {
    const other = to._corners[index];
    if (other._turn * turn < 0) continue;
    const offset = other._share - share - shift;
    const drift = Math.abs(to._closed ? offset - Math.round(offset) : offset);
    if (nearest.length === TRIES && drift >= nearest[TRIES - 1]._drift) continue;
    const gain = CORNER_GAIN * Math.min(Math.abs(turn), Math.abs(other._turn));
    keepIfNear(nearest, { _knot: [share, other._share], _gain: gain, _drift: drift });
  }
  return nearest;
}

/** Pairs of nearby corners, in the order of the source's. */
export function matchesOf(from: Profile, to: Profile, shift: number): Match[] {
  const matches: Match[] = [];
  for (const corner of from._corners) matches.push(...matchesFor(corner, to, shift));
  return matches;
}

/** The few matches that are worth trying as the seam of two rings. */
export function seamsOf(matches: Match[]): Match[] {
  const seams: Match[] = [];
  for (const match of matches) keepIfNear(seams, match);
  return seams;
}
