import { identity } from '../base/settings.js';
import { polyline } from './polyline.js';
import type { EasingFunction } from './types.js';

/** An ease of straight lines through evenly spaced points; `'0.25 75%'` gives a point its own time. */
export function linear(...points: (string | number)[]): EasingFunction {
  if (!points.length) return identity;
  const spacing = 100 / (points.length - 1 || 1);
  return polyline(
    points.map((point, index) => (`${point}`.includes('%') ? `${point}` : `${point} ${index * spacing}%`)),
  );
}
