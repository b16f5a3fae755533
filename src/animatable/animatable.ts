import type { Animation } from '../animation/animation.js';
import { isKeyframe } from '../animation/keyframes.js';
import { isProperty } from '../base/options.js';
import type { AnimationParams } from '../animation/types.js';
import { resetWarnings, warn } from '../base/report.js';
import { context, globals } from '../base/settings.js';
import type { EasingParam } from '../eases/types.js';
import { requireTargets } from '../targets/resolve.js';
import type { Target, TargetsParam } from '../targets/types.js';
import { createCallbacks } from './callbacks.js';
import { Follower } from './follower.js';
import type { AnimatableObject, AnimatableParams } from './types.js';

const isOption = (name: string): boolean => name === 'unit' || !isProperty(name);

/** Properties that can be sent to new values many times a second, as when following a pointer. */
export class Animatable {
  /** The elements and objects it moves. */
  targets: Target[];
  /** The animation behind each property. It is the same one for every call. */
  animations: Record<string, Animation> = {};
  /** The animation that the callbacks belong to. It only runs if there are any. */
  callbacks: Animation | null;
  private _hasCallbacks: boolean;
  private _followers: Follower[] = [];

  constructor(targets: TargetsParam, parameters: AnimatableParams = {}) {
    resetWarnings();
    this.targets = requireTargets(targets);
    const shared: Record<string, unknown> = { __proto__: null };
    const callbacks: Record<string, unknown> = {};
    const names = Object.keys(parameters);
    for (const name of names.filter(isOption)) (name.startsWith('on') ? callbacks : shared)[name] = parameters[name];
    for (const name of names.filter((each) => !isOption(each))) {
      const given = parameters[name];
      if (name in this) warn('property', name);
      else this._define(name, { ...shared, ...(isKeyframe(given) ? given : { duration: given }) } as AnimatableParams);
    }
    this._hasCallbacks = Object.keys(callbacks).length > 0;
    this.callbacks = createCallbacks(callbacks as AnimationParams, () => this._isResting());
    context._scope?.register(this);
  }

  private _define(name: string, options: AnimatableParams): void {
    // Without targets it has warned already, and its functions do nothing.
    const follower = this.targets.length ? new Follower(this.targets, name, options) : undefined;
    if (follower) {
      this._followers.push(follower);
      this.animations[name] = follower._animation;
    }
    (this as Record<string, unknown>)[name] = (to?: unknown, duration?: number, ease?: EasingParam) => {
      if (to === undefined) return follower?._get() ?? 0;
      if (this.targets.length && follower!._set(to, duration, ease)) this._notify();
      return this;
    };
  }

  private _isResting(): boolean {
    return this._followers.every((follower) => follower._animation.paused);
  }

  private _notify(): void {
    if (!this._hasCallbacks || !this.callbacks?.paused) return;
    this.callbacks.reset(true);
    // A move of no duration is over already, and its callbacks are due now.
    if (this._isResting()) this.callbacks.seek(globals.timeScale);
    else this.callbacks.resume();
  }

  /** Stops, and puts back the values it found. Its setters then do nothing. */
  revert(): this {
    this.callbacks?.cancel();
    while (this._followers.length) this._followers.pop()!._revert();
    this.targets = [];
    this.animations = {};
    this.callbacks = null;
    return this;
  }
}

/**
 * Makes an animatable, with a function for each property named in `parameters`.
 * @example const dot = createAnimatable('.dot', { x: 300 }); onpointermove = (event) => dot.x(event.clientX);
 */
export const createAnimatable = (targets: TargetsParam, parameters: AnimatableParams): AnimatableObject =>
  new Animatable(targets, parameters) as AnimatableObject;
