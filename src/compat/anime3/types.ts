import type { EasingFunction } from '../../eases/types.js';
import type { StaggerParams } from '../../stagger/stagger.js';
import type { Target, TargetsParam } from '../../targets/types.js';
import type { Callback } from '../../timer/types.js';
import type { Value } from '../../values/quantity.js';
import type { AnimeInstance } from './instance.js';
import type { PathValue } from './svg.js';
import type { AnimeTimeline } from './timeline.js';

/** Gives each target a value of its own. The third argument is the number of targets. */
export type AnimeFunctionValue<Result> = {
  method(target: Target, index: number, total: number): Result;
}['method'];

/** Which way an animation plays. */
export type AnimeDirection = 'normal' | 'reverse' | 'alternate';

/** The parameters that an animation, a property and a keyframe can each set. Times are always milliseconds. */
export interface AnimeTweenParams {
  /** @defaultValue 1000 */
  duration?: Value | AnimeFunctionValue<Value>;
  /** A wait before the tween, in every iteration. @defaultValue 0 */
  delay?: Value | AnimeFunctionValue<Value>;
  /** A wait after the tween, in every iteration. @defaultValue 0 */
  endDelay?: Value | AnimeFunctionValue<Value>;
  /** @defaultValue 'easeOutElastic(1, .5)' */
  easing?: string | EasingFunction | AnimeFunctionValue<string | EasingFunction>;
  /** Rounds to the nearest `1 / round`; 0 does not round. @defaultValue 0 */
  round?: number | boolean | AnimeFunctionValue<number>;
}

/** The callbacks of an animation, a timeline and a timeline's child. Each can also be assigned later. */
export interface AnimeCallbacks<Self = AnimeInstance> {
  /** Once it has started moving through time. */
  begin?: Callback<Self> | null;
  /** At the start of each iteration. */
  loopBegin?: Callback<Self> | null;
  /** When the delay is over. */
  changeBegin?: Callback<Self> | null;
  /** On each frame between `delay` and `endDelay`, before values are written. */
  change?: Callback<Self> | null;
  /** When values stop changing. */
  changeComplete?: Callback<Self> | null;
  /** On each frame and seek, after values are written. */
  update?: Callback<Self> | null;
  /** At the end of each iteration. */
  loopComplete?: Callback<Self> | null;
  /** At the end of the last iteration. */
  complete?: Callback<Self> | null;
}

/** The parameters of `anime()`. Any other name is a property to animate. */
export interface AnimeParams extends AnimeTweenParams, AnimeCallbacks {
  /** What to animate. Without any, it only keeps time. */
  targets?: TargetsParam;
  /** Frames that follow one another, each naming the properties it moves. */
  keyframes?: readonly (AnimeTweenParams & Record<string, unknown>)[];
  /** How many times it plays; `true` for ever. @defaultValue 1 */
  loop?: number | boolean;
  /** @defaultValue 'normal' */
  direction?: AnimeDirection;
  /** Whether it starts at once. @defaultValue true */
  autoplay?: boolean;
  [property: string]: unknown;
}

/** A target, its index and the number of targets. */
export interface AnimeAnimatable {
  /** The element or object. */
  target: Target;
  /** Its index. */
  id: number;
  /** The number of targets. */
  total: number;
}

/** One property of one target. */
export interface AnimeAnimation {
  /** The name of the property. */
  property: string;
  /** Its target. */
  animatable: AnimeAnimatable;
  /** When its last tween ends, with both delays. */
  duration: number;
  /** The wait before its first tween. */
  delay: number;
  /** The wait after its last tween. */
  endDelay: number;
  /** The value that the property has now. */
  readonly currentValue: Value;
}

/** The options of `anime.stagger`: kit's, and v3's names for two of them. */
export interface AnimeStaggerParams extends StaggerParams {
  /** @defaultValue 'normal' */
  direction?: 'normal' | 'reverse';
  /** Shapes the spread of the values. */
  easing?: string | EasingFunction;
}

/** The function `anime` of Anime.js v3, and its helpers. */
export interface Anime {
  /** Animates properties of elements or objects. */
  (parameters?: AnimeParams): AnimeInstance;
  /** The release of Anime.js that this stands in for. */
  readonly version: string;
  /** A new list of the instances that are playing. */
  readonly running: AnimeInstance[];
  /** Another name for `engine.speed`. @defaultValue 1 */
  speed: number;
  /** Another name for `engine.pauseOnDocumentHidden`. @defaultValue true */
  suspendWhenDocumentHidden: boolean;
  /** Makes a timeline. Its children inherit `targets` and its tween parameters. */
  timeline(parameters?: AnimeParams): AnimeTimeline;
  /** Spreads a value, or a range, over targets. The result suits `animate()` as well. */
  stagger(
    value: Value | [Value, Value],
    parameters?: AnimeStaggerParams,
  ): (target: object, index: number, total: number | ArrayLike<object>) => Value;
  /** Sets values at once. */
  set(targets: TargetsParam, properties: Record<string, unknown>): void;
  /** A property of a target; given another unit, a number of that unit. */
  get(target: TargetsParam, property: string, unit?: string): Value;
  /** Takes targets out of every instance that is playing. */
  remove(targets: TargetsParam): void;
  /** Gives values that follow a shape, for all of its length or a percentage of it. */
  path(shape: TargetsParam, percent?: number): (property: 'x' | 'y' | 'angle') => PathValue;
  /** Makes a shape's stroke one dash of its whole length, and returns that length. */
  setDashoffset(shape: Target): number;
  /** The function for an easing. A spring is played over `duration`, or else until it rests. */
  easing(easing: string | EasingFunction, duration?: number): EasingFunction;
  /** A whole number from `min` to `max`, both included. */
  random(min: number, max: number): number;
}
