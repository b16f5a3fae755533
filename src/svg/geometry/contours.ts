import { lerp } from '../../math/number.js';
import { arcBetween } from './arc.js';
import type { Command } from './commands.js';
import { closeContour, type Contour, type Curve, lineBetween, type Point } from './curve.js';

/** The points that a command names, in absolute coordinates. The last is where it ends. */
function pointsOf({ _letter: letter, _numbers: numbers }: Command, kind: string, pen: Point): Point[] {
  const x = letter === kind ? pen[0] : 0;
  const y = letter === kind ? pen[1] : 0;
  if (kind === 'h') return [[x + numbers[0], pen[1]]];
  if (kind === 'v') return [[pen[0], y + numbers[0]]];
  const points: Point[] = [];
  for (let index = kind === 'a' ? 5 : 0; index < numbers.length; index += 2) {
    points.push([x + numbers[index], y + numbers[index + 1]]);
  }
  return points;
}

const curveOf = (a: Point, b: Point, c: Point, d: Point): Curve => [a[0], a[1], b[0], b[1], c[0], c[1], d[0], d[1]];

const towards = (point: Point, handle: Point): Point => [
  lerp(point[0], handle[0], 2 / 3),
  lerp(point[1], handle[1], 2 / 3),
];

function curveThrough(pen: Point, points: Point[]): Curve {
  if (points.length === 1) return lineBetween(pen, points[0]);
  if (points.length === 3) return curveOf(pen, points[0], points[1], points[2]);
  return curveOf(pen, towards(pen, points[0]), towards(points[1], points[0]), points[1]);
}

const isDot = (curve: Curve): boolean =>
  curve[0] === curve[6] && curve[1] === curve[7] && curve.every((value, index) => value === curve[index % 2]);

/** The subpaths that commands draw. Segments without length are left out, unless one is a whole subpath. */
export function toContours(commands: Command[]): Contour[] {
  const contours: Contour[] = [];
  let contour: Contour | undefined;
  let pen: Point = [0, 0];
  let start = pen;
  let lastKind = '';
  let lastHandle = pen;
  for (const command of commands) {
    const kind = command._letter.toLowerCase();
    const points = kind === 'z' ? [start] : pointsOf(command, kind, pen);
    const end = points.at(-1)!;
    if (kind === 's' || kind === 't') {
      const mirrors = (kind === 's' ? /[cs]/ : /[qt]/).test(lastKind);
      points.unshift(mirrors ? [2 * pen[0] - lastHandle[0], 2 * pen[1] - lastHandle[1]] : pen);
    }
    if (kind === 'm') start = end;
    else if (kind !== 'z') {
      if (!contour) contours.push((contour = { _curves: [], _closed: false }));
      if (kind === 'a') contour._curves.push(...arcBetween(pen, end, command._numbers));
      else contour._curves.push(curveThrough(pen, points));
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
