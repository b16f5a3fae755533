import { Animation } from '../animation/animation.js';
import { itemAt } from '../tracks/per-target.js';
import type { AnimationParams, FunctionValue } from '../animation/types.js';
import { resetWarnings } from '../base/report.js';
import { globals, identity, INSTANT } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import type { Spring } from '../eases/spring.js';
import type { EasingParam } from '../eases/types.js';
import { clock } from '../engine/clock.js';
import { readValue } from '../writers/choose-writer.js';
import type { Target } from '../targets/types.js';
import { get } from '../utils/get.js';
import type { Value } from '../values/quantity.js';
import { lastDrawn, launch, redirect, setEase, speedsOf } from './tween.js';
import { goalOf, numbersIn, withNumbers } from './numbers.js';
import type { AnimatablePropertyParamsOptions } from './types.js';

const asSpring = (ease: unknown): Spring | undefined => ((ease as Spring)?._launch ? (ease as Spring) : undefined);

/** A tween of no length could never be stretched, so it gets the shortest there is. */
function stretchable(duration: unknown): unknown {
  if (typeof duration !== 'function') return duration === 0 ? INSTANT : duration;
  return (...args: Parameters<FunctionValue>) => stretchable(duration(...args));
}

/** One property of an animatable: a single animation that is aimed again for each new goal. */
export class Follower {
  _animation: Animation;
  /** Nothing before the first goal and after `_revert`, which stands for the values that were found. */
  private _goal: number | number[] | undefined = undefined;
  private _found: Value[];
  /** Where each target sets out from. */
  private _starts: Value[] = [];
  private _unit: string;
  private _modified: boolean;
  private _spring: Spring | undefined;

  constructor(
    targets: Target[],
    private _name: string,
    { unit = '', ...options }: AnimatablePropertyParamsOptions,
  ) {
    const { defaults } = globals;
    this._unit = unit;
    this._found = targets.map((target) => get(target, _name, unit || true) || 0);
    this._modified = (options.modifier ?? defaults.modifier) !== identity;
    this._spring = asSpring(options.ease ?? defaults.ease);
    this._animation = new Animation(targets, {
      loop: 0,
      reversed: false,
      ...options,
      duration: stretchable(options.duration ?? defaults.duration),
      autoplay: false,
      [_name]: (_: Target, index: number) => this._endsOf(index),
    } as AnimationParams).init();
  }

  private _endsOf(index: number): Value[] {
    const goal = this._goal;
    if (goal === undefined) return [this._found[index], this._found[index]];
    const start = this._starts[index];
    return [start, typeof goal !== 'number' ? withNumbers(start, goal) : this._unit ? goal + this._unit : goal];
  }

  /** What a target holds now. */
  private _read(index: number): Value {
    const [track] = this._animation._tracks;
    return readValue(this._animation.targets[index], itemAt(track._property, index), itemAt(track._writer, index));
  }

  _get(): number | number[] {
    return numbersIn(this._read(0));
  }

  /** Sets out for a goal. Returns whether it was usable. */
  _set(to: unknown, duration?: number, ease?: EasingParam): boolean {
    const { _animation: animation } = this;
    resetWarnings();
    const goal = goalOf(this._name, to);
    if (goal === undefined) return false;
    if (ease != null) this._spring = asSpring(ease);
    const speeds = this._spring && !animation.paused && speedsOf(animation);
    // A spring, and anything on a manual clock, has no head start. It starts from the frame that its
    // values are of, or a goal set early in every frame would hold it still.
    const start = !animation.paused && (speeds || clock._manual !== undefined) ? lastDrawn(animation) : undefined;
    this._aim(goal);
    if (this._spring ?? ease) setEase(animation, parseEase(this._spring ?? ease));
    duration ??= asSpring(ease)?.settlingDuration;
    if (duration !== undefined) animation.stretch(duration);
    if (speeds) launch(animation, this._spring!, speeds);
    animation.reset(true).resume();
    animation._anchorClock = start ?? animation._anchorClock;
    return true;
  }

  private _aim(goal: number | number[]): void {
    const { _animation: animation } = this;
    // At rest, others may have moved the target; but what a modifier wrote cannot be traced back.
    const trustsOwn = !animation.paused || this._modified;
    if (trustsOwn && typeof goal === 'number' && redirect(animation, goal, this._unit)) return;
    for (let index = 0; index < this._found.length; index++) {
      this._starts[index] = trustsOwn ? animation._tracks[0]._valueAt(index, animation._localTime) : this._read(index);
    }
    this._goal = goal;
    animation.refresh();
  }

  _revert(): void {
    this._goal = undefined;
    this._animation.refresh().revert();
  }
}
