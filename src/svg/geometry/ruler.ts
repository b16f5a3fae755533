import { clamp } from '../../math/number.js';
import { countUpTo } from '../../math/search.js';
import { identity } from '../../base/settings.js';
import { type Contour, type Curve, type Point, pointOn, slopeAt } from './curve.js';

/** How many marks a curve gets. */
const MARKS = 16;

const speedAt = (curve: Curve, t: number): number => Math.sqrt(slopeAt(curve, 0, t) ** 2 + slopeAt(curve, 1, t) ** 2);

/** The length of a short stretch of a curve, by three-point Gauss-Legendre quadrature. */
function lengthOf(curve: Curve, from: number, to: number): number {
  const middle = (from + to) / 2;
  const reach = (to - middle) * Math.sqrt(0.6);
  const sides = speedAt(curve, middle - reach) + speedAt(curve, middle + reach);
  return ((to - from) * (5 * sides + 8 * speedAt(curve, middle))) / 18;
}

/** A subpath measured once, so that finding a place by its distance from the start is only arithmetic. */
export class Ruler implements Contour {
  _curves: Curve[];
  _closed: boolean;
  _length = 0;
  /** The distance at even steps of `t` along each curve. */
  private _marks = [0];

  constructor(contour: Contour) {
    this._curves = contour._curves;
    this._closed = contour._closed;
    for (const curve of this._curves) {
      for (let mark = 0; mark < MARKS; mark++) {
        this._marks.push((this._length += lengthOf(curve, mark / MARKS, (mark + 1) / MARKS)));
      }
    }
  }

  /** The distance at which a curve starts. */
  _distanceOf(index: number): number {
    return this._marks[index * MARKS];
  }

  /** The share of the length at which each curve starts. */
  _joints(): number[] {
    return this._curves.map((_, index) => this._distanceOf(index) / this._length);
  }

  /** Which curve a distance falls on, plus the `t` there: 2.5 is halfway through the third. */
  _locate(distance: number): number {
    const marks = this._marks;
    const mark = clamp(countUpTo(marks, distance, identity) - 1, 0, marks.length - 2);
    const index = Math.floor(mark / MARKS);
    const curve = this._curves[index];
    const low = mark / MARKS - index;
    const rest = distance - marks[mark];
    let t = low + clamp(rest / (marks[mark + 1] - marks[mark]) || 0, 0, 1) / MARKS;
    // Newton's method takes out what is left of the curve's uneven speed.
    for (let pass = 0; pass < 3; pass++) {
      t = clamp(t + ((rest - lengthOf(curve, low, t)) / speedAt(curve, t) || 0), low, low + 1 / MARKS);
    }
    return index + t;
  }

  /** The point at a distance. Beyond an end, it is that end. */
  _pointAt(distance: number): Point {
    const place = this._locate(distance);
    const index = Math.min(Math.floor(place), this._curves.length - 1);
    return pointOn(this._curves[index], place - index);
  }
}
