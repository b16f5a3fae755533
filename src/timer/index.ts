export { createTimer, Timer } from './timer.js';
