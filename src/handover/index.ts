// Lets something other than the engine play a timer. Only this folder reaches into the core for that.
export { Handover, handoverOf, type Obstacle } from './handover.js';
export type { Playhead, Stage } from './stage.js';
