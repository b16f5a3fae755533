import { useCallback, useRef, useState } from 'react';
import {
  destinationOf,
  eventsOf,
  type MachineStates,
  StateMachine,
  type StateMachineParams,
} from '../controls/state-machine.js';
import { type TargetRef, useBeforePaint, useLatest } from './lifecycle.js';
import { type AnimationControlsParams, controlsWithRef } from './use-animation-controls.js';

/** The parameters of `useAnimationStateMachine`. */
export interface AnimationStateMachineParams<Name extends string = string>
  extends Omit<AnimationControlsParams, 'initial'>, Pick<StateMachineParams<Name>, 'onChange'> {}

/** What `useAnimationStateMachine` gives. */
export interface AnimationStateMachine<Name extends string, Root> {
  /** For the element that moves. */
  ref: TargetRef<Root>;
  /** The state as of this render. */
  currentState: Name;
  /** Follows an event to its state. The same function on every render. */
  send: (event: string) => void;
  /** Whether an event leads somewhere from `currentState`. */
  canTransition: (event: string) => boolean;
  /** The events that lead somewhere from `currentState`. */
  getPossibleEvents: () => string[];
}

/** Gives a component a state machine. It renders again when the state changes, and not for frames. */
export function useAnimationStateMachine<Name extends string, Root extends Element = never>(
  states: MachineStates<Name>,
  initialState: NoInfer<Name>,
  parameters: AnimationStateMachineParams<NoInfer<Name>> = {},
): AnimationStateMachine<Name, Root> {
  const latest = useLatest(parameters);
  const [controls] = useState(() => controlsWithRef<Root>(latest));
  const [currentState, setCurrentState] = useState<Name>(initialState);
  const machine = useRef<StateMachine<Name>>(undefined);

  useBeforePaint(() => {
    if (machine.current) machine.current._states = states;
  });

  useBeforePaint(() => {
    const onChange = (state: Name, previous: Name, event: string): void => {
      setCurrentState(state);
      latest.current.onChange?.(state, previous, event);
    };
    // React can disconnect a component and connect it again, and the state is to outlast that.
    const state = machine.current?.currentState ?? initialState;
    const made = new StateMachine(states, state, { target: controls.mount(), onChange });
    machine.current = made;
    setCurrentState(made._init().currentState);
    return () => void made.revert();
  }, []);

  return {
    ref: controls.ref,
    currentState,
    send: useCallback((event: string) => void machine.current?.send(event), []),
    canTransition: (event) => destinationOf(states, currentState, event) !== undefined,
    getPossibleEvents: () => eventsOf(states, currentState),
  };
}
