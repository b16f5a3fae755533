import type { DefaultsParams } from '../animation/types.js';
import type { ReducedMotion } from '../base/reduced-motion.js';
import type { DOMTargetSelector } from '../targets/types.js';
import type { Scope } from './scope.js';

/** A React ref to an element. */
export interface ReactRef {
  /** The element, once it is mounted. */
  current?: HTMLElement | SVGElement | null;
}

/** An Angular `ElementRef`. */
export interface AngularRef {
  /** The element. */
  nativeElement?: HTMLElement | SVGElement;
}

/** The parameters of `createScope`. */
export interface ScopeParams {
  /** Where selectors are looked up. @defaultValue document */
  root?: DOMTargetSelector | ShadowRoot | Document | ReactRef | AngularRef;
  /** Defaults for everything made inside it, over those in force. @defaultValue none */
  defaults?: DefaultsParams;
  /** Media queries by name. The scope refreshes when one of them changes. @defaultValue none */
  mediaQueries?: Record<string, string>;
  /** When movement made inside it jumps to its end. @defaultValue the engine's */
  reducedMotion?: ReducedMotion;
}

/** A function that runs inside a scope. */
export type ScopedCallback<Result> = (scope: Scope) => Result;

/** Undoes what a constructor did that the scope cannot know of, such as adding a listener. */
export type ScopeCleanupCallback = (scope: Scope) => unknown;

/** Makes things inside a scope. A function that it returns is its `ScopeCleanupCallback`. */
export type ScopeConstructorCallback = (
  scope: Scope,
) => ScopeCleanupCallback | NonNullable<unknown> | null | undefined | void;

/** A function in `scope.methods`. */
export type ScopeMethod = { method(...args: unknown[]): unknown }['method'];
