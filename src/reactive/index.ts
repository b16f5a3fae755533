export { bindValues, type BoundValues } from './bind-values.js';
export { mapValue, type MapValueParams } from './map-value.js';
export { type ScrollValue, scrollValue } from './scroll-value.js';
export { type SpringValue, springValue, type SpringValueParams } from './spring-value.js';
export { createValue, type ReactiveValue, type ReadableValue } from './value.js';
