import type { AnimationParams } from '../animation/types.js';
import type { ReadableValue } from '../reactive/value.js';
import type { TargetsParam } from '../targets/types.js';
import type { Controls } from './controls.js';

/** Properties to animate, with any options of `animate` beside them or under `transition`. A goal may be a reactive value. */
export type ControlsValues =
  | AnimationParams
  | { transition: AnimationParams; [property: string]: unknown }
  | Record<string, ReadableValue<unknown> | AnimationParams[string]>;

/** What to animate to: values, the name of a variant, or several names, of which later ones win. */
export type ControlsDefinition<Name extends string = string> =
  ControlsValues | Name | (string & {}) | readonly (Name | (string & {}))[];

/** Any way of naming targets, or controls that stand for theirs. */
export type ControlsTarget = Controls | TargetsParam;

/** The parameters of `createControls`. */
export interface ControlsParams<Name extends string = string> {
  /** Values by name. @defaultValue none */
  variants?: Record<Name, ControlsValues>;
  /** What the targets show at first. @defaultValue what they show already */
  initial?: ControlsDefinition<NoInfer<Name>>;
  /** Options for every animation it starts. @defaultValue those of the scope or the engine */
  defaults?: AnimationParams;
}

/** What controls are doing. */
export interface ControlsState {
  /** The properties that are playing. */
  animating: string[];
  /** The latest goal given to each property. */
  target: Record<string, unknown>;
  /** How far the latest `start` has got, from 0 to 1. */
  progress: number;
}
