import { createSeededRandom as createSeeded, random as unseeded, type RandomNumberGenerator } from '../math/random.js';

/** A random number by named parameters. */
export interface RandomParams {
  /** The least result. @defaultValue 0 */
  min?: number;
  /** The greatest result. @defaultValue 1 */
  max?: number;
  /** How many decimal places it has. @defaultValue 0 */
  decimals?: number;
  /** Makes the numbers repeatable. A seeded generator keeps to its own sequence. @defaultValue false */
  seed?: number | false;
  /** Gives a function, so that each target of an animation gets a number of its own. @defaultValue false */
  perTarget?: boolean;
}

/** Gives a random number from `min` to `max`, both included, by positional or named parameters. */
export interface Random {
  (parameters: RandomParams & { perTarget: true }): () => number;
  (parameters: RandomParams & { perTarget?: false }): number;
  (parameters: RandomParams): number | (() => number);
  (min?: number, max?: number, decimalLength?: number): number;
}

function withParameters(generator: RandomNumberGenerator, takesSeed: boolean): Random {
  return ((first?: number | RandomParams, max?: number, decimalLength?: number) => {
    if (typeof first !== 'object' || !first) return generator(first, max, decimalLength);
    const { min, max: most, decimals, seed, perTarget } = first;
    const source = takesSeed && typeof seed === 'number' ? createSeeded(seed) : generator;
    const next = (): number => source(min, most, decimals);
    return perTarget ? next : next();
  }) as Random;
}

/** A random number from `min` to `max`, both included. Whole unless decimals are asked for. */
export const random: Random = /* @__PURE__ */ withParameters(unseeded, true);

/** Makes a `random` that repeats its sequence for a seed. The other arguments are its defaults. */
export const createSeededRandom = (
  seed?: number,
  seededMin?: number,
  seededMax?: number,
  seededDecimalLength?: number,
): Random => withParameters(createSeeded(seed, seededMin, seededMax, seededDecimalLength), false);
