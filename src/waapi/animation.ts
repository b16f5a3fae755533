import { hints } from '../base/hints.js';
import { numberOr, resetWarnings, warn } from '../base/report.js';
import { context, FOREVER, globals } from '../base/settings.js';
import { kebabCase } from '../targets/computed.js';
import { removeHooks } from '../targets/remove-hooks.js';
import { isElement, resolveTargets } from '../targets/resolve.js';
import { restoreStyle } from '../targets/inline-style.js';
import { expandAxis } from '../targets/transform-parts.js';
import type { DOMTarget, DOMTargetsParam, Target } from '../targets/types.js';
import type { Outcome, PlaybackDriver } from '../timer/types.js';
import { buildTweens } from './build.js';
import { convertEase } from './ease.js';
import { NativePlayback } from './playback.js';
import { commit, heldOn, type NativeTween, release } from './tween.js';
import type { WAAPIAnimationParams } from './types.js';

/** The part of `utils.remove` that concerns native animations. */
function removeTweens(targets: Target[], from: object | null | undefined, key?: string): void {
  const name = key && expandAxis(key);
  for (const tween of targets.flatMap((target) => heldOn(target))) {
    const { _owner: owner, _property: property } = tween;
    if ((from && from !== owner) || (name && property !== kebabCase(name) && property !== `--${name}`)) continue;
    owner._drop(tween, 'cancelled');
    owner._tweens = owner._tweens.filter((other) => other !== tween);
  }
}

/** An animation that the browser runs by itself, through the Web Animations API. */
export class WAAPIAnimation extends NativePlayback {
  /** The elements it animates. */
  targets: DOMTarget[];
  /** One native animation for each property of each target. */
  animations: Animation[];
  /** The native animation that moves until the latest time; `null` if there is none. */
  controlAnimation: Animation;
  /** The `autoplay` parameter. */
  autoplay: boolean | PlaybackDriver;
  /** Every tween it has had, for `revert`. */
  private _built: NativeTween[];

  constructor(targets: DOMTargetsParam, parameters: WAAPIAnimationParams = {}) {
    const options = { ...globals.defaults } as WAAPIAnimationParams;
    for (const key in parameters) options[key] = parameters[key] ?? options[key];
    super(options);
    resetWarnings();
    context._scope?.register(this);
    removeHooks._native = removeTweens;
    this.targets = resolveTargets(targets).filter(isElement);
    if (!this.targets.length) warn('targets', targets);
    hints._check?.(parameters, this.targets);
    this._built = buildTweens(this, this.targets, options);
    this.animations = this._built.map((tween) => tween._native);
    const [last] = (this._tweens = [...this._built].sort((a, b) => b._end - a._end));
    this.controlAnimation = last?._native ?? null!;
    this.duration = (last?._end ?? 0) * globals.timeScale;
    this.speed = options.playbackRate!;
    const autoplay = (this.autoplay = options.autoplay!) as PlaybackDriver;
    if (autoplay.link) autoplay.link(this as never);
    else if (autoplay) this.resume();
  }

  /** How fast it plays. */
  get speed(): number {
    return this._speed;
  }
  set speed(speed: number) {
    this._speed = Math.min(numberOr('playbackRate', speed, 1, 0), FOREVER);
    this._apply();
  }

  /** Progress through its whole duration, from 0 to 1. */
  get progress(): number {
    return this.currentTime / this.duration || +this.completed;
  }
  set progress(progress: number) {
    this.seek(progress * Math.min(this.duration, FOREVER));
  }

  /** Calls a function with each native animation, or a method of each by its name. */
  forEach(action: ((animation: Animation) => unknown) | string): this {
    for (const native of this.animations) {
      if (typeof action === 'string') native[action as 'play']();
      else action(native);
    }
    return this;
  }

  /** Turns around, keeping the values it shows. */
  alternate(): this {
    const running = !this.paused;
    this.pause().reversed = !this.reversed;
    return running ? this.resume() : this;
  }

  /** Plays forwards. */
  play(): this {
    return (this.reversed ? this.alternate() : this).resume();
  }

  /** Plays backwards. */
  reverse(): this {
    return (this.reversed ? this : this.alternate()).resume();
  }

  /** Plays from the start, as it did the first time. */
  restart(): this {
    this.pause().reversed = this._startsReversed;
    return this.seek(0, true).resume();
  }

  /** Jumps to the end and stops. */
  complete(): this {
    this.pause().reversed = this._startsReversed;
    return this.seek(Infinity);
  }

  /** Writes the values it shows to the inline styles. */
  commitStyles(): this {
    this._tweens.forEach(commit);
    return this;
  }

  /** Stops for good. Values stay as they are. */
  cancel(): this {
    return this._close('cancelled');
  }

  /** Stops for good and undoes what it wrote. A scroll observer that drives it is reverted too. */
  revert(): this {
    const driver = this.autoplay as PlaybackDriver;
    if (driver.linked === this) driver.revert();
    this._close('reverted');
    for (const tween of this._built.splice(0).reverse()) {
      // A later animation of the same transform still needs it to be read from its variable.
      if (!heldOn(tween._element, tween._property).length) tween._unroute?.();
      restoreStyle(tween._element, tween._property, tween._found!);
    }
    return this;
  }

  private _close(outcome: Outcome): this {
    this._end(outcome);
    this._tweens.forEach(release);
    this._tweens = [];
    this.animations = [];
    this.controlAnimation = null!;
    this._time = 0;
    this._closed = this.muteCallbacks = true;
    return this;
  }

  /** Calls back on completion only: after `cancel()` it goes on waiting. Makes the animation awaitable. */
  then<Result = void>(callback?: ((self: Omit<this, 'then'>) => Result | PromiseLike<Result>) | null): Promise<Result> {
    return new Promise<void>((resolve) => (this.completed ? resolve() : this._waiting.push(resolve))).then(() => {
      // A promise resolved with a thenable would wait on it, here for ever.
      (this as { then: unknown }).then = null;
      const result = new Promise<Result>((resolve) => resolve(callback?.(this) as Result));
      delete (this as { then?: unknown }).then;
      return result;
    });
  }
}

/** Animations on the browser's own Web Animations API. */
export const waapi = {
  /** Animates CSS properties of elements, without kit's engine. */
  animate: (targets: DOMTargetsParam, parameters: WAAPIAnimationParams): WAAPIAnimation =>
    new WAAPIAnimation(targets, parameters),
  convertEase,
};
