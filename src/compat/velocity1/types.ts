import type { DOMTarget } from '../../targets/types.js';
import type {
  VelocityCall,
  VelocityElements,
  VelocityOptions as Options,
  VelocityProperties,
  VelocityResult,
} from '../velocity/types.js';
import type { VelocityStatic as Static } from '../velocity/velocity.js';

/** The options of a call. */
export interface VelocityOptions extends Omit<Options, 'loop' | 'progress'> {
  /** How many round trips it makes; `true` for ever. @defaultValue none */
  loop?: boolean | number;
  /** Called on each frame. `start` is a time of `Date.now()`, and `tweenValue` that of the `tween` property. */
  progress?(
    this: DOMTarget[],
    elements: DOMTarget[],
    complete: number,
    remaining: number,
    start: number,
    tweenValue: number | null,
  ): void;
}

/** The functions of jQuery that Velocity offers on any page. */
export interface VelocityUtilities {
  /** Whether a value is an object literal. */
  isPlainObject(value: unknown): boolean;
  /** Whether an object has no fields. */
  isEmptyObject(value: unknown): boolean;
  /** Copies the fields of later objects to the first; with `true` before it, those of nested ones too. */
  extend(first: object | boolean, ...rest: unknown[]): Record<string, unknown>;
  /** Visits each item of a list or field of an object, until the function gives `false`. */
  each<Items extends object>(items: Items, visit: (key: never, item: never) => unknown): Items;
  /** Reads what is kept with an element, or keeps a value with it. */
  data(element: object, name?: string, value?: unknown): unknown;
  /** Forgets some of what is kept with an element, or all of it. */
  removeData(element: object, names?: string | string[]): void;
  /** Gives an element's queue, after adding a step or replacing it with a list. */
  queue(element: Element, name?: string, step?: ((next: () => void) => void) | unknown[]): unknown[];
  /** Runs the next step of a queue. This starts the calls in a named one. */
  dequeue(elements: VelocityElements, name?: string): void;
}

/** Reads and writes properties by the names that calls take. */
export interface VelocityCSS {
  /** The computed value; `width` and `height` are numbers of pixels. */
  getPropertyValue(element: Element, name: string): string | number;
  /** Writes a value at once. */
  setPropertyValue(element: Element, name: string, value: string | number): [string, string | number];
  /** Does nothing, since transforms are written at once. */
  flushTransformCache(element: Element): void;
  /** Helpers for names. */
  Names: { camelCase(name: string): string };
  /** Helpers for values. */
  Values: {
    hexToRgb(hex: string): number[];
    getUnitType(name: string): string;
    addClass(element: Element, name: string): void;
    removeClass(element: Element, name: string): void;
  };
}

/** Velocity's one function, and its members. */
export interface VelocityStatic
  extends VelocityCall<[elements: VelocityElements]>, VelocityCall<[]>, Omit<Static, 'version' | 'mock' | 'animate'> {
  (elements: VelocityElements, what: VelocityProperties | string, options?: VelocityOptions): VelocityResult;
  /** The version of Velocity that it follows. */
  readonly version: { major: number; minor: number; patch: number };
  /** `true` ends new calls on their first frame, and a number multiplies their times. @defaultValue false */
  mock: boolean | number;
  /** Another name for the function itself. */
  animate: VelocityStatic;
  /** Reads and writes properties. */
  readonly CSS: VelocityCSS;
  /** The page's jQuery, or else the few of its functions that Velocity has. */
  readonly Utilities: VelocityUtilities;
  /** The page's `Promise`. */
  Promise: PromiseConstructor;
}
