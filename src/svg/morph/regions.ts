import { areaOf, type Contour, type Point, pointOn } from '../geometry/curve.js';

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
  let left = points[0]?.[0] ?? 0;
  let top = points[0]?.[1] ?? 0;
  let right = left;
  let bottom = top;
  for (const point of points) {
    left = Math.min(left, point[0]);
    top = Math.min(top, point[1]);
    right = Math.max(right, point[0]);
    bottom = Math.max(bottom, point[1]);
  }
  return { _center: [(left + right) / 2, (top + bottom) / 2], _size: [right - left, bottom - top] };
}

/** How many times a region winds clockwise around a point. */
export function windingAt({ _outline: outline }: Region, [x, y]: Point): number {
  let winding = 0;
  let start = outline.at(-1)!;
  for (const end of outline) {
    const crossing = +(end[1] > y) - +(start[1] > y);
    if (crossing && x < start[0] + ((y - start[1]) / (end[1] - start[1])) * (end[0] - start[0])) winding += crossing;
    start = end;
  }
  return winding;
}

const fitsIn = (inner: Box, outer: Box): boolean =>
  Math.abs(inner._center[0] - outer._center[0]) * 2 + inner._size[0] <= outer._size[0] * 1.01 &&
  Math.abs(inner._center[1] - outer._center[1]) * 2 + inner._size[1] <= outer._size[1] * 1.01;

function regionOf(contour: Contour): Region {
  const outline: Point[] = [];
  for (const curve of contour._curves) for (let t = 0; t < 1; t += 0.25) outline.push(pointOn(curve, t));
  outline.push(pointOn(contour._curves.at(-1)!, 1));
  return {
    _contour: contour,
    _outline: outline,
    _box: boxOf(outline),
    _area: areaOf(contour),
    _hole: false,
    _holes: [],
  };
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
