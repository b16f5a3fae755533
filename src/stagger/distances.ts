import { warn } from '../base/report.js';
import { lerp } from '../math/number.js';
import type { StaggerParams } from './stagger.js';

type Point = number[];

/** Where a target is: the centre of an element's box, or an object's `x`, `y` and `z`. */
function positionOf(target: object): Point {
  const box = (target as Partial<Element>).getBoundingClientRect?.();
  const { x, y, z = 0 } = target as Record<string, number>;
  return box ? [box.x + box.width / 2, box.y + box.height / 2, 0] : [x, y, z];
}

/** The origin's place within the extent of the targets on one axis, from 0 to 1. */
const fractionOf = (from: StaggerParams['from'], axis: number): number =>
  Array.isArray(from) ? (from[axis] ?? 0) : 0.5;

function measure(points: Point[], origin: Point, axis: StaggerParams['axis']): number[] {
  return points.map((point) => {
    const offset = point.map((coordinate, index) => coordinate - origin[index]);
    return axis ? offset['xyz'.indexOf(axis)] : Math.hypot(...offset);
  });
}

/** Distances on a grid found from where the targets are, in multiples of the shortest. `index` is the origin's, or -1. */
function measuredDistances(points: Point[], { from, axis }: StaggerParams, index: number): number[] {
  const origin =
    points[index] ??
    [0, 1, 2].map((each) => {
      const sorted = points.map((point) => point[each]).sort((a, b) => a - b);
      return lerp(sorted[0], sorted.at(-1)!, fractionOf(from, each));
    });
  const distances = measure(points, origin, axis);
  const shortest = distances.reduce((min, distance) => Math.min(min, Math.abs(distance) || min), Infinity);
  return distances.map((distance) => distance / shortest);
}

/** How far each of `total` targets is from the origin of a stagger, in steps. */
export function distancesOf(parameters: StaggerParams, total: number, targets: ArrayLike<object>): number[] {
  const { from, grid, axis } = parameters;
  const between = from === 'center' || Array.isArray(from);
  const first = from === 'last' ? total - 1 : from === 'center' ? (total - 1) / 2 : +from! || 0;
  if (from && !/^(first|last|center|random)$|\d/.test(from as string)) warn('from', from);
  const indexes = [...Array(total).keys()];

  if (Array.isArray(grid)) {
    const [columns, rows, layers] = grid;
    const layer = layers ? columns * rows : Infinity;
    const cell = (index: number): Point => [
      index % columns,
      Math.floor((index % layer) / columns),
      Math.floor(index / layer),
    ];
    const origin = between ? [0, 1, 2].map((index) => ((grid[index] ?? 1) - 1) * fractionOf(from, index)) : cell(first);
    return measure(indexes.map(cell), origin, axis);
  }
  const points = grid && indexes.map((index) => positionOf(targets[index] ?? {}));
  if (points && points.every(([x, y]) => isFinite(x + y)))
    return measuredDistances(points, parameters, between ? -1 : first);
  return indexes.map((index) => Math.abs(first - index));
}
