import { createSeededRandom } from '../../src/index.ts';

/** Seeded choices, for generated programs. */
export function diceFor(seed) {
  const random = createSeededRandom(seed * 7919);
  const below = (limit) => random(0, limit * 1000) / 1000;
  return {
    below,
    between: (least, most) => random(least, most),
    pick: (list) => list[random(0, list.length - 1)],
    odds: (share) => below(1) < share,
  };
}
