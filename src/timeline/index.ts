export { createTimeline, Timeline } from './timeline.js';
