import elements from './elements.js';
import everyday from './everyday.js';
import objects from './objects.js';
import split from './split.js';
import timeline from './timeline.js';

export const workloads = [
  ...everyday,
  ...objects,
  ...elements,
  timeline,
  { ...split, name: 'split', title: 'words split into lines', once: true },
];
