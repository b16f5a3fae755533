export type { TargetRef } from './lifecycle.js';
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
export { type ScopeHandle, useScope } from './use-scope.js';
export { useTimeline } from './use-timeline.js';
