import type { AnimationParams } from '../animation/types.js';
import { isObject } from '../base/checks.js';
import { attempt, resetWarnings, warn } from '../base/report.js';
import { context, FOREVER } from '../base/settings.js';
import type { Controls } from './controls.js';
import { entryOf } from './definition.js';
import { controlsFor } from './target-controls.js';
import type { ControlsDefinition, ControlsTarget } from './types.js';

/** One state of a state machine. */
export interface MachineState<Name extends string = string, Event extends string = string> {
  /** What the target shows in this state. */
  animation?: ControlsDefinition;
  /** Options of `animate`, for the way into this state. */
  transition?: AnimationParams;
  /** The state that each event leads to. */
  transitions?: { [Each in Event]?: NoInfer<Name> | (string & {}) };
  /** Called on entering, once the animation has started. */
  onEntry?(machine: StateMachine<NoInfer<Name>>): unknown;
  /** Called on leaving. */
  onExit?(machine: StateMachine<NoInfer<Name>>): unknown;
}

/** States by name. */
export type MachineStates<Name extends string = string, Event extends string = string> = Record<
  Name,
  MachineState<Name, Event>
>;

/** The parameters of `createStateMachine`. */
export interface StateMachineParams<Name extends string = string> {
  /** What the states' animations move. @defaultValue none */
  target?: ControlsTarget;
  /** Called after each transition. */
  onChange?(state: Name, previous: Name, event: string): unknown;
}

const stateOf = <Name extends string>(states: MachineStates<Name>, name: Name): MachineState<Name> | undefined =>
  entryOf<MachineState<Name>>(states, name);

/** The state that an event leads to from another, if there is one. */
export function destinationOf<Name extends string>(
  states: MachineStates<Name>,
  from: Name,
  event: string,
): Name | undefined {
  const name = entryOf(stateOf(states, from)?.transitions, event) as Name | undefined;
  return name !== undefined && stateOf(states, name) ? name : undefined;
}

/** The events that lead somewhere from a state. */
export const eventsOf = <Name extends string>(states: MachineStates<Name>, from: Name): string[] =>
  Object.keys(stateOf(states, from)?.transitions ?? {}).filter(
    (event) => destinationOf(states, from, event) !== undefined,
  );

/** Named states, each with a look, and the events that lead from one to another. */
export class StateMachine<Name extends string = string, Event extends string = string> {
  /** The state it is in, or on its way into. */
  currentState: Name;
  _states: MachineStates<Name>;
  private _controls: Controls;
  private _onChange: StateMachineParams<Name>['onChange'];
  /** Events sent by actions, which wait until the transition under way is through. */
  private _queue: string[] | undefined = undefined;
  private _reverted = false;

  constructor(states: MachineStates<Name>, initial: Name, { target, onChange }: StateMachineParams<Name> = {}) {
    resetWarnings();
    if (!isObject(states)) warn('states', states);
    this._states = states ?? {};
    this._controls = controlsFor(target);
    this._onChange = onChange;
    this.currentState = this._isState(initial) ? initial : (Object.keys(this._states)[0] as Name);
    for (const state of Object.values<MachineState<Name>>(this._states)) {
      for (const name of Object.values(state?.transitions ?? {})) this._isState(name as Name);
    }
    context._scope?.register(this);
  }

  /** Enters the initial state. */
  _init(): this {
    return this._runToCompletion(() => this._enter(true));
  }

  private _isState(name: Name): boolean {
    if (!stateOf(this._states, name)) warn('state', name);
    return !!stateOf(this._states, name);
  }

  private _runToCompletion(first: () => void): this {
    const queue: string[] = (this._queue = []);
    attempt(first);
    for (const event of queue) attempt(() => this._follow(event));
    this._queue = undefined;
    return this;
  }

  private _enter(initial: boolean): void {
    const { animation, transition, onEntry } = stateOf(this._states, this.currentState) ?? {};
    const run = animation == null ? undefined : this._controls.start(animation, transition);
    // The first state is there from the start, unless it is a motion that never ends.
    if (initial && run && !run.paused && run.duration < FOREVER) run.complete(true);
    if (onEntry) attempt(onEntry, this);
  }

  private _follow(event: string): void {
    const previous = this.currentState;
    const next = destinationOf(this._states, previous, event);
    if (next === undefined || this._reverted) return;
    attempt(() => this._states[previous].onExit?.(this));
    if (this._reverted) return;
    this._controls._stopEndless();
    this.currentState = next;
    this._enter(false);
    this._onChange?.(next, previous, event);
  }

  /** Follows an event to its state, from wherever the target is. An event that leads nowhere is ignored. */
  send(event: Event | (string & {})): this {
    if (!this._queue) return this._runToCompletion(() => this._follow(event));
    this._queue.push(event);
    return this;
  }

  /** Whether an event leads somewhere from the present state. */
  canTransition(event: Event | (string & {})): boolean {
    return this.getPossibleEvents().includes(event);
  }

  /** The events that lead somewhere from the present state. */
  getPossibleEvents(): string[] {
    return this._reverted ? [] : eventsOf(this._states, this.currentState);
  }

  /** Stops, and puts back what the target held at first. From then on it ignores events. */
  revert(): this {
    this._reverted = true;
    this._controls.revert();
    return this;
  }
}

/**
 * Makes a state machine, and shows its initial state.
 * @example createStateMachine({ shut: { transitions: { click: 'open' } }, open: { animation: { x: 200 } } }, 'shut', { target: 'nav' });
 */
export const createStateMachine = <Name extends string, Event extends string = string>(
  states: MachineStates<Name, Event>,
  initialState: NoInfer<Name>,
  parameters?: StateMachineParams<NoInfer<Name>>,
): StateMachine<Name, Event> => new StateMachine<Name, Event>(states, initialState, parameters)._init();
