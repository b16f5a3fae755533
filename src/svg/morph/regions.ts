import { type Contour, type Point, pointOn } from '../geometry/curve.js';

/** A subpath, seen as the area it encloses. */
export interface Region {
  _contour: Contour;
  /** A polygon close to it. */
  _outline: Point[];
  _box: Box;
  /** Positive when it winds clockwise. */
  _area: number;
  /** Whether it cuts the fill away, rather than adds to it. */
  _hole: boolean;
  /** The smallest filled region around a hole. */
  _around?: Region;
  /** The holes that it is around. */
  _holes: Region[];
  /** Places well inside its fill; found when first needed. */
  _roomy?: Point[];
}

/** A bounding box. */
export interface Box {
  _center: Point;
  _size: Point;
}

/** The box around some points. */
export function boxOf(points: Point[]): Box {
  const [low, high] = [Math.min, Math.max].map((pick) =>
    [0, 1].map((axis) => points.reduce((edge, point) => pick(edge, point[axis]), points[0]?.[axis] ?? 0)),
  );
  return { _center: [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2], _size: [high[0] - low[0], high[1] - low[1]] };
}

function sumOverEdges(outline: Point[], valueOf: (start: Point, end: Point) => number): number {
  return outline.reduce((sum, end, index) => sum + valueOf(outline.at(index - 1)!, end), 0);
}

/** How many times a region winds clockwise around a point. */
export function windingAt({ _outline: outline }: Region, [x, y]: Point): number {
  return sumOverEdges(outline, (start, end) => {
    const crossing = +(end[1] > y) - +(start[1] > y);
    return crossing && x < start[0] + ((y - start[1]) / (end[1] - start[1])) * (end[0] - start[0]) ? crossing : 0;
  });
}

const fitsIn = (inner: Box, outer: Box): boolean =>
  Math.abs(inner._center[0] - outer._center[0]) * 2 + inner._size[0] <= outer._size[0] * 1.01 &&
  Math.abs(inner._center[1] - outer._center[1]) * 2 + inner._size[1] <= outer._size[1] * 1.01;

function regionOf(contour: Contour): Region {
  const outline = contour._curves.flatMap((curve) => [0, 0.25, 0.5, 0.75].map((t) => pointOn(curve, t)));
  outline.push(pointOn(contour._curves.at(-1)!, 1));
  const area = sumOverEdges(outline, (start, end) => start[0] * end[1] - end[0] * start[1]) / 2;
  return { _contour: contour, _outline: outline, _box: boxOf(outline), _area: area, _hole: false, _holes: [] };
}

/** The subpaths of a shape, largest first, with its holes found by the fill rule. */
export function regionsOf(contours: Contour[], evenOdd: boolean): Region[] {
  const regions = contours.map(regionOf).sort((a, b) => Math.abs(b._area) - Math.abs(a._area));
  regions.forEach((region, index) => {
    if (!region._contour._closed) return;
    let winding = Math.sign(region._area);
    for (const larger of regions.slice(0, index)) {
      // Not at a joint, where a hole is most likely to touch what surrounds it.
      const turns = fitsIn(region._box, larger._box) ? windingAt(larger, region._outline[1]) : 0;
      winding += turns;
      if (turns && !larger._hole) region._around = larger;
    }
    region._hole = !!region._around && !(evenOdd ? winding % 2 : winding);
    if (region._hole) region._around!._holes.push(region);
  });
  return regions;
}
