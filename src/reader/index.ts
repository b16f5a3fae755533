// What the layers above the core may read of it, beyond its public API. Nothing here writes or moves anything.
export * from './frames.js';
export * from './sample.js';
export * from './structure.js';
