export { randomPick, shuffle } from '../math/random.js';
export { stagger } from '../stagger/stagger.js';
export {
  clamp,
  damp,
  degToRad,
  lerp as interpolate,
  lerp,
  mapRange,
  padEnd,
  padStart,
  radToDeg,
  round,
  roundPad,
  snap,
  wrap,
} from './chainable.js';
export { get } from './get.js';
export { parseColor } from './parse-color.js';
export { createSeededRandom, random } from './random.js';
export { $, cleanInlineStyles, remove, set } from './target.js';
export { keepTime, promisify, sync } from './time.js';
export type * from './types.js';
