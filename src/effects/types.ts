import type { DurationKeyframes, PercentageKeyframes, Properties } from '../animation/types.js';
import type { EasingParam } from '../eases/types.js';
import type { Target } from '../targets/types.js';
import type { TimelineParams } from '../timeline/types.js';
import type * as presets from './presets/index.js';

/** An entrance shows its element, an exit hides it, and an attention effect does neither. */
export type EffectKind = 'entrance' | 'exit' | 'attention';

/** An effect, as plain data. */
export interface Effect {
  /** Timed steps, or keyframes by percentage. */
  keyframes: DurationKeyframes | PercentageKeyframes;
  /** @defaultValue 'attention'; in `registerEffect`, a name that ends in `In` or `Out` decides */
  kind?: EffectKind;
  /** Its length in ms when the call gives none. @defaultValue the sum of its steps, or the engine's default */
  duration?: number;
  /** The ease of keyframes that have none. @defaultValue the engine's default */
  ease?: EasingParam;
  /**
   * Whether values build on the element's own: moves and turns are added, and other numbers multiply.
   * The element is back at its own values afterwards. @defaultValue false
   */
  relative?: boolean;
  /** Styles that hold only while it plays, such as `transformOrigin`. */
  during?: Record<string, string>;
  /** Values set at its end. */
  reset?: Properties;
}

/** The name of a preset, or one given to `registerEffect`. */
export type EffectName = keyof typeof presets | (string & {});

/** Gives each target its wait. `stagger()` makes one. */
export type EffectStagger = {
  method(target: Target, index: number, targets: Target[]): number | string;
}['method'];

/** The parameters of `effect`: those of a timeline, and these. */
export interface EffectParams extends Omit<TimelineParams, 'duration' | 'defaults'> {
  /** How long each target takes, in ms. @defaultValue the effect's */
  duration?: number;
  /** The ease of keyframes that have none. @defaultValue the effect's */
  ease?: EasingParam;
  /** The wait from each target to the next, or a function that gives each its own. @defaultValue 0 ms */
  stagger?: number | EffectStagger;
  /** Makes earlier targets quicker, from three quarters of the duration to all of it. @defaultValue false */
  drag?: boolean;
  /** Starts with the last target. @defaultValue false */
  backwards?: boolean;
  /** The `display` that an entrance gives; `false` neither shows nor hides. @defaultValue the element's own */
  display?: string | false;
}
