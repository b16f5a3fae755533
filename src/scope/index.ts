export { createScope, Scope } from './scope.js';
export type * from './types.js';
