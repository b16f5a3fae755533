import { clamp } from '../math/number.js';
import { createSeededRandom, random } from '../math/random.js';
import { linear } from './linear.js';
import type { EasingFunction } from './types.js';

/** An ease that advances at a random pace through `length` points, and never goes back. A seed makes it repeatable. */
export function irregular(length = 10, randomness = 1, seed?: number | false): EasingFunction {
  const generator = typeof seed === 'number' ? createSeededRandom(seed) : random;
  const points = [0];
  for (let index = 1; index < length - 1; index++) {
    points.push(clamp((index + generator(0, 1, 6) * randomness) / (length - 1), points[index - 1], 1));
  }
  return linear(...points, 1);
}
