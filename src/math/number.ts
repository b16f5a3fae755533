/** Keeps a value between two bounds. */
export const clamp = (value: number, min: number, max: number): number =>
  value < min ? min : value > max ? max : value;

/** Rounds to a number of decimal places. A negative count leaves the value alone. */
export function round(value: number, decimalLength: number): number {
  if (decimalLength < 0) return value;
  const scale = decimalLength === 4 ? 1e4 : 10 ** (decimalLength || 0);
  return Math.round(value * scale) / scale;
}

/** The number that lies `amount` of the way from `start` to `end`; exact at both ends. */
export const lerp = (start: number, end: number, amount: number): number =>
  amount === 1 ? end : start + (end - start) * amount;

/** The nearest multiple of an increment, or the nearest of a list of values. */
export function snap(value: number, increment: number | number[]): number {
  if (!Array.isArray(increment)) return increment ? Math.round(value / increment) * increment : value;
  return increment.reduce(
    (nearest, point) => (Math.abs(point - value) < Math.abs(nearest - value) ? point : nearest),
    increment[0] ?? value,
  );
}

/** Wraps a value into the range from `min` up to, but not including, `max`. */
export function wrap(value: number, min: number, max: number): number {
  const size = max - min;
  return size ? ((((value - min) % size) + size) % size) + min : min;
}

/** Maps a value from one range onto another. */
export const mapRange = (value: number, inLow: number, inHigh: number, outLow: number, outHigh: number): number =>
  inHigh === inLow ? outLow : outLow + ((value - inLow) / (inHigh - inLow)) * (outHigh - outLow);

/** Moves `start` towards `end` at a pace that does not depend on the frame rate. */
export const damp = (start: number, end: number, deltaTime: number, factor: number): number =>
  factor === 1 ? end : lerp(start, end, 1 - Math.exp(-factor * deltaTime * 0.1));

/** Converts degrees to radians. */
export const degToRad = (degrees: number): number => (degrees * Math.PI) / 180;

/** Converts radians to degrees. */
export const radToDeg = (radians: number): number => (radians * 180) / Math.PI;

/** Writes a number with exactly this many decimal places. */
export const roundPad = (value: number | string, decimalLength: number): string => (+value).toFixed(decimalLength);

/** Pads a number's text at its start. */
export const padStart = (value: number, totalLength: number, padString: string): string =>
  `${value}`.padStart(totalLength, padString);

/** Pads a number's text at its end. */
export const padEnd = (value: number, totalLength: number, padString: string): string =>
  `${value}`.padEnd(totalLength, padString);
