import { countUpTo } from '../../math/search.js';
import { TIE } from './cheapest.js';
import type { Match } from './corners.js';
import type { Profile } from './profile.js';
import { BENDING_WEIGHT, type Knot, strainBetween } from './strain.js';

/** Which places of two subpaths go together, from one end to the other, and how badly that morphs. */
export interface Alignment {
  _knots: Knot[];
  _cost: number;
}

/** How many earlier matches a match may follow. It leaves room to pass over several corners in a row. */
const LOOK_BACK = 12;

/** The last knot of a way from a seam, what that way costs, and the way to the knot before. */
interface Link {
  _knot: Knot;
  _cost: number;
  _previous: Link | undefined;
}

/** The cheapest way to a knot: straight from the seam, which is the first link, or on from one of the latest. */
function linkTo(knot: Knot, gain: number, links: Link[], from: Profile, to: Profile): Link {
  let previous = links[0];
  let least = Infinity;
  const oldest = Math.max(links.length - LOOK_BACK, 1);
  // Latest first: short stretches are quick to sum, and let the long ones give up early.
  for (let index = links.length - 1; index >= oldest - 1; index--) {
    const link = links[index < oldest ? 0 : index];
    if (link._cost >= least || link._knot[0] >= knot[0] || link._knot[1] >= knot[1]) continue;
    const cost = link._cost + strainBetween(from, to, link._knot, knot, BENDING_WEIGHT, least - link._cost);
    if (cost >= least - TIE) continue;
    previous = link;
    least = cost;
  }
  return { _knot: knot, _cost: least - gain, _previous: previous };
}

/** The cheapest way from a seam to the far end through any of the matches, by dynamic programming. */
export function chainFrom(start: Knot, gain: number, matches: Match[], from: Profile, to: Profile): Alignment {
  const links: Link[] = [{ _knot: start, _cost: -gain, _previous: undefined }];
  const first = countUpTo(matches, start[0], (match) => match._knot[0]);
  for (let index = first; index < first + matches.length; index++) {
    const { _knot: shares, _gain: worth } = matches[index % matches.length];
    if (shares[0] === start[0] || shares[1] === start[1]) continue;
    const knot: Knot = [shares[0] + +(shares[0] < start[0]), shares[1] + +(shares[1] < start[1])];
    links.push(linkTo(knot, worth, links, from, to));
  }
  const last = linkTo([start[0] + 1, start[1] + 1], 0, links, from, to);
  const knots: Knot[] = [];
  for (let link: Link | undefined = last; link; link = link._previous) knots.push(link._knot);
  return { _knots: knots.reverse(), _cost: last._cost };
}
