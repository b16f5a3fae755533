import { clamp } from '../../math/number.js';
import { type Contour, type Curve, isStraight, type Point, pointOn } from './curve.js';

/** How finely a subpath is measured. */
export interface Fineness {
  /** How many marks a curve gets. A line needs only one. */
  _marks: number;
  /** How far off a place may be, as a share of the distance between two marks. */
  _tolerance: number;
}

/** Fine enough that a follower keeps an even speed, to the last decimal written. */
const EXACT: Fineness = { _marks: 16, _tolerance: 1e-9 };

const GAUSS_NODE = 0.7745966692414834;

function speedAt(curve: Curve, t: number): number {
  const early = (1 - t) * (1 - t);
  const middle = 2 * t * (1 - t);
  const across = early * (curve[2] - curve[0]) + middle * (curve[4] - curve[2]) + t * t * (curve[6] - curve[4]);
  const down = early * (curve[3] - curve[1]) + middle * (curve[5] - curve[3]) + t * t * (curve[7] - curve[5]);
  return 3 * Math.sqrt(across * across + down * down);
}

/** The length of a short stretch of a curve, by three-point Gauss-Legendre quadrature. */
function lengthOf(curve: Curve, from: number, to: number): number {
  const middle = (from + to) / 2;
  const reach = (to - middle) * GAUSS_NODE;
  const sides = speedAt(curve, middle - reach) + speedAt(curve, middle + reach);
  return ((to - from) * (5 * sides + 8 * speedAt(curve, middle))) / 18;
}

/** A subpath measured once, so that finding a place by its distance from the start is only arithmetic. */
export class Ruler implements Contour {
  _curves: Curve[];
  _closed: boolean;
  _length: number;
  /** The distance at which each curve starts. */
  _starts: number[] = [];
  /** The distance of each mark, and its place as `_locate` gives it. */
  private _distances = [0];
  private _places = [0];
  /** The mark before the place found last. The next is seldom far from it. */
  private _mark = 0;

  constructor(
    contour: Contour,
    private _fineness = EXACT,
  ) {
    const curves = (this._curves = contour._curves);
    this._closed = contour._closed;
    let length = 0;
    for (let index = 0; index < curves.length; index++) {
      const curve = curves[index];
      const count = isStraight(curve) ? 1 : _fineness._marks;
      this._starts.push(length);
      for (let mark = 1; mark <= count; mark++) {
        length += count > 1 ? lengthOf(curve, (mark - 1) / count, mark / count) : speedAt(curve, 0.5);
        this._distances.push(length);
        this._places.push(index + mark / count);
      }
    }
    this._length = length;
  }

  /** The last mark at or before a distance, other than the one at the very end. */
  private _markAt(distance: number): number {
    const distances = this._distances;
    let low = distances[this._mark] <= distance ? this._mark : 0;
    let high = distances.length - 1;
    if (low + 2 < high && distances[low + 2] > distance) high = low + 2;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (distances[middle] <= distance) low = middle;
      else high = middle;
    }
    return (this._mark = low);
  }

  /** Which curve a distance falls on, plus the `t` there: 2.5 is halfway through the third. */
  _locate(distance: number): number {
    const mark = this._markAt(distance);
    const place = this._places[mark];
    const step = this._places[mark + 1] - place;
    const gap = this._distances[mark + 1] - this._distances[mark];
    const rest = clamp(distance - this._distances[mark], 0, gap);
    const guess = step * (rest / gap || 0);
    if (step === 1) return place + guess;
    const index = Math.floor(place);
    const curve = this._curves[index];
    const low = place - index;
    let t = low + guess;
    // Newton's method takes out what is left of the curve's uneven speed.
    for (let pass = 0; pass < 3; pass++) {
      const error = rest - lengthOf(curve, low, t);
      if (Math.abs(error) <= gap * this._fineness._tolerance) break;
      t = clamp(t + error / speedAt(curve, t), low, low + step);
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
