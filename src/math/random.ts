/** Gives a random number from `min` to `max`, both included, with `decimalLength` decimal places. */
export type RandomNumberGenerator = (min?: number, max?: number, decimalLength?: number) => number;

/** Gives a whole number from `min` to `max`, both included, as `randomPick` and `shuffle` need. */
export type RandomFunction = (min: number, max: number) => number;

function spread(unit: number, min: number, max: number, decimalLength: number): number {
  const scale = 10 ** decimalLength;
  return Math.floor((unit * (max - min + 1 / scale) + min) * scale) / scale;
}

/** A random number from `min` to `max`, both included. Whole unless `decimalLength` is given. */
export const random: RandomNumberGenerator = (min = 0, max = 1, decimalLength = 0) =>
  spread(Math.random(), min, max, decimalLength);

let nextSeed = 0;

/** Makes a `random` that repeats its sequence for a seed. The other arguments are its defaults. */
export function createSeededRandom(
  seed: number = nextSeed++,
  seededMin = 0,
  seededMax = 1,
  seededDecimalLength = 0,
): RandomNumberGenerator {
  let state = seed;
  return (min = seededMin, max = seededMax, decimalLength = seededDecimalLength) => {
    // Mulberry32's mixing with its result fed back, which gives the sequences Anime.js gives.
    state += 0x6d2b79f5;
    state = Math.imul(state ^ (state >>> 15), state | 1);
    state ^= state + Math.imul(state ^ (state >>> 7), state | 61);
    return spread(((state ^ (state >>> 14)) >>> 0) / 2 ** 32, min, max, decimalLength);
  };
}

/** A random item of a list, or a random character of a string. */
export function randomPick<Item>(items: ArrayLike<Item>, generator?: RandomFunction | number): Item {
  // `lists.map(randomPick)` passes an index.
  return items[(typeof generator === 'function' ? generator : random)(0, items.length - 1)];
}

/** Shuffles an array in place and returns it. */
export function shuffle<Item>(items: Item[], generator: RandomFunction = random): Item[] {
  for (let index = items.length; index--;) {
    const other = generator(0, index);
    [items[index], items[other]] = [items[other], items[index]];
  }
  return items;
}
