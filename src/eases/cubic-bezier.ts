import type { EasingFunction } from './types.js';

const coordinate = (t: number, first: number, second: number): number =>
  3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t;

/** The ease of CSS `cubic-bezier()`, given its two control points. */
export function cubicBezier(x1 = 0.5, y1 = 0, x2 = 0.5, y2 = 1): EasingFunction {
  return (time) => {
    if (time <= 0 || time >= 1) return time;
    // Bisection, since Newton's method diverges where the curve is vertical.
    let t = 0.5;
    for (let step = 0.25; step > 1e-8; step /= 2) t += coordinate(t, x1, x2) < time ? step : -step;
    return coordinate(t, y1, y2);
  };
}
