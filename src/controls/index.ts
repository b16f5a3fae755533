export { bindData, type BindDataParams, type DataBinding } from './bind-data.js';
export { compose, type ComposeMode, type ComposeParams } from './compose.js';
export type { Controls } from './controls.js';
export { sequence, type SequenceStep } from './sequence.js';
export {
  createStateMachine,
  type MachineState,
  type MachineStates,
  type StateMachine,
  type StateMachineParams,
} from './state-machine.js';
export { createControls } from './target-controls.js';
export type * from './types.js';
