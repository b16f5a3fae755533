export { cubicBezier } from './cubic-bezier.js';
export { eases } from './family.js';
export { irregular } from './irregular.js';
export { linear } from './linear.js';
export { createSpring, Spring, spring } from './spring.js';
export { steps } from './steps.js';
