import { areaOf, type Contour, type Point, reverseContour } from '../geometry/curve.js';
import { cheapest } from './cheapest.js';
import { collapse, matchContours, type Strand } from './match.js';
import { type Box, boxOf, type Region, regionsOf } from './regions.js';
import { carry, pointOnShape, pointWithin } from './vanish.js';

/** Up to this many pairs are improved by trading partners, which takes time in the square of their number. */
const MOST_TRADERS = 200;

type Pair = [from: Region, to: Region];

/** Gives how unlike two regions are, in place and size within their own shapes. */
function unlikenessIn(boxes: Box[]): (from: Region, to: Region) => number {
  const [fromSize, toSize] = boxes.map((box) => Math.hypot(...box._size) || 1);
  const [fromCenter, toCenter] = boxes.map((box) => box._center);
  return ({ _box: from }, { _box: to }) => {
    let sum = 0;
    for (let axis = 0; axis < 2; axis++) {
      sum += ((from._center[axis] - fromCenter[axis]) / fromSize - (to._center[axis] - toCenter[axis]) / toSize) ** 2;
      sum += (from._size[axis] / fromSize - to._size[axis] / toSize) ** 2;
    }
    return sum;
  };
}

/** Gives each region of the shorter list a partner in the other. */
function pairUp(sources: Region[], goals: Region[], costOf: (from: Region, to: Region) => number): Pair[] {
  if (sources.length > goals.length) {
    return pairUp(goals, sources, (goal, source) => costOf(source, goal)).map(([goal, source]) => [source, goal]);
  }
  const free = [...goals];
  const pairs = sources.map((source): Pair => {
    const goal = cheapest(free, (each) => costOf(source, each));
    free.splice(free.indexOf(goal), 1);
    return [source, goal];
  });
  // Early choices can leave a late one far from home.
  for (let pass = 0; pass < 3 && pairs.length <= MOST_TRADERS; pass++) {
    for (const one of pairs) {
      for (const other of pairs) {
        const traded = costOf(one[0], other[1]) + costOf(other[0], one[1]);
        if (traded < costOf(...one) + costOf(...other)) [one[1], other[1]] = [other[1], one[1]];
      }
    }
  }
  return pairs;
}

/** The partner of each region that has one. Holes pair only within partners, so that they stay inside. */
function partnersOf(shapes: Region[][], boxes: Box[]): Map<Region, Region> {
  const [sources, goals] = shapes.map((regions) => regions.filter((region) => !region._hole));
  const pairs = pairUp(sources, goals, unlikenessIn(boxes)).flatMap((pair) => {
    return [pair, ...pairUp(pair[0]._holes, pair[1]._holes, unlikenessIn(pair.map((region) => region._box)))];
  });
  return new Map([...pairs, ...pairs.map(([from, to]): Pair => [to, from])]);
}

const windAs = (contour: Contour, area: number, clockwise: boolean): Contour =>
  !contour._closed || area >= 0 === clockwise ? contour : reverseContour(contour);

/** Matches all the subpaths of two shapes. */
export function matchShapes(from: Contour[], to: Contour[], evenOdd: boolean): Strand[] {
  // Two lone subpaths have no holes to find and no partners to choose.
  if (from.length === 1 && to.length === 1) {
    return [matchContours(from[0], windAs(to[0], areaOf(to[0]), areaOf(from[0]) >= 0))];
  }
  const shapes = [from, to].map((contours) => regionsOf(contours, evenOdd));
  const boxes = shapes.map((regions) => boxOf(([] as Point[]).concat(...regions.map((region) => region._outline))));
  const partners = partnersOf(shapes, boxes);
  // Fills all wind as the source does and holes against it, so that both keep their meaning under either rule.
  const clockwise = !(shapes[0][0]?._area < 0);
  const wound = ({ _contour: contour, _area: area, _hole: hole }: Region): Contour =>
    windAs(contour, area, clockwise !== hole);

  // A region without a partner shrinks to where the other shape hides it.
  const pointFor = (region: Region, side: number): Point => {
    const around = region._hole ? region._around : undefined;
    const host = around && partners.get(around);
    if (host) return pointWithin(host, carry(region._box._center, around._box, host._box));
    if (around) return pointFor(around, side);
    const others = shapes[1 - side].filter((other) => !other._hole);
    return others.length
      ? pointOnShape(others, carry(region._box._center, boxes[side], boxes[1 - side]))
      : region._box._center;
  };

  return shapes.flatMap((regions, side) =>
    regions.flatMap((region) => {
      const partner = partners.get(region);
      if (!partner) return collapse(wound(region), pointFor(region, side), side === 1);
      return side ? [] : matchContours(wound(region), wound(partner));
    }),
  );
}
