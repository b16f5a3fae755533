'use client';

export type { ReorderParams } from '../ui/sortable.js';
export type { State, StateProps, StateTransition } from '../ui/types.js';
export { type Animated, animated, type AnimatedComponent, type AnimatedProps, type AnimatedStyle } from './animated.js';
export type { TargetRef } from './element-ref.js';
export { Layout, type LayoutProps } from './layout.js';
export { Presence, type PresenceProps } from './presence.js';
export { Reorder, type ReorderProps } from './reorder.js';
export type { TimelineControls, TimelineStep } from './timeline-controls.js';
export {
  type AnimationControls,
  type AnimationControlsParams,
  useAnimationControls,
} from './use-animation-controls.js';
export { useAnimationPerformance } from './use-animation-performance.js';
export {
  type AnimationStateMachine,
  type AnimationStateMachineParams,
  useAnimationStateMachine,
} from './use-animation-state-machine.js';
export { type DraggableHandle, useDraggable, type UseDraggableParams } from './use-draggable.js';
export { type InViewHandle, useInView } from './use-in-view.js';
export { type ScopeHandle, useScope } from './use-scope.js';
export { useScrollValue } from './use-scroll-value.js';
export { useSpringValue } from './use-spring-value.js';
export { useTimeline } from './use-timeline.js';
export { useValue } from './use-value.js';
