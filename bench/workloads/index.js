import elements from './elements.js';
import objects from './objects.js';
import split from './split.js';
import timeline from './timeline.js';

export const workloads = [
  ...objects,
  ...elements,
  timeline,
  { ...split, name: 'split', title: 'words split into lines', once: true, leads: { create: 1 } },
];
