export { onScroll, ScrollObserver } from './observer.js';
export type * from './types.js';
