import { lerp } from '../../math/number.js';
import { arcBetween } from './arc.js';
import type { Command } from './commands.js';
import { closeContour, type Contour, type Curve, lineBetween, type Point } from './curve.js';

/** The points that a command names, in absolute coordinates. The last is where it ends. */
function pointsOf([letter, numbers]: Command, pen: Point): Point[] {
  const [x, y] = letter < 'a' ? [0, 0] : pen;
  if (/h/i.test(letter)) return [[x + numbers[0], pen[1]]];
  if (/v/i.test(letter)) return [[pen[0], y + numbers[0]]];
  const points: Point[] = [];
  for (let index = /a/i.test(letter) ? 5 : 0; index < numbers.length; index += 2) {
    points.push([x + numbers[index], y + numbers[index + 1]]);
  }
  return points;
}

function curveThrough(pen: Point, points: Point[]): Curve {
  const [handle, end] = points;
  if (points.length === 1) return lineBetween(pen, handle);
  if (points.length === 3) return [pen, ...points].flat();
  const towardsHandle = (point: Point): number[] => point.map((value, axis) => lerp(value, handle[axis], 2 / 3));
  return [pen, towardsHandle(pen), towardsHandle(end), end].flat();
}

const isDot = (curve: Curve): boolean => curve.every((value, index) => value === curve[index % 2]);

/** The subpaths that commands draw. Segments without length are left out, unless one is a whole subpath. */
export function toContours(commands: Command[]): Contour[] {
  const contours: Contour[] = [];
  let contour: Contour | undefined;
  let pen: Point = [0, 0];
  let start = pen;
  let lastKind = '';
  let lastHandle = pen;
  for (const command of commands) {
    const kind = command[0].toLowerCase();
    const points = kind === 'z' ? [start] : pointsOf(command, pen);
    const end = points.at(-1)!;
    if (kind === 's' || kind === 't') {
      const mirrors = (kind === 's' ? /[cs]/ : /[qt]/).test(lastKind);
      points.unshift(mirrors ? [2 * pen[0] - lastHandle[0], 2 * pen[1] - lastHandle[1]] : pen);
    }
    if (kind === 'm') start = end;
    else if (kind !== 'z') {
      if (!contour) contours.push((contour = { _curves: [], _closed: false }));
      contour._curves.push(...(kind === 'a' ? arcBetween(pen, end, command[1]) : [curveThrough(pen, points)]));
    } else if (contour) closeContour(contour);
    if (kind === 'm' || kind === 'z') contour = undefined;
    lastKind = kind;
    lastHandle = points.at(-2)!;
    pen = end;
  }
  for (const each of contours) {
    const drawn = each._curves.filter((curve) => !isDot(curve));
    each._curves = drawn.length ? drawn : [each._curves[0]];
  }
  return contours;
}
