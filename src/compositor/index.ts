export { accelerate, type AccelerateOptions } from './accelerate.js';
export { explain, type Explanation } from './explain.js';
export { toCSS, type ToCSSOptions } from './to-css.js';
