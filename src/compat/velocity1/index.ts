import { createVelocity, patchLibraries } from '../velocity/velocity.js';
import { createCSS } from './css.js';
import { createDialect, queueHost } from './dialect.js';
import { registerParts } from './parts.js';
import type { VelocityStatic } from './types.js';

function install(): VelocityStatic {
  const dialect = createDialect();
  const velocity = createVelocity<VelocityStatic>(dialect, {
    version: { major: 1, minor: 5, patch: 2 },
    CSS: createCSS(dialect),
    Promise,
  });
  registerParts();
  patchLibraries(velocity);
  return Object.defineProperty(velocity, 'Utilities', { enumerable: true, get: queueHost });
}

/** Velocity 1.5.2, on kit's engine. Importing it adds `.velocity()` to a global jQuery or Zepto. */
export const Velocity: VelocityStatic = install();

export default Velocity;
export type * from './types.js';
