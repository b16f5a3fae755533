import { identity } from '../base/settings.js';
import { lerp } from '../math/number.js';
import { countUpTo } from '../math/search.js';
import { spreadStops } from '../math/spread.js';
import type { EasingFunction } from './types.js';

/** The ease of CSS `linear()`, given stops such as `'0.25'`, `'0.25 75%'` or `'0.25 50% 75%'`. */
export function polyline(stops: string[]): EasingFunction {
  const values: number[] = [];
  const positions = stops.flatMap((stop) => {
    const [value, first, second] = stop.trim().split(/\s+/).map(parseFloat);
    values.push(value);
    if (second) values.push(value);
    return second ? [first, second] : first;
  });
  const times = spreadStops(positions).map((percent) => percent / 100);
  return (time) => {
    const next = countUpTo(times, time, identity);
    if (!next || next === times.length) return values[next && next - 1];
    return lerp(values[next - 1], values[next], (time - times[next - 1]) / (times[next] - times[next - 1]));
  };
}
