export * from './animatable/index.js';
export * from './animation/index.js';
export type * from './anime-types.js';
export { defaults, globals } from './base/settings.js';
export * from './draggable/index.js';
export * from './eases/index.js';
export * as easings from './eases/index.js';
export * from './engine/index.js';
export * from './layout/index.js';
export * from './scope/index.js';
export * from './scroll/index.js';
export { createDrawable, createMotionPath, morphTo } from './svg/index.js';
export type { DrawableSVGGeometry, DrawDirection, MotionPath } from './svg/index.js';
export * as svg from './svg/index.js';
export * from './text/index.js';
export * as text from './text/index.js';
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
  parseColor,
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
export { version } from './version.js';
export * from './waapi/index.js';
