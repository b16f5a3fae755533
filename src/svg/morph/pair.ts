import { type Contour, distanceBetween, type Point, reverseContour } from '../geometry/curve.js';
import { cheapest } from './align.js';
import { collapse, matchContours, type Strand } from './match.js';
import { type Box, boxOf, type Region, regionsOf, windingAt } from './regions.js';

/** Up to this many pairs are improved by trading partners, which takes time in the square of their number. */
const MOST_TRADERS = 200;

type Pair = [from: Region, to: Region];

/** The point that sits in one box as another point does in another. */
const carry = (point: Point, from: Box, to: Box): Point =>
  point.map(
    (value, axis) => to._center[axis] + (((value - from._center[axis]) / from._size[axis]) * to._size[axis] || 0),
  ) as Point;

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
    const [from, to] = shapes.map((regions, side) =>
      regions.filter((each) => each._hole && each._around === pair[side]),
    );
    return [pair, ...pairUp(from, to, unlikenessIn(pair.map((region) => region._box)))];
  });
  return new Map([...pairs, ...pairs.map(([from, to]): Pair => [to, from])]);
}

/** Where a region without a partner shrinks to: a point on the other shape's fill, where it cannot be seen. */
function vanishingPoint(region: Region, own: Box, other: Box, others: Region[]): Point {
  const point = carry(region._box._center, own, other);
  if (!others.length) return region._box._center;
  const near = cheapest(others, (each) => distanceBetween(each._box._center, point));
  if (near._contour._closed && !near._hole && windingAt(near, point)) return point;
  return cheapest(near._outline, (each) => distanceBetween(each, point));
}

/** Matches all the subpaths of two shapes. */
export function matchShapes(from: Contour[], to: Contour[], evenOdd: boolean): Strand[] {
  const shapes = [from, to].map((contours) => regionsOf(contours, evenOdd));
  const boxes = shapes.map((regions) => boxOf(regions.flatMap((region) => region._outline)));
  const partners = partnersOf(shapes, boxes);
  // Fills all wind as the source does and holes against it, so that both keep their meaning under either rule.
  const clockwise = !(shapes[0][0]?._area < 0);
  const wound = ({ _contour: contour, _area: area, _hole: hole }: Region): Contour =>
    !contour._closed || area >= 0 === (clockwise !== hole) ? contour : reverseContour(contour);

  const pointFor = (region: Region, side: number): Point => {
    const around = region._hole ? region._around : undefined;
    const host = around && partners.get(around);
    if (host) return vanishingPoint(region, around._box, host._box, [host]);
    return around ? pointFor(around, side) : vanishingPoint(region, boxes[side], boxes[1 - side], shapes[1 - side]);
  };

  return shapes.flatMap((regions, side) =>
    regions.flatMap((region) => {
      const partner = partners.get(region);
      if (!partner) return collapse(wound(region), pointFor(region, side), side === 1);
      return side ? [] : matchContours(wound(region), wound(partner));
    }),
  );
}
