// The dashes that show a part of a stroke.
import { clamp } from '../math/number.js';
import { formatNumber } from '../values/quantity.js';

/** Every drawable declares this length, so that it needs no measuring, even while it changes shape. */
export const LENGTH = 1000;

/** Added to the gap, so that the next dash stays clear of the far end. */
const CLEARANCE = 10;

/** Reads `'start end'`, or a lone end, as two shares. */
export function parseRange(value: unknown): number[] | undefined {
  const shares = `${value}`.match(/[^\s,]+/g)?.map(Number) ?? [];
  if (shares.length === 1) shares.unshift(0);
  if (shares.length === 2 && shares.every(isFinite)) return shares;
}

/** The part of a range that shows. On a loop it goes on round; one that runs backwards is an ease's overshoot. */
export function shownRange(range: number[], isLoop: () => boolean): number[] {
  const [start, end] = range;
  const wraps = (start < 0 || end > 1) && start < end && isLoop();
  if (!wraps) return range.map((share) => clamp(share, 0, 1)).sort((a, b) => a - b);
  const laps = Math.floor(start);
  return end - start < 1 ? [start - laps, end - laps] : [0, 1];
}

/** The offset and the pattern that show a range. */
export function dashesFor([start, end]: number[], length: number): string[] {
  const dash = (end - start) * length;
  // Past the end of a loop, the dash before this one shows the rest.
  const period = end > 1 ? length : length * (1 + CLEARANCE / LENGTH);
  const gap = dash < length ? period - dash : 0;
  return [formatNumber(-start * length), `${formatNumber(dash)} ${formatNumber(gap)}`];
}
