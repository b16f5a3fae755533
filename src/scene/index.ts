export { createScene } from './scene.js';
export type * from './types.js';
