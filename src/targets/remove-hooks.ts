import type { Target } from './types.js';

/** Lets `utils.remove` reach native animations without importing them. Set when the first one is made. */
export const removeHooks: {
  _native?: (targets: Target[], from: object | null | undefined, propertyName?: string) => void;
} = {};
