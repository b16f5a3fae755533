export type { GestureHandler, StopGesture } from './gesture.js';
export { hover } from './hover.js';
export { inView, type InViewParams } from './in-view.js';
export { press, type PressEnd } from './press.js';
