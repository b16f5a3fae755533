import { useCallback, useRef, useState } from 'react';
import {
  destinationOf,
  eventsOf,
  type MachineStates,
  StateMachine,
  type StateMachineParams,
} from '../controls/state-machine.js';
import { ElementRef, type TargetRef, useWithElement } from './element-ref.js';
import { useBeforePaint, useLatest } from './lifecycle.js';
import { type AnimationControlsParams, controlsOf, hasTarget } from './use-animation-controls.js';

/** The parameters of `useAnimationStateMachine`. */
export interface AnimationStateMachineParams<Name extends string = string>
  extends Omit<AnimationControlsParams, 'initial'>, Pick<StateMachineParams<Name>, 'onChange'> {}

/** What `useAnimationStateMachine` gives. */
export interface AnimationStateMachine<Name extends string, Root, Event extends string = string> {
  /** For the element that moves. */
  ref: TargetRef<Root>;
  /** The state as of this render. */
  currentState: Name;
  /** Follows an event to its state. The same function on every render. */
  send: (event: Event | (string & {})) => void;
  /** Whether an event leads somewhere from `currentState`. */
  canTransition: (event: Event | (string & {})) => boolean;
  /** The events that lead somewhere from `currentState`. */
  getPossibleEvents: () => string[];
}

/**
 * Gives a component a state machine. It renders again when the state changes, and not for frames.
 * @example const { ref, send, currentState } = useAnimationStateMachine(states, 'idle');
 */
export function useAnimationStateMachine<
  Name extends string,
  Root extends Element = never,
  Event extends string = string,
>(
  states: MachineStates<Name, Event>,
  initialState: NoInfer<Name>,
  parameters: AnimationStateMachineParams<NoInfer<Name>> = {},
): AnimationStateMachine<Name, Root, Event> {
  const latest = useLatest(parameters);
  const [ref] = useState(() => new ElementRef<Root>());
  const [controls] = useState(() => controlsOf(ref, latest));
  const [currentState, setCurrentState] = useState<Name>(initialState);
  const machine = useRef<StateMachine<Name>>(undefined);

  useBeforePaint(() => {
    if (machine.current) machine.current._states = states;
  });

  useWithElement(ref, () => {
    const onChange = (state: Name, previous: Name, event: string): void => {
      setCurrentState(state);
      latest.current.onChange?.(state, previous, event);
    };
    // React can disconnect a component and connect it again, and the state is to outlast that.
    const state = machine.current?.currentState ?? initialState;
    // Until there is an element, states change and nothing moves.
    const target = hasTarget(ref, latest.current) ? controls.mount() : controls.unmount();
    const made = new StateMachine(states, state, { target, onChange });
    machine.current = made;
    setCurrentState(made._init().currentState);
    return () => void made.revert();
  });

  return ref._offerOn({
    currentState,
    send: useCallback((event: string) => void machine.current?.send(event), []),
    canTransition: (event: string) => destinationOf(states, currentState, event) !== undefined,
    getPossibleEvents: () => eventsOf(states, currentState),
  });
}
