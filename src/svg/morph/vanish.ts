import { distanceBetween, type Point } from '../geometry/curve.js';
import { cheapest } from './cheapest.js';
import { type Box, type Region, windingAt } from './regions.js';

/** How many places across and down a region are tried for a hole to close at. */
const GRID = 9;

/** The point that sits in one box as another point does in another. */
export const carry = (point: Point, from: Box, to: Box): Point =>
  point.map(
    (value, axis) => to._center[axis] + (((value - from._center[axis]) / from._size[axis]) * to._size[axis] || 0),
  ) as Point;

const isFilledAt = (region: Region, point: Point): boolean =>
  region._contour._closed && !!windingAt(region, point) && !region._holes.some((hole) => windingAt(hole, point));

const nearest = (points: Point[], point: Point): Point => cheapest(points, (each) => distanceBetween(each, point));

/** A point itself if it is on the fill of the nearest region, or else the nearest point of that region's edge. */
export function pointOnShape(regions: Region[], point: Point): Point {
  const near = cheapest(regions, (each) => distanceBetween(each._box._center, point));
  return isFilledAt(near, point) ? point : nearest(near._outline, point);
}

/** Places on a region's fill that are well away from its edges. */
function roomyPlacesOf(region: Region): Point[] {
  const edges = [region, ...region._holes].flatMap((each) => each._outline);
  const grid: Box = { _center: [(GRID - 1) / 2, (GRID - 1) / 2], _size: [GRID, GRID] };
  const places = Array.from({ length: GRID * GRID }, (_, index) =>
    carry([index % GRID, Math.floor(index / GRID)], grid, region._box),
  ).filter((place) => isFilledAt(region, place));
  const room = places.map((place) => distanceBetween(place, nearest(edges, place)));
  return places.filter((_, index) => room[index] > Math.max(...room) / 2);
}

/** A point on a region's fill, near a given one. A hole that closed anywhere else would show as a speck. */
export function pointWithin(region: Region, point: Point): Point {
  if (isFilledAt(region, point)) return point;
  const places = (region._roomy ??= roomyPlacesOf(region));
  return nearest(places.length ? places : region._outline, point);
}
