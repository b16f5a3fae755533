import { warn } from '../base/report.js';
import type { StaggerParams } from './stagger.js';

type Point = number[];

const AXES = ['x', 'y', 'z'] as const;

/** Where a target is: the centre of an element's box, or an object's `x`, `y` and `z`. */
function positionOf(target: object): Point {
  const box = (target as Partial<Element>).getBoundingClientRect?.();
  if (box) return [box.left + box.width / 2, box.top + box.height / 2, 0];
  const { x, y, z = 0 } = target as Record<string, number>;
  return [x, y, z];
}

/** The origin's place within the extent of the targets on one axis, from 0 to 1. */
const fractionOf = (from: StaggerParams['from'], axis: number): number =>
  Array.isArray(from) ? (from[axis] ?? 0) : 0.5;

function measure(points: Point[], origin: Point, axis: StaggerParams['axis']): number[] {
  return points.map((point) => {
    const offset = point.map((coordinate, index) => coordinate - origin[index]);
    return axis ? offset[AXES.indexOf(axis)] : Math.hypot(...offset);
  });
}

/** Distances on a grid found from where the targets are, in multiples of the shortest. */
function measuredDistances(points: Point[], { from, axis }: StaggerParams, index: number | undefined): number[] {
  const origin =
    points[index!] ??
    AXES.map((_, each) => {
      const low = points.reduce((min, point) => Math.min(min, point[each]), Infinity);
      const high = points.reduce((max, point) => Math.max(max, point[each]), -Infinity);
      return low + (high - low) * fractionOf(from, each);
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
  if (from && !first && !between && !/^(first|last|random|0)$/.test(from as string)) warn('from', from);
  const each = <Item>(item: (index: number) => Item): Item[] =>
    Array<number>(total)
      .fill(0)
      .map((_, index) => item(index));

  if (Array.isArray(grid)) {
    const [columns, rows, layers] = grid;
    const cell = (index: number): Point => {
      const row = Math.floor(index / columns);
      return layers ? [index % columns, row % rows, Math.floor(row / rows)] : [index % columns, row, 0];
    };
    const origin = between ? AXES.map((_, index) => ((grid[index] ?? 1) - 1) * fractionOf(from, index)) : cell(first);
    return measure(each(cell), origin, axis);
  }
  const points = grid ? each((index) => positionOf(targets[index] ?? {})) : [];
  if (grid && points.every(([x, y]) => isFinite(x + y)))
    return measuredDistances(points, parameters, between ? undefined : first);
  return each((index) => Math.abs(first - index));
}
