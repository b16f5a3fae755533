import { lerp } from './number.js';

/**
 * Fills in the missing (`NaN`) positions of a list of stops, in percent, as CSS does for gradients and
 * `linear()`: the ends are at 0 and 100, the rest share out the gaps, and none goes back.
 */
export function spreadStops(positions: number[]): number[] {
  const filled: number[] = [];
  positions.forEach((position, index) => {
    if (isNaN(position)) {
      if (index && index < positions.length - 1) return;
      position = index && 100;
    }
    const count = index + 1 - filled.length;
    const previous = filled.at(-1) ?? position;
    for (let step = 1; step <= count; step++) filled.push(lerp(previous, Math.max(previous, position), step / count));
  });
  return filled;
}
