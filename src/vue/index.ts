export type { AnimatedParams } from '../ui/element-tree.js';
export type { ReorderParams } from '../ui/sortable.js';
export type { State, StateTransition } from '../ui/types.js';
export { presence, type PresenceHooks, vAnimated } from './animated.js';
export { useAnimationControls, useDraggable, useInView, useScope } from './composables.js';
export { vLayout, vReorder } from './directives.js';
export type { MaybeTemplateRef } from './template-ref.js';
export { useScrollValue, useSpringValue, useValue, useValueRef } from './values.js';
