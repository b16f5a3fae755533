import type { ReducedMotion } from '../base/reduced-motion.js';
import type { EasingParam } from '../eases/types.js';
import type { StyleName, TransformName } from '../targets/property-names.js';
import type { DOMTarget } from '../targets/types.js';
import type { Callback, PlaybackDriver } from '../timer/types.js';
import type { WAAPIAnimation } from './animation.js';

/** The eases that the browser knows by itself. */
export type WAAPIEaseStringParamNames =
  | `ease${'' | '-in' | '-out' | '-in-out'}`
  | `step-${'start' | 'end'}`
  | `${'linear' | 'steps' | 'cubic-bezier'}(${string})`;

/** Any ease of kit's, or of CSS. */
export type WAAPIEasingParam = EasingParam | WAAPIEaseStringParamNames;

/** A goal, or a list of values to pass through. */
export type WAAPITweenValue = string | number | readonly (string | number)[];

/** Gives each target a value of its own. */
export type WAAPIFunctionValue<Result = WAAPITweenValue | WAAPIEasingParam> = {
  method(target: DOMTarget, index: number, targets: DOMTarget[]): Result;
}['method'];

/** The values of one property. */
export type WAAPIKeyframeValue =
  WAAPITweenValue | WAAPIFunctionValue | readonly (string | number | WAAPIFunctionValue)[];

/** The options that an animation and each of its properties can set. */
export interface WAAPITimingOptions {
  /** The length of an iteration. A spring sets its own. @defaultValue 1000 ms */
  duration?: number | WAAPIFunctionValue;
  /** A wait before the first iteration. @defaultValue 0 ms */
  delay?: number | WAAPIFunctionValue;
  /** Spans all of a property's values. @defaultValue 'out(2)' */
  ease?: WAAPIEasingParam | WAAPIFunctionValue;
  /** How the values combine with the element's own. `'blend'` is `'add'`. @defaultValue 'replace' */
  composition?: CompositeOperation | 'blend' | 'none';
}

/** One property with options of its own. The end that is left out is the element's own value. */
export interface WAAPITweenOptions extends WAAPITimingOptions {
  /** The start value. @defaultValue the element's own */
  from?: WAAPIKeyframeValue;
  /** The goal, or values to pass through. @defaultValue the element's own */
  to?: WAAPIKeyframeValue;
}

/** How a native animation plays. */
export interface WAAPIAnimationOptions extends WAAPITimingOptions {
  /** How many times it repeats; `true`, `Infinity` or `-1` for ever. @defaultValue 0 */
  loop?: number | boolean;
  /** Plays from the end. @defaultValue false */
  reversed?: boolean;
  /** Changes direction on each iteration. @defaultValue false */
  alternate?: boolean;
  /** Whether it starts at once; or a scroll observer that drives it. @defaultValue true */
  autoplay?: boolean | PlaybackDriver;
  /** Its speed. @defaultValue 1 */
  playbackRate?: number;
  /** Keeps the native animations at the end, instead of writing their values inline. @defaultValue false */
  persist?: boolean;
  /** When movement jumps to its end. @defaultValue the scope's, or the engine's */
  reducedMotion?: ReducedMotion;
  /** When it reaches its end. */
  onComplete?: Callback<WAAPIAnimation>;
}

type Entry =
  | WAAPIKeyframeValue
  | WAAPITweenOptions
  | WAAPIEasingParam
  | PlaybackDriver
  | Callback<WAAPIAnimation>
  | boolean
  | undefined;

/** The parameters of `waapi.animate`: options, and the properties to animate. */
export interface WAAPIAnimationParams extends WAAPIAnimationOptions, Partial<Record<StyleName | TransformName, Entry>> {
  [property: string]: Entry;
}
