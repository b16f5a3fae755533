export * from './attention.js';
export * from './entrances.js';
export * from './exits.js';
export * from './height.js';
