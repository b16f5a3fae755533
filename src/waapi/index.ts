export { waapi, WAAPIAnimation } from './animation.js';
export type * from './types.js';
