import * as math from '../math/number.js';

/** The steps that a chain can go on with. Each takes the parameters of its function but the value. */
export interface ChainablesMap {
  clamp(min: number, max: number): ChainableUtil;
  round(decimalLength: number): ChainableUtil;
  snap(increment: number | number[]): ChainableUtil;
  wrap(min: number, max: number): ChainableUtil;
  lerp(start: number, end: number): ChainableUtil;
  interpolate(start: number, end: number): ChainableUtil;
  damp(start: number, end: number, deltaTime: number): ChainableUtil;
  mapRange(inLow: number, inHigh: number, outLow: number, outHigh: number): ChainableUtil;
  roundPad(decimalLength: number): ChainableUtil;
  padStart(totalLength: number, padString: string): ChainableUtil;
  padEnd(totalLength: number, padString: string): ChainableUtil;
  degToRad(): ChainableUtil;
  radToDeg(): ChainableUtil;
}

/** A function of one value, which more steps can be chained onto. */
export type ChainableUtil = ChainablesMap & ((value: number) => number);

type Step = (...args: unknown[]) => number;

const steps = (): Record<string, unknown> => ({ ...math, interpolate: math.lerp });

function chain(step: Step, args: unknown[], before?: (value: number) => number): ChainableUtil {
  const valueLast = step === (math.lerp as Step) || step === (math.damp as Step);
  const run = (value: number): number => {
    const input = before ? before(value) : value;
    return valueLast ? step(...args, input) : step(input, ...args);
  };
  for (const [name, next] of Object.entries(steps())) {
    (run as unknown as Record<string, unknown>)[name] = (...nextArgs: unknown[]) => chain(next as Step, nextArgs, run);
  }
  return run as ChainableUtil;
}

/** Makes a function start a chain when it is called without its value. */
const chainable = <Name extends keyof ChainablesMap, Plain extends (...args: never[]) => unknown>(
  plain: Plain,
): Plain & ChainablesMap[Name] =>
  ((...args: never[]) =>
    args.length < plain.length ? chain(plain as unknown as Step, args) : plain(...args)) as Plain & ChainablesMap[Name];

/** Keeps a value between two bounds. Without the value, starts a chain. */
export const clamp = /* @__PURE__ */ chainable<'clamp', typeof math.clamp>(math.clamp);

/** Rounds to a number of decimal places. Without the value, starts a chain. */
export const round = /* @__PURE__ */ chainable<'round', typeof math.round>(math.round);

/** Gives the nearest multiple of an increment, or the nearest of a list. Without the value, starts a chain. */
export const snap = /* @__PURE__ */ chainable<'snap', typeof math.snap>(math.snap);

/** Wraps a value into a range. Without the value, starts a chain. */
export const wrap = /* @__PURE__ */ chainable<'wrap', typeof math.wrap>(math.wrap);

/** Gives the number `amount` of the way from `start` to `end`. Without the value, starts a chain. */
export const lerp = /* @__PURE__ */ chainable<'lerp', typeof math.lerp>(math.lerp);

/** Moves `start` towards `end` at a pace that does not depend on the frame rate. Without the value, starts a chain. */
export const damp = /* @__PURE__ */ chainable<'damp', typeof math.damp>(math.damp);

/** Maps a value from one range onto another. Without the value, starts a chain. */
export const mapRange = /* @__PURE__ */ chainable<'mapRange', typeof math.mapRange>(math.mapRange);

/** Writes a number with exactly this many decimal places. Without the value, starts a chain. */
export const roundPad = /* @__PURE__ */ chainable<'roundPad', typeof math.roundPad>(math.roundPad);

/** Pads a number's text at its start. Without the value, starts a chain. */
export const padStart = /* @__PURE__ */ chainable<'padStart', typeof math.padStart>(math.padStart);

/** Pads a number's text at its end. Without the value, starts a chain. */
export const padEnd = /* @__PURE__ */ chainable<'padEnd', typeof math.padEnd>(math.padEnd);

/** Converts degrees to radians. Without the value, starts a chain. */
export const degToRad = /* @__PURE__ */ chainable<'degToRad', typeof math.degToRad>(math.degToRad);

/** Converts radians to degrees. Without the value, starts a chain. */
export const radToDeg = /* @__PURE__ */ chainable<'radToDeg', typeof math.radToDeg>(math.radToDeg);
