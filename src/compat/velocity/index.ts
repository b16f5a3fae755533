import { Velocity as unpatched, type VelocityStatic } from './velocity.js';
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
  const { jQuery, Zepto, Element, NodeList, HTMLCollection } = globalThis as typeof globalThis &
    Record<'jQuery' | 'Zepto', { fn: object } | undefined>;
  for (const each of [Element, NodeList, HTMLCollection]) velocity.patch(each?.prototype);
  for (const library of [jQuery, Zepto]) {
    velocity.patch(library, true);
    velocity.patch(library?.fn);
  }
  return velocity;
}

/**
 * Velocity, on kit's engine. Importing it adds `.velocity()` to elements and to jQuery, since a
 * program that changes nothing but its import calls those.
 */
export const Velocity: VelocityStatic = install(unpatched);

export default Velocity;
export type { VelocityStatic } from './velocity.js';
export type * from './types.js';
