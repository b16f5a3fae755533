export { registerAdapter } from './registry.js';
export type { Adapter, TargetAdapter } from './adapter.js';
export type { AdapterTween, PropertyResolver, TargetAdapterEntry } from './types.js';
