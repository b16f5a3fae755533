import { type Contour, type Curve, isStraight, lineBetween, pointOn } from '../geometry/curve.js';
import { Ruler } from '../geometry/ruler.js';
import { cheapest } from './cheapest.js';
import { MOST_POINTS, requireAtMost } from './limits.js';

/** The fewest lines that stand in for a curve, so that small shapes stay round. */
const FEWEST_LINES = 8;

/** The longest subpath of a shape as straight lines, with `density` points to a unit of length on its curves. */
export function flatten(contours: Contour[], density: number): Contour[] {
  const ruler: Ruler | undefined = cheapest(
    contours.map((contour) => new Ruler(contour)),
    (each) => -each._length,
  );
  if (!ruler) return [];
  const counts = ruler._curves.map((curve, index) => {
    const length = (ruler._starts[index + 1] ?? ruler._length) - ruler._starts[index];
    return isStraight(curve) ? 1 : Math.max(FEWEST_LINES, Math.ceil(length * density));
  });
  const total = counts.reduce((sum, count) => sum + count);
  requireAtMost(MOST_POINTS, total, 'points');
  const lines = ruler._curves.flatMap((curve, index): Curve[] => {
    const count = counts[index];
    return Array.from({ length: count }, (_, step) =>
      lineBetween(pointOn(curve, step / count), pointOn(curve, (step + 1) / count)),
    );
  });
  return [{ _curves: lines, _closed: ruler._closed }];
}
