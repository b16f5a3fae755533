export { Animatable, createAnimatable } from './animatable.js';
export type * from './types.js';
