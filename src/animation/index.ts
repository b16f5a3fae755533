export { animate, Animation, Animation as JSAnimation } from './animation.js';
