// Lets something other than the engine play a timer. Only this folder reaches into the core for that.
export { Handover } from './handover.js';
export type { Obstacle } from './obstacle.js';
export { handoverOf, isAccelerated } from './registry.js';
export type { Playhead, Stage } from './stage.js';
