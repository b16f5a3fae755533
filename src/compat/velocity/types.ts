import type { DOMTarget } from '../../targets/types.js';

/** An element, or a list of them: an array, a node list or a jQuery object. */
export type VelocityElements = Element | ArrayLike<Element> | null | undefined;

/** Gives the value between `start` and `end` at a progress from 0 to 1. */
export type VelocityEasingFn = (progress: number, start: number, end: number, property?: string) => number;

/** A name, a function, `[steps]`, `[tension, friction]` or the four numbers of a Bézier curve. */
export type VelocityEasingType = string | VelocityEasingFn | readonly number[];

/** Milliseconds, or 200, 400 and 600 of them by name. */
export type VelocityTime = number | 'fast' | 'normal' | 'slow';

/** Gives each element a value of its own. */
export type VelocityValueFn<Result> = (this: DOMTarget, index: number, total: number, elements: DOMTarget[]) => Result;

/** A goal, `[goal, start]`, `[goal, easing]` or `[goal, easing, start]`. */
export type VelocityPropertyValue =
  | number
  | string
  | readonly (number | string | readonly number[] | VelocityValueFn<number | string> | VelocityEasingFn)[];

/** The properties to animate. */
export type VelocityProperties = Record<string, VelocityPropertyValue | VelocityValueFn<VelocityPropertyValue>>;

/** One element's share of a call, as callbacks see it. */
export interface AnimationCall {
  /** The element it moves. */
  element: DOMTarget;
  /** All elements of the call. */
  elements: DOMTarget[];
  /** The options in force. */
  options: VelocityOptions;
  /** When it started, as `Date.now()` gave it. */
  timeStart: number;
  /** Progress through the present pass, from 0 to 1. */
  percentComplete: number;
}

/** The `begin` and `complete` callbacks. */
export type VelocityCallbackFn = (this: DOMTarget[], elements: DOMTarget[], activeCall: AnimationCall) => void;

/** The `progress` callback. `tweenValue` is that of the `tween` property, or else the percentage done. */
export type VelocityProgressFn = (
  this: DOMTarget[],
  elements: DOMTarget[],
  percentComplete: number,
  remaining: number,
  tweenValue: string,
  activeCall: AnimationCall,
) => void;

/** The options of a call. */
export interface VelocityOptions {
  /** @defaultValue 400, or the effect's */
  duration?: VelocityTime;
  /** @defaultValue 'swing', or the effect's */
  easing?: VelocityEasingType;
  /** A wait before each pass; a negative one starts the first partway. @defaultValue 0 */
  delay?: VelocityTime | false;
  /** How many more passes it makes, turning around each time; `true` for ever. @defaultValue 0 */
  loop?: boolean | number;
  /** How many more passes it makes from the start; `true` for ever. @defaultValue 0 */
  repeat?: boolean | number;
  /** The name of the queue it waits in; `false` starts at once. @defaultValue '' */
  queue?: string | false;
  /** @defaultValue 1 */
  speed?: number;
  /** Whether the elements wait until all of their queues are free. @defaultValue true */
  sync?: boolean;
  /** The wait from each element to the next, or a function that gives each its own. @defaultValue 0 */
  stagger?: number | VelocityValueFn<number>;
  /** Makes earlier elements quicker. @defaultValue false */
  drag?: boolean;
  /** Starts with the last element. @defaultValue false */
  backwards?: boolean;
  /** Set at the start, or for `'none'` at the end. `null` keeps an effect from showing or hiding. */
  display?: string | null | false;
  /** Set at the start, or for `'hidden'` at the end. */
  visibility?: string;
  /** Called once, when the first element starts. */
  begin?: VelocityCallbackFn;
  /** Called on each frame of the first element. */
  progress?: VelocityProgressFn;
  /** Called once, when the last element ends, unless it was stopped. */
  complete?: VelocityCallbackFn;
  /** Whether the result is also a promise. @defaultValue true */
  promise?: boolean;
  /** Whether a call without elements warns and rejects. @defaultValue true */
  promiseRejectEmpty?: boolean;
  /** For `'scroll'`: the element that scrolls. @defaultValue the page */
  container?: VelocityElements;
  /** For `'scroll'`. @defaultValue 'y' */
  axis?: 'x' | 'y';
  /** For `'scroll'`: pixels added to the destination. @defaultValue 0 */
  offset?: number | string;
  /** Accepted and ignored. */
  mobileHA?: boolean;
  /** Accepted and ignored. */
  cache?: boolean;
  /** The most frames that it draws in a second. @defaultValue no limit */
  fpsLimit?: number;
}

/** A call as one object. */
export interface VelocityObjectArgs {
  /** What moves. */
  elements?: VelocityElements;
  /** The properties, or the name of an effect or action. */
  properties?: VelocityProperties | string;
  /** The options of the call. */
  options?: VelocityOptions;
  /** Short for `elements`. */
  e?: VelocityElements;
  /** Short for `properties`. */
  p?: VelocityProperties | string;
  /** Short for `options`. */
  o?: VelocityOptions;
}

/** Keyframes by percentage, beside a default `duration` and `easing`. */
export type VelocitySequence = Record<string, VelocityProperties | VelocityTime | VelocityEasingType>;

/** An effect for `RegisterEffect`. */
export interface VelocityEffect {
  /** @defaultValue 1000 */
  defaultDuration?: number;
  /** Its steps: properties, a share of the duration, and an easing or delay. */
  calls: readonly (readonly [VelocityProperties, number?, Pick<VelocityOptions, 'easing' | 'delay'>?])[];
  /** Values set at its end. */
  reset?: VelocityProperties;
}

/** Starts whatever a name stands for on one element of a call. It may settle the call's promise. */
export type VelocityRedirect = (
  element: DOMTarget,
  options?: VelocityOptions,
  index?: number,
  total?: number,
  elements?: DOMTarget[],
  promise?: { promise: Promise<DOMTarget[]>; resolver(elements: DOMTarget[]): void; rejecter(error: unknown): void },
) => unknown;

/** Writes a property when given a value, and otherwise reads it. */
export type VelocityNormalizationsFn = (element: DOMTarget, value?: string) => string | number | void;

/** The elements of a call, with its promise and a method for the next call. */
export interface VelocityResult extends Array<DOMTarget>, Pick<Promise<DOMTarget[]>, 'then' | 'catch' | 'finally'> {
  /** Resolves when the call ends or is stopped. */
  readonly promise: Promise<DOMTarget[]>;
  /** Makes the next call on the same elements. */
  readonly velocity: VelocityCall<[]>;
}

type Positional = VelocityTime | VelocityEasingType | VelocityCallbackFn | boolean | undefined;

/** The forms of a call, after the arguments that name its elements. */
export interface VelocityCall<Head extends unknown[]> {
  (...args: [...Head, action: 'style' | 'property', name: string]): string;
  (...args: [...Head, action: 'style' | 'property', names: string[]]): Record<string, string>;
  (...args: [...Head, action: 'style' | 'property', values: Record<string, unknown>]): VelocityResult;
  (...args: [...Head, action: 'style' | 'property' | 'option', name: string, value: unknown]): VelocityResult;
  <Name extends keyof VelocityOptions>(...args: [...Head, action: 'option', name: Name]): VelocityOptions[Name];
  (
    ...args: [
      ...Head,
      action: 'tween',
      progress: number,
      name: string,
      value: VelocityPropertyValue,
      easing?: VelocityEasingType,
    ]
  ): string;
  (
    ...args: [...Head, action: 'tween', progress: number, properties: VelocityProperties, easing?: VelocityEasingType]
  ): Record<string, string>;
  (...args: [...Head, action: 'tween', properties: VelocityProperties, progress: number]): VelocityResult;
  (...args: [...Head, what: VelocityProperties | string, options?: VelocityOptions]): VelocityResult;
  (...args: [...Head, what: VelocityProperties | string, ...options: Positional[]]): VelocityResult;
  (...args: [...Head, call: VelocityObjectArgs]): VelocityResult;
}
