export { type DrawDirection, drawLine } from './draw-line.js';
export { createDrawable, type DrawableSVGGeometry } from './drawable.js';
export { createMotionPath, type MotionPath } from './motion-path.js';
export { morphTo } from './morph-to.js';
