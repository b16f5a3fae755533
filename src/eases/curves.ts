import { clamp } from '../math/number.js';
import type { EasingFunction } from './types.js';

/** The shapes of the ease family, in the order of `SHAPE_NAMES`. */
const enum Shape {
  Power,
  Back,
  Elastic,
  Sine,
  Circ,
  Expo,
  Bounce,
}

/** The ends a shape is applied to, in the order of `DIRECTION_NAMES`. */
const enum Direction {
  In,
  Out,
  InOut,
  OutIn,
}

/** The family's names. The first three take parameters; the last four are the powers 2 to 5. */
export const SHAPE_NAMES = ['', 'Back', 'Elastic', 'Sine', 'Circ', 'Expo', 'Bounce', 'Quad', 'Cubic', 'Quart', 'Quint'];

/** The prefixes of the family's names. */
export const DIRECTION_NAMES = ['in', 'out', 'inOut', 'outIn'];

/** A built-in ease as data, so that one inlined function evaluates all of them without allocating. */
export interface Curve {
  _shape: Shape;
  _direction: Direction;
  /** The power, overshoot or amplitude. */
  _amount: number;
  _period: number;
}

/** An ease that may carry its curve. */
export type CurveEase = EasingFunction & { _curve?: Curve };

function bounce(t: number): number {
  // Four parabolas of one steepness, each half as wide as the next.
  const x = t * 22 + 2;
  const half = x < 4 ? 1 : x < 8 ? 2 : x < 16 ? 4 : 8;
  return (half * half - (x - 3 * half) ** 2) / 64;
}

function easeIn({ _shape: shape, _amount: amount, _period: period }: Curve, t: number): number {
  if (t === 0 || t === 1) return t;
  switch (shape) {
    case Shape.Power:
      return amount === 2 ? t * t : amount === 3 ? t * t * t : t ** amount;
    case Shape.Back:
      return t * t * ((amount + 1) * t - amount);
    case Shape.Elastic:
      return amount * 2 ** (10 * t - 10) * Math.sin(((t - 1) * 2 * Math.PI) / period + Math.asin(1 / amount));
    case Shape.Sine:
      return 1 - Math.cos((t * Math.PI) / 2);
    case Shape.Circ:
      return 1 - Math.sqrt(1 - t * t);
    case Shape.Expo:
      return 2 ** (10 * t - 10);
    default:
      return bounce(t);
  }
}

/** The value of a curve at progress `t`. */
function curveAt(curve: Curve, t: number): number {
  const direction = curve._direction;
  const whole = direction < Direction.InOut;
  const late = !whole && t >= 0.5;
  const out = (direction === Direction.Out || direction === Direction.OutIn) !== late;
  const local = whole ? t : late ? t * 2 - 1 : t * 2;
  // One call of easeIn for all four directions keeps this small enough to inline.
  const rise = easeIn(curve, out ? 1 - local : local);
  const value = out ? 1 - rise : rise;
  return whole ? value : (late ? value + 1 : value) / 2;
}

/** Eases the first `count` numbers of a list in place. `NaN` and negative numbers are marks, and stay. */
export function applyCurve(curve: Curve, list: Float64Array, count: number): void {
  for (let index = 0; index < count; index++) {
    if (list[index] >= 0) list[index] = curveAt(curve, list[index]);
  }
}

/** Makes the ease at these positions of `DIRECTION_NAMES` and `SHAPE_NAMES`. */
export function createCurve(
  direction: number,
  shape: number,
  amount?: number | string,
  period?: number | string,
): CurveEase {
  const fixedPower = shape > Shape.Bounce;
  const elastic = shape === Shape.Elastic;
  const given = fixedPower ? shape - 5 : +(amount ?? (elastic ? 1 : shape ? 1.7 : 1.68));
  const curve: Curve = {
    _shape: fixedPower ? Shape.Power : shape,
    _direction: direction,
    _amount: elastic ? clamp(given, 1, 10) : given,
    _period: clamp(+(period ?? 0.3), 1e-11, 2),
  };
  const ease: CurveEase = (t) => curveAt(curve, t);
  ease._curve = curve;
  return ease;
}
