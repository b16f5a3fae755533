import { wrap } from '../../math/number.js';
import { type Contour, type Curve, lineBetween, type Point, reverseContour, startOf } from '../geometry/curve.js';
import { type Fineness, Ruler } from '../geometry/ruler.js';
import { align, bestShift } from './align.js';
import { cheapest } from './cheapest.js';
import { cutAlike, cutOpen } from './cut.js';
import { profileOf } from './profile.js';

/** One subpath of a morph: equally many curves at its start and at its end. */
export interface Strand {
  _ends: Curve[][];
  _closed: boolean;
}

/** How far, as a share of its length, the cut in a ring moves to fall on a corner. */
const CUT_REACH = 0.06;

/** Distances only decide which places go together. Cuts are exact wherever they fall, so no shape changes. */
const ROUGH: Fineness = { _marks: 4, _tolerance: 0.02 };

const measure = (contour: Contour): Ruler => new Ruler(contour, ROUGH);

/** A subpath, and its curves drawn together into one point. */
export function collapse({ _curves: curves, _closed: closed }: Contour, point: Point, grows: boolean): Strand {
  const ends = [curves, curves.map(() => lineBetween(point, point))];
  return { _ends: grows ? ends.reverse() : ends, _closed: closed };
}

/** Cuts a ring open where the ends of an open subpath fit best. */
function openTowards(ring: Ruler, open: Ruler): Ruler {
  const profile = profileOf(ring);
  const best = bestShift(profileOf(open), profile);
  const gap = (share: number): number => Math.abs(wrap(share - best, -0.5, 0.5));
  const corners = profile._corners.map((corner) => corner._share).filter((share) => gap(share) < CUT_REACH);
  const cut = cheapest(corners, gap) ?? best;
  return measure({ _curves: cutOpen(ring, cut), _closed: false });
}

/** Whether two subpaths are one chart with different data: their joints differ only in height. */
const isSameChart = ({ _curves: from }: Contour, { _curves: to }: Contour): boolean =>
  from.length === to.length && from.every((curve, index) => curve[0] === to[index][0] && curve[6] === to[index][6]);

/** Works out which point of one subpath becomes which of another. Rings must already wind the same way. */
export function matchContours(start: Contour, end: Contour): Strand {
  const source = measure(start);
  const goal = measure(end);
  if (!source._length) return collapse(end, startOf(start._curves[0]), true);
  if (!goal._length) return collapse(start, startOf(end._curves[0]), false);
  const closed = start._closed && end._closed;
  if (isSameChart(start, end)) return { _ends: [start._curves, end._curves], _closed: closed };
  // An open subpath has no winding to keep, so it is tried both ways round.
  const options = (closed ? [goal] : [goal, measure(reverseContour(end))]).map((each) => {
    const from = source._closed && !closed ? openTowards(source, each) : source;
    const to = each._closed && !closed ? openTowards(each, source) : each;
    return { _from: from, _to: to, _alignment: align(profileOf(from), profileOf(to)) };
  });
  const best = cheapest(options, (option) => option._alignment._cost);
  return { _ends: cutAlike(best._from, best._to, best._alignment._knots), _closed: closed };
}
