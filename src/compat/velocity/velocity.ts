import type { DOMTarget } from '../../targets/types.js';
import { playClasses } from './classes.js';
import type { Dialect, Dispatch } from './dialect.js';
import { createDispatch, namedCommand } from './dispatch.js';
import { easings } from './easings.js';
import { registerEffect } from './effects.js';
import type { ElementClass } from './normalizations.js';
import { viewOfRedirects } from './redirects.js';
import { withHidden } from './result.js';
import type {
  VelocityCall,
  VelocityEasingFn,
  VelocityEffect,
  VelocityElements,
  VelocityNormalizationsFn,
  VelocityObjectArgs,
  VelocityOptions,
  VelocityRedirect,
  VelocitySequence,
} from './types.js';

/** Velocity's one function, and its members. */
export interface VelocityStatic extends VelocityCall<[elements: VelocityElements]>, Registration, VelocityCall<[]> {
  /** The version of Velocity that it follows. */
  readonly version: string;
  /** The options that apply when a call leaves them out. `reset()` restores them. */
  readonly defaults: VelocityOptions & { reset(): void };
  /** Every easing that has a name. */
  readonly Easings: Record<string, VelocityEasingFn>;
  /** Functions that names stand for. One that is put here is called for each element of a call with its name. */
  readonly Redirects: Record<string, VelocityRedirect>;
  /** While it is set, new calls end on their first frame. @defaultValue false */
  mock: boolean;
  /** Another name for the function itself. */
  animate: VelocityStatic;
  /** Gives a prototype such as `$.fn` a `velocity` method; with `global`, gives an object `Velocity`. */
  patch(target: object | undefined, global?: boolean): void;
  /** Registers timed steps under a name. One that ends in `In` shows its elements, and one in `Out` hides them. */
  RegisterEffect(name: string, effect: VelocityEffect): VelocityStatic;
  /** Another name for `RegisterEffect`. */
  RegisterUI(name: string, effect: VelocityEffect): VelocityStatic;
  /** Makes calls one after another. One with `sequenceQueue: false` starts with the one before it. */
  RunSequence(calls: readonly VelocityObjectArgs[]): void;
  /** Reads a property, or writes it. */
  hook(elements: VelocityElements, name: string, value?: string | number): unknown;
  /** Pauses every call, or those of one queue. */
  pauseAll(queue?: string): void;
  /** Resumes every call, or those of one queue. */
  resumeAll(queue?: string): void;
  /** Plays what the classes `velocity-transition-…`, `velocity-callout-…` and `velocity-duration-…` name. */
  playClasses(elements: VelocityElements | string, options?: VelocityOptions): Promise<DOMTarget[]>;
}

/** The actions that need no elements. */
interface Registration {
  (action: 'registerEasing', name: string, easing: VelocityEasingFn): void;
  (action: 'registerSequence', name: string, sequence: VelocitySequence): void;
  (action: 'registerSequence', sequences: Record<string, VelocitySequence>): void;
  (action: 'hasNormalization', elementClass: ElementClass, name: string): boolean;
  (
    action: 'registerNormalization',
    elementClass: ElementClass,
    name: string,
    normalization: VelocityNormalizationsFn,
    unit?: string | boolean,
    cache?: boolean,
  ): void;
}

function runSequence(dispatch: Dispatch, [first, ...rest]: readonly VelocityObjectArgs[]): void {
  if (!first) return;
  const options = first.o ?? first.options ?? {};
  const next = (rest[0]?.o ?? rest[0]?.options) as { sequenceQueue?: boolean } | undefined;
  const moment = next?.sequenceQueue === false ? 'begin' : 'complete';
  const proceed: VelocityOptions['complete'] = function (...args) {
    try {
      options[moment]?.apply(this, args);
    } finally {
      runSequence(dispatch, rest);
    }
  };
  dispatch({ ...first, o: { ...options, [moment]: proceed } });
}

/** Makes a version's function, with the members that all versions have and its own. */
export function createVelocity<Static>(dialect: Dialect, own: object): Static {
  const dispatch = createDispatch(dialect);
  const register = (name: string, effect: VelocityEffect): VelocityStatic => {
    registerEffect(name, effect);
    delete dialect._redirects[name];
    return dispatch as VelocityStatic;
  };
  const members: Omit<VelocityStatic, 'mock' | 'animate' | 'version' | 'defaults'> = {
    Easings: easings,
    Redirects: viewOfRedirects(dialect._redirects, dispatch, (name) => namedCommand(dialect, name)),
    patch: (target, global) => target && withHidden(target, { [global ? 'Velocity' : 'velocity']: dispatch }),
    RegisterEffect: register,
    RegisterUI: register,
    RunSequence: (calls) => runSequence(dispatch, calls),
    hook: (elements, name, value) => dispatch(elements, 'style', name, value),
    pauseAll: (queue) => dispatch('pause', queue),
    resumeAll: (queue) => dispatch('resume', queue),
    playClasses: (elements, options) => playClasses(dispatch, elements, options),
  };
  Object.assign(dispatch, members, { animate: dispatch, defaults: dialect._defaults }, own);
  return Object.defineProperty(dispatch, 'mock', {
    get: () => dialect._mock,
    set: (mock) => (dialect._mock = dialect._restate && typeof mock === 'number' ? mock : !!mock),
  }) as Static;
}

/** Adds `$.Velocity` and `$.fn.velocity` to a global jQuery or Zepto. */
export function patchLibraries(velocity: Pick<VelocityStatic, 'patch'>): void {
  const { jQuery, Zepto } = globalThis as Partial<Record<'jQuery' | 'Zepto', { fn: object }>>;
  for (const library of [jQuery, Zepto]) {
    velocity.patch(library, true);
    velocity.patch(library?.fn);
  }
}
