import type { ReducedMotion } from '../base/reduced-motion.js';
import type { Spring } from '../eases/spring.js';
import type { EasingParam } from '../eases/types.js';
import type { ElementPropertyName, PropertyNameOf } from '../targets/property-names.js';
import type { Target } from '../targets/types.js';
import type { Timer } from '../timer/timer.js';
import type { Callback, PlaybackDriver, PlaybackOptions, TickableCallbacks } from '../timer/types.js';
import type { Timeline } from '../types.js';
import type { Mixer, TweenModifier } from '../values/mixer.js';
import type { Value } from '../values/quantity.js';
import type { Writer } from '../targets/writer.js';
import type { Animation } from './animation.js';

/** The tween before this one on the same property of the same target. */
export interface Tween {
  parent: Animation;
  property: string;
  target: Target;
}

/** Gives each target a value of its own. */
export type FunctionValue<Result = FunctionValueReturn, Of = Target> = {
  method(target: Of, index: number, targets: Of[], previous: Tween | null): Result;
}['method'];

/** What a function value may give a property or an option. */
export type FunctionValueReturn =
  Value | CustomValue | TweenKeyValue | ArraySyntaxValue | EasingParam | null | undefined;

/** A function value that kit makes. It can also be called by hand, with the target alone. */
export type ValueMaker<Result = FunctionValueReturn> = {
  method(target?: Target, index?: number, targets?: Target[], previous?: Tween | null): Result;
}['method'];

/** A goal that knows how to get there, as `morphTo()` gives. */
export interface CustomValue {
  /** Names the kind of value. */
  readonly kind: string;
  /** Makes the mixer from a start value. Called at creation, and again on `refresh()`. */
  _mixFrom(from: Value, writer: Writer | undefined, property: string): Mixer;
}

/** One value, or a function that gives it for each target. */
export type TweenParamValue<Of = Target> = Value | CustomValue | FunctionValue<FunctionValueReturn, Of>;

/** A goal, or a start and a goal. */
export type TweenPropValue<Of = Target> = TweenParamValue<Of> | readonly TweenParamValue<Of>[];

/** How a tween treats others on the same property. `'blend'` is another name for `'add'`. */
export type TweenComposition = 'replace' | 'none' | 'add' | 'blend' | 0 | 1 | 2;

/** A length of time, or a function that gives it for each target. */
export type TweenTime<Of = Target> = number | `${number}` | FunctionValue<FunctionValueReturn, Of>;

/** An ease, or a function that gives an ease for each target. */
export type TweenEase<Of = Target> =
  | Exclude<EasingParam, CallableFunction>
  | {
      method(progressOrTarget: number & Of, index: number, targets: Of[], previous: Tween | null): FunctionValueReturn;
    }['method'];

/** The options that an animation, a property and a keyframe can each set. */
export interface TweenParamsOptions<Of = Target> {
  /** How long it takes. It is shared out evenly among keyframes. @defaultValue 1000 ms */
  duration?: TweenTime<Of>;
  /** A wait before the tween. @defaultValue 0 ms */
  delay?: TweenTime<Of>;
  /** A wait after the tween. @defaultValue 0 ms */
  endDelay?: TweenTime<Of>;
  /** How it speeds up and slows down: a name, a function or a spring. @defaultValue 'out(2)' */
  ease?: TweenEase<Of>;
  /** Changes each number just before it is written. @defaultValue none */
  modifier?: TweenModifier;
  /**
   * How it treats another tween of the same property: it takes over, ignores it, or adds to it.
   * @defaultValue 'replace'
   */
  composition?: TweenComposition;
  /** Takes its time, but changes nothing. On a target that has a `muted` property, it is that. @defaultValue false */
  muted?: boolean;
}

/** The two ends of a tween. The one left out is the value the property has by then. */
export interface TweenValues<Of = Target> {
  from?: TweenParamValue<Of>;
  to?: TweenPropValue<Of>;
}

/** One keyframe of one property. */
export interface TweenKeyValue<Of = Target> extends TweenParamsOptions<Of>, TweenValues<Of> {}

/** `[from, to]`, a list of values to pass through, or a list of keyframes. */
export type ArraySyntaxValue<Of = Target> = readonly (TweenKeyValue<Of> | TweenPropValue<Of>)[];

/** Everything that a property can be given. */
export type TweenOptions<Of = Target> = TweenParamValue<Of> | ArraySyntaxValue<Of> | TweenKeyValue<Of>;

/** Keyframes that follow one another, each naming the properties it moves. */
export type DurationKeyframes<Of = Target> = readonly (TweenParamsOptions<Of> & Properties<Of>)[];

/** Keyframes by percentage of the duration: `{ '0%': { x: 0 }, '100%': { x: 100 } }`. */
export type PercentageKeyframes<Of = Target> = Record<string, PercentageKeyframeOptions & Properties<Of>>;

/** The options of one keyframe by percentage. */
export interface PercentageKeyframeOptions {
  /** The ease from this keyframe to the next. @defaultValue the animation's */
  ease?: EasingParam;
}

/** The values of one keyframe by percentage. */
export type PercentageKeyframeParams = Record<string, TweenParamValue>;

/** What a key of the parameters can hold. The other members of the union leave room for options beside properties. */
type Entry<Of> =
  | TweenOptions<Of>
  | CallableFunction
  | Spring
  | PlaybackDriver
  | DurationKeyframes<Of>
  | PercentageKeyframes<Of>
  | boolean
  | null
  | undefined;

interface AnyProperties<Of> {
  [property: string]: Entry<Of>;
}

type ElementProperties<Of> = { [Name in ElementPropertyName]?: Entry<Of> };

/** The properties to animate, by name. */
export interface Properties<Of = Target> extends AnyProperties<Of>, ElementProperties<Of> {}

/** The callback of everything that writes values. */
export interface RenderableCallbacks<Self> {
  /** After values were written in a frame. */
  onRender?: Callback<Self>;
}

/** The options that only an animation has. */
export interface AnimationOptions<Of = Target> {
  /** Keyframes for several properties at once. @defaultValue none */
  keyframes?: PercentageKeyframes<Of> | DurationKeyframes<Of> | null;
  /** An ease over a whole iteration. Tweens then default to linear. @defaultValue none */
  playbackEase?: EasingParam | null;
  /** When movement jumps to its end. @defaultValue the scope's, or the engine's */
  reducedMotion?: ReducedMotion;
  /** With `false`, a stylesheet's transform is replaced, as in Anime.js, and never read. @defaultValue true */
  keepTransform?: boolean;
  /** Called once for each target, when its last tween ends. */
  onTargetComplete?(target: Of, index: number, animation: Animation): unknown;
}

interface AllOptions<Of>
  extends
    PlaybackOptions,
    AnimationOptions<Of>,
    TweenParamsOptions<Of>,
    TickableCallbacks<Animation>,
    RenderableCallbacks<Animation> {}

interface AnyParams<Of> extends AllOptions<Of>, AnyProperties<Of> {}

/** The parameters of `animate`: options, and the properties to animate. */
export interface AnimationParams<Of = Target> extends AllOptions<Of>, Properties<Of> {}

/** `AnimationParams`, in which an editor offers the properties of this kind of target. The first member takes any. */
export type AnimationParamsFor<Of> =
  AnyParams<Of> | (AnyParams<Of> & { [Name in Exclude<PropertyNameOf<Of>, keyof AllOptions<Of>>]?: Entry<Of> });

/** Anything that writes values. */
export type Renderable = Animation | Timeline;

/** Anything that plays. */
export type Tickable = Timer | Renderable;

/** The defaults of the engine, a scope or a timeline. */
export interface DefaultsParams
  extends
    PlaybackOptions,
    AnimationOptions,
    TweenParamsOptions,
    TickableCallbacks<Tickable>,
    RenderableCallbacks<Renderable> {
  /** Keeps native animations alive after they finish. Only `waapi.animate` reads it. @defaultValue false */
  persist?: boolean;
  /** Whether timelines show their children's start values from the moment they are added. @defaultValue false */
  fill?: boolean;
}
