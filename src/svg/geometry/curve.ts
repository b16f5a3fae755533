/** A place, or a direction. */
export type Point = [x: number, y: number];

/** A cubic Bézier curve: x and y of its start, its two handles and its end. Every kind of segment becomes one. */
export type Curve = number[];

/** One subpath. It has at least one curve, and when closed its last curve ends where its first starts. */
export interface Contour {
  _curves: Curve[];
  _closed: boolean;
}

/** A straight curve. Handles at its thirds give it an even speed. */
export function lineBetween([x0, y0]: Point, [x1, y1]: Point): Curve {
  const [across, down] = [(x1 - x0) / 3, (y1 - y0) / 3];
  return [x0, y0, x0 + across, y0 + down, x1 - across, y1 - down, x1, y1];
}

/** Where a curve starts. */
export const startOf = (curve: Curve): Point => [curve[0], curve[1]];

/** Where a curve ends. */
export const endOf = (curve: Curve): Point => [curve[6], curve[7]];

/** The distance between two points. */
export const distanceBetween = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** One coordinate of a curve at `t`; axis 0 is x and 1 is y. */
export function coordinateAt(curve: Curve, axis: number, t: number): number {
  const rest = 1 - t;
  return (
    rest * rest * (rest * curve[axis] + 3 * t * curve[axis + 2]) +
    t * t * (3 * rest * curve[axis + 4] + t * curve[axis + 6])
  );
}

/** How fast one coordinate of a curve changes at `t`. */
export function slopeAt(curve: Curve, axis: number, t: number): number {
  const rest = 1 - t;
  return (
    3 * rest * rest * (curve[axis + 2] - curve[axis]) +
    6 * rest * t * (curve[axis + 4] - curve[axis + 2]) +
    3 * t * t * (curve[axis + 6] - curve[axis + 4])
  );
}

/** The point of a curve at `t`. */
export const pointOn = (curve: Curve, t: number): Point => [coordinateAt(curve, 0, t), coordinateAt(curve, 1, t)];

/** The part of a curve between two values of `t`. */
export function sliceCurve(curve: Curve, from: number, to: number): Curve {
  const handle = (t: number, reach: number): number[] =>
    [0, 1].map((axis) => coordinateAt(curve, axis, t) + slopeAt(curve, axis, t) * reach);
  const third = (to - from) / 3;
  return [...pointOn(curve, from), ...handle(from, third), ...handle(to, -third), ...pointOn(curve, to)];
}

/** Whether a curve is a line with an even speed, so that its end alone describes it. */
export function isStraight(curve: Curve): boolean {
  const tolerance = distanceBetween(startOf(curve), endOf(curve)) * 1e-6 + 1e-9;
  return lineBetween(startOf(curve), endOf(curve)).every((value, index) => Math.abs(value - curve[index]) < tolerance);
}

/** The same subpath, run the other way. */
export const reverseContour = ({ _curves: curves, _closed: closed }: Contour): Contour => ({
  _curves: curves.map((curve) => [6, 7, 4, 5, 2, 3, 0, 1].map((index) => curve[index])).reverse(),
  _closed: closed,
});

/** Closes a subpath, with a line if its ends are apart. */
export function closeContour(contour: Contour): void {
  const curves = contour._curves;
  const start = startOf(curves[0]);
  const end = endOf(curves.at(-1)!);
  // Relative commands come back to the start only to within rounding.
  if (distanceBetween(start, end) > 1e-9) curves.push(lineBetween(end, start));
  contour._closed = true;
}
