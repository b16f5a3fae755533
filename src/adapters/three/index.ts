import type { Adapter } from '../adapter.js';
import { registerThree } from './register.js';

/** The adapter for three.js objects, which importing this module registers. Add properties of your own to it. */
export const threeAdapter: Adapter = registerThree();

export { commitChanges, getInstances } from './binding.js';
export type { BatchedMeshInternals, Instance, InstanceParent, InstanceTarget } from './instance.js';
