import elements from './elements.js';
import objects from './objects.js';
import timeline from './timeline.js';

export const workloads = [...objects, ...elements, timeline];
