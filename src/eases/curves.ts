import { identity } from '../base/settings.js';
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

/** A built-in ease as data, so that one loop evaluates all of them without allocating. */
export interface Curve {
  _shape: Shape;
  _direction: Direction;
  /** The power, overshoot or amplitude. */
  _amount: number;
  _period: number;
}

/** An ease that may carry its curve. */
export type CurveEase = EasingFunction & { _curve?: Curve };

/**
 * Eases the first `count` numbers of a list in place; `NaN` and minus infinity are marks, and stay.
 * It calls no function of kit's, since a number passed to one that is not inlined would be allocated.
 */
export function applyCurve(curve: Curve, list: Float64Array, count: number): void {
  const { _shape: shape, _direction: direction, _amount: amount, _period: period } = curve;
  const whole = direction < Direction.InOut;
  const startsOut = direction === Direction.Out || direction === Direction.OutIn;
  for (let index = 0; index < count; index++) {
    const progress = list[index];
    if (!(progress > -Infinity)) continue;
    // Every direction is the "in" curve, mirrored or halved.
    const late = !whole && progress >= 0.5;
    const out = startsOut !== late;
    const local = whole ? progress : late ? progress * 2 - 1 : progress * 2;
    const t = out ? 1 - local : local;
    let rise: number;
    if (t === 0 || t === 1) rise = t;
    else if (shape === Shape.Power) rise = amount === 2 ? t * t : amount === 3 ? t * t * t : t ** amount;
    else if (shape === Shape.Back) rise = t * t * ((amount + 1) * t - amount);
    else if (shape === Shape.Sine) rise = 1 - Math.cos((t * Math.PI) / 2);
    else if (shape === Shape.Circ) rise = 1 - Math.sqrt(1 - t * t);
    else if (shape === Shape.Bounce) {
      // Four parabolas of one steepness, each half as wide as the next.
      const x = t * 22 + 2;
      const half = x < 4 ? 1 : x < 8 ? 2 : x < 16 ? 4 : 8;
      rise = (half * half - (x - 3 * half) ** 2) / 64;
    } else {
      rise = 2 ** (10 * t - 10);
      if (shape === Shape.Elastic) rise *= amount * Math.sin(((t - 1) * 2 * Math.PI) / period + Math.asin(1 / amount));
    }
    const value = out ? 1 - rise : rise;
    list[index] = whole ? value : (late ? value + 1 : value) / 2;
  }
}

const single = /* @__PURE__ */ new Float64Array(1);

/** Makes the ease at these positions of `DIRECTION_NAMES` and `SHAPE_NAMES`. */
export function createCurve(
  direction: number,
  shape: number,
  amount?: number | string,
  period?: number | string,
): CurveEase {
  if (shape > Shape.Bounce) return createCurve(direction, Shape.Power, shape - 5);
  const curve: Curve = {
    _shape: shape,
    _direction: direction,
    _amount: shape === Shape.Elastic ? clamp(+(amount ?? 1), 1, 10) : +(amount ?? (shape ? 1.7 : 1.68)),
    _period: clamp(+(period ?? 0.3), 1e-11, 2),
  };
  const ease: CurveEase = (t) => {
    single[0] = t;
    applyCurve(curve, single, 1);
    return single[0];
  };
  ease._curve = curve;
  return ease;
}

const LINEAR = /* @__PURE__ */ createCurve(0, 0, 1);

/** An ease that carries its curve, if this one does or is linear. */
export const asCurveEase = (ease: CurveEase | undefined): CurveEase | undefined =>
  ease === identity ? LINEAR : ease?._curve && ease;
