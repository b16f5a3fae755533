export { advance, resetEngine } from './clock.js';
export { skipAnimations } from './skip.js';
