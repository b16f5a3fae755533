// What the layers above the core may read of it, beyond its public API. Nothing here writes or moves anything.
export * from './channels.js';
export * from './frames.js';
export * from './likeness.js';
export * from './moments.js';
export * from './readout.js';
export * from './structure.js';
