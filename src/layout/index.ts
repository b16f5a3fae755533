export { AutoLayout, createLayout } from './layout.js';
export type * from './types.js';
