export { createDraggable, Draggable } from './draggable.js';
export type {
  DraggableAnimator,
  DraggableAxisParam,
  DraggableCursorParams,
  DraggableDragThresholdParams,
  DraggableParams,
} from './types.js';
