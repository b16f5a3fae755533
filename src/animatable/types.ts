import type { Animation } from '../animation/animation.js';
import type { RenderableCallbacks, TweenComposition, TweenEase, TweenTime } from '../animation/types.js';
import type { ReducedMotion } from '../base/reduced-motion.js';
import type { EasingParam } from '../eases/types.js';
import type { TickableCallbacks } from '../timer/types.js';
import type { TweenModifier } from '../values/mixer.js';
import type { Animatable } from './animatable.js';
import type { ElementPropertyName } from '../targets/property-names.js';

/** Sends a property to a number, or to the numbers of a colour or list. A duration or ease stays for later calls. */
export type AnimatablePropertySetter<Self = AnimatableObject> = (
  to: number | readonly number[],
  duration?: number,
  ease?: EasingParam,
) => Self;

/** Gives the number that a property of the first target holds, or its numbers if there are several. */
export type AnimatablePropertyGetter = () => number | number[];

/** A property of an animatable: a setter when given a value, and else a getter. */
export type AnimatableProperty<Self = AnimatableObject> = AnimatablePropertySetter<Self> & AnimatablePropertyGetter;

/** An animatable, with a function for each of its properties. */
export type AnimatableObject = Animatable & { [property: string]: AnimatableProperty };

/** How one property moves, or all of them. */
export interface AnimatablePropertyParamsOptions {
  /** The unit of the numbers it is given. @defaultValue the one it has */
  unit?: string;
  /** How long it takes to reach each new goal. @defaultValue 1000 ms */
  duration?: TweenTime;
  /** How it speeds up and slows down: a name, a function or a spring. @defaultValue 'out(2)' */
  ease?: TweenEase;
  /** Changes each number just before it is written. @defaultValue none */
  modifier?: TweenModifier;
  /** How it treats other animations of the property. @defaultValue 'replace' */
  composition?: TweenComposition;
  /** When movement jumps to its end. @defaultValue the scope's, or the engine's */
  reducedMotion?: ReducedMotion;
}

type Entry = TweenTime | EasingParam | CallableFunction | AnimatablePropertyParamsOptions | undefined;

/** The parameters of `createAnimatable`: shared options, callbacks, and each property's duration or options. */
export interface AnimatableParams
  extends
    AnimatablePropertyParamsOptions,
    TickableCallbacks<Animation>,
    RenderableCallbacks<Animation>,
    Partial<Record<ElementPropertyName, Entry>> {
  [property: string]: Entry;
}
