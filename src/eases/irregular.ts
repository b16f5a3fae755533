import { clamp } from '../math/number.js';
import { linear } from './linear.js';
import type { EasingFunction } from './types.js';

/** An ease that advances at a random pace through `length` points, and never goes back. */
export function irregular(length = 10, randomness = 1): EasingFunction {
  const points = [0];
  for (let index = 1; index < length - 1; index++) {
    points.push(clamp((index + Math.random() * randomness) / (length - 1), points[index - 1], 1));
  }
  return linear(...points, 1);
}
