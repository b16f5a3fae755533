export * from './animation/index.js';
export { defaults, globals } from './base/settings.js';
export * from './eases/index.js';
export * as easings from './eases/index.js';
export * from './engine/index.js';
export * from './timeline/index.js';
export * from './timer/index.js';
export type * from './types.js';
export {
  $,
  clamp,
  cleanInlineStyles,
  createSeededRandom,
  damp,
  degToRad,
  get,
  keepTime,
  lerp,
  mapRange,
  padEnd,
  padStart,
  radToDeg,
  random,
  randomPick,
  remove,
  round,
  roundPad,
  set,
  shuffle,
  snap,
  stagger,
  sync,
  wrap,
} from './utils/index.js';
export * as utils from './utils/index.js';
