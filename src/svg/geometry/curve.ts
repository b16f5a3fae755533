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
export function lineBetween(start: Point, end: Point): Curve {
  const across = (end[0] - start[0]) / 3;
  const down = (end[1] - start[1]) / 3;
  return [start[0], start[1], start[0] + across, start[1] + down, end[0] - across, end[1] - down, end[0], end[1]];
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
  if (from === 0 && to === 1) return curve;
  const third = (to - from) / 3;
  const slice = curve.slice();
  for (let axis = 0; axis < 2; axis++) {
    slice[axis] = coordinateAt(curve, axis, from);
    slice[axis + 6] = coordinateAt(curve, axis, to);
    slice[axis + 2] = slice[axis] + slopeAt(curve, axis, from) * third;
    slice[axis + 4] = slice[axis + 6] - slopeAt(curve, axis, to) * third;
  }
  return slice;
}

/** Whether a curve is a line with an even speed, so that its end alone describes it. */
export function isStraight(curve: Curve): boolean {
  const across = (curve[6] - curve[0]) / 3;
  const down = (curve[7] - curve[1]) / 3;
  const stray =
    (curve[2] - curve[0] - across) ** 2 +
    (curve[3] - curve[1] - down) ** 2 +
    (curve[6] - curve[4] - across) ** 2 +
    (curve[7] - curve[5] - down) ** 2;
  return stray < (across * across + down * down) * 1e-11 + 1e-18;
}

/** The area that a subpath encloses with a line between its ends: positive when it winds clockwise. */
export function areaOf({ _curves: curves }: Contour): number {
  const first = curves[0];
  let area = 0;
  for (let index = 0; index < curves.length; index++) {
    const curve = curves[index];
    // Green's theorem for a cubic, with x measured from the start.
    area +=
      (curve[0] - first[0]) * (6 * curve[3] + 3 * curve[5] + curve[7] - 10 * curve[1]) +
      (curve[2] - first[0]) * (3 * curve[5] + 3 * curve[7] - 6 * curve[1]) +
      (curve[4] - first[0]) * (6 * curve[7] - 3 * curve[1] - 3 * curve[3]) +
      (curve[6] - first[0]) * (10 * curve[7] - curve[1] - 3 * curve[3] - 6 * curve[5]);
  }
  const last = curves.at(-1)!;
  return area / 20 + ((last[6] - first[0]) * (first[1] - last[7])) / 2;
}

const reverseCurve = (curve: Curve): Curve => [
  curve[6],
  curve[7],
  curve[4],
  curve[5],
  curve[2],
  curve[3],
  curve[0],
  curve[1],
];

/** The same subpath, run the other way. */
export const reverseContour = ({ _curves: curves, _closed: closed }: Contour): Contour => ({
  _curves: curves.map(reverseCurve).reverse(),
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
