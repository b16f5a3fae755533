import { identity } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import { distancesOf } from '../stagger/distances.js';
import type { StaggerParams } from '../stagger/stagger.js';
import { readEase } from './ease.js';
import { type Field, type Fields, required } from './field.js';
import type { Reading } from './reading.js';

function readOrigin(field: Field): StaggerParams['from'] {
  const name = typeof field._scalar === 'string' && field._scalar.trim();
  if (name === 'first' || name === 'center' || name === 'last') return name;
  return field._whole('"first", "center", "last" or an index');
}

function readGrid(field: Field): number[] {
  const what = 'a whole number, 1 or more';
  const sizes = field._items();
  if (sizes.length !== 2) field._expected('[columns, rows]');
  return sizes.map((size) => size._whole(what) || size._expected(what));
}

/** Reads a stagger as the wait of each of `count` targets. */
export function readStagger(field: Field, count: number, reading: Reading): number[] {
  const fields: Fields = field._isObject()
    ? field._fields(['each', 'from', 'grid', 'axis', 'ease', 'reversed'])
    : { each: field };
  const each = required(field, fields, 'each')._time();
  const ease = fields.ease ? parseEase(readEase(fields.ease, reading._springs)) : identity;
  const reversed = fields.reversed?._flag();
  const layout = {
    from: fields.from && readOrigin(fields.from),
    grid: fields.grid && readGrid(fields.grid),
    axis: fields.axis?._text('"x" or "y"', /^\s*[xy]\s*$/) as StaggerParams['axis'],
  };
  // Distances along an axis have a sign, which suits values but not waits.
  const distances = distancesOf(layout, count, []).map(Math.abs);
  const farthest = distances.reduce((max, distance) => Math.max(max, distance), 0);
  return distances.map((distance) => {
    const share = farthest && ease(distance / farthest);
    return Math.max(reversed ? 1 - share : share, 0) * farthest * each;
  });
}
