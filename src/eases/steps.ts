import { clamp } from '../math/number.js';
import type { EasingFunction } from './types.js';

/** An ease that jumps in equal steps, at the end of each or, with `fromStart`, at its start. */
export function steps(count = 10, fromStart = false): EasingFunction {
  return (time) => (fromStart ? Math.ceil : Math.floor)(clamp(time, 0, 1) * count) / count;
}
