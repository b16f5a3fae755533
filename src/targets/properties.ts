import type { Value } from '../values/quantity.js';
import { propertyOf, readValue, slotFor } from './slots.js';
import { TRANSFORMS } from './transform-parts.js';
import type { Target } from './types.js';

/** Whether a name is a part of an element's `transform`, such as `y` or `scale`, rather than a CSS property. */
export const isTransformPart = (name: string): boolean => /^[xyz]$/.test(name) || TRANSFORMS.includes(name);

/** The present value of a property by any of its names, as it was written. */
export function currentValue(target: Target, name: string): Value {
  const property = propertyOf(target, name);
  return readValue(target, property, slotFor(target, property));
}
