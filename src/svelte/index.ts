export type { AnimatedParams } from '../ui/element-tree.js';
export type { ReorderParams } from '../ui/sortable.js';
export type { State, StateTransition } from '../ui/types.js';
export { animated, draggable, layout, reorder, scope } from './attachments.js';
export { initialStyle, presence } from './presence.js';
