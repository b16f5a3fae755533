import { degToRad, wrap } from '../../math/number.js';
import { type Curve, lineBetween, type Point } from './curve.js';

/** An elliptical arc as curves of at most a quarter turn. `numbers` are those of an `A` command. */
export function arcBetween(start: Point, end: Point, numbers: number[]): Curve[] {
  const [, , degrees, large, sweep] = numbers;
  let [radiusX, radiusY] = numbers.map(Math.abs);
  const cos = Math.cos(degToRad(degrees));
  const sin = Math.sin(degToRad(degrees));
  const halfX = (start[0] - end[0]) / 2;
  const halfY = (start[1] - end[1]) / 2;
  // From here on the ellipse is a unit circle, and the middle of the chord is the origin.
  let x = (cos * halfX + sin * halfY) / radiusX;
  let y = (cos * halfY - sin * halfX) / radiusY;
  const reach = Math.hypot(x, y);
  if (!reach || !isFinite(reach)) return [lineBetween(start, end)];
  // Radii that cannot span the chord grow until they do.
  if (reach > 1) [radiusX, radiusY, x, y] = [radiusX * reach, radiusY * reach, x / reach, y / reach];
  const side = (large === sweep ? -1 : 1) * Math.sqrt(Math.max(0, 1 / reach ** 2 - 1));
  const [centerX, centerY] = [side * y, -side * x];
  const first = Math.atan2(y - centerY, x - centerX);
  const turn = wrap(Math.atan2(-y - centerY, -x - centerX) - first, 0, 2 * Math.PI) - (sweep ? 0 : 2 * Math.PI);
  const count = Math.ceil(Math.abs(turn) / (Math.PI / 2) - 1e-6) || 1;
  const handle = (4 / 3) * Math.tan(turn / count / 4);

  const place = (step: number, along: number): Point => {
    const angle = first + (turn * step) / count;
    const u = (centerX + Math.cos(angle) - along * Math.sin(angle)) * radiusX;
    const v = (centerY + Math.sin(angle) + along * Math.cos(angle)) * radiusY;
    return [end[0] + halfX + cos * u - sin * v, end[1] + halfY + sin * u + cos * v];
  };
  return Array.from({ length: count }, (_, step) => [
    ...(step ? place(step, 0) : start),
    ...place(step, handle),
    ...place(step + 1, -handle),
    ...(step + 1 < count ? place(step + 1, 0) : end),
  ]);
}
