export { effect } from './effect.js';
export { playEffect } from './play.js';
export * from './presets/index.js';
export { registerEffect } from './registry.js';
export { scrollTo, type ScrollToParams } from './scroll-to.js';
export type { Effect, EffectKind, EffectName, EffectParams, EffectStagger } from './types.js';
