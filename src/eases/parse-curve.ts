import { createCurve, DIRECTION_NAMES, SHAPE_NAMES } from './curves.js';
import type { EasingFunction } from './types.js';

/** Splits a text such as `'Cubic-Bezier(0, 1)'` into a lower-case name without hyphens, and its arguments. */
export function splitCall(text: string): [name: string, args: string[]] {
  const [head, list = ''] = text.toLowerCase().split(/[()]/);
  return [head.trim().replaceAll('-', ''), list.trim() ? list.split(',') : []];
}

const indexOfName = (names: string[], name: string): number => names.findIndex((each) => each.toLowerCase() === name);

/** The member of the ease family that a text such as `'out(3)'` or `'easeInOutQuad'` names, if any. */
export function parseCurve(text: string): EasingFunction | undefined {
  const [name, args] = splitCall(text);
  const [, direction, shapeName] = /^(?:ease)?(inout|outin|in|out)?([^]*)/.exec(name)!;
  const shape = indexOfName(SHAPE_NAMES, shapeName);
  if (direction && shape >= 0) return createCurve(indexOfName(DIRECTION_NAMES, direction), shape, ...args);
}
