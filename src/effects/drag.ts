import { lerp } from '../math/number.js';

/** The share of the duration that a target takes under `drag`. */
export const dragFactor = (index: number, count: number): number =>
  count > 1 ? lerp(0.75, 1, index / (count - 1)) : 1;
