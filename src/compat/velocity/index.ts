import { createDefaults } from './options.js';
import { createVelocity, patchLibraries, type VelocityStatic } from './velocity.js';
import type { VelocityCall } from './types.js';

declare global {
  interface Element {
    readonly velocity: VelocityCall<[]>;
  }
  interface NodeList {
    readonly velocity: VelocityCall<[]>;
  }
  interface HTMLCollectionBase {
    readonly velocity: VelocityCall<[]>;
  }
}

/** Adds the methods that Velocity's own module adds, to whichever of their owners are present. */
function install(velocity: VelocityStatic): VelocityStatic {
  const { Element, NodeList, HTMLCollection } = globalThis;
  for (const each of [Element, NodeList, HTMLCollection]) velocity.patch(each?.prototype);
  patchLibraries(velocity);
  return velocity;
}

/**
 * Velocity, on kit's engine. Importing it adds `.velocity()` to elements and to jQuery, since a
 * program that changes nothing but its import calls those.
 */
export const Velocity: VelocityStatic = install(
  createVelocity({ _defaults: createDefaults(), _mock: false, _redirects: {} }, { version: '2.0.6' }),
);

export default Velocity;
export type { VelocityStatic } from './velocity.js';
export type * from './types.js';
