import { PLAIN } from '../base/options.js';
import { isMotionReduced, type ReducedMotion } from '../base/reduced-motion.js';
import { resetWarnings, warn } from '../base/report.js';
import { context, defaults, globals, MAX_FPS, noop } from '../base/settings.js';
import { within } from '../base/within.js';
import { oscillator } from '../eases/oscillator.js';
import { Spring, type SpringParams } from '../eases/spring.js';
import { Timer } from '../timer/timer.js';
import { formatNumber, parseQuantity, type Value } from '../values/quantity.js';
import { isReactive, ReadableValue, unwrap } from './value.js';

/** The parameters of `springValue`: those of `spring`. */
export interface SpringValueParams extends Omit<SpringParams, 'velocity' | 'onComplete'> {
  /** When it jumps instead. @defaultValue the scope's, or the engine's */
  reducedMotion?: ReducedMotion;
}

/** It rests once it is within this share of the furthest that it has been from its goal. */
const REST = 0.0005;
/** Seconds over which a slope is measured. */
const MOMENT = 1e-6;

/** A value that follows another on a spring. One motion runs through all changes of goal, so it keeps its speed. */
export class SpringValue<Held extends Value = number> extends ReadableValue<Held> {
  private _spring: Spring;
  private _reducedMotion: ReducedMotion | undefined;
  private _position = 0;
  private _speed = 0;
  private _reach = 0;
  private _goal = 0;
  private _unit = '';
  private _timer: Timer | undefined = undefined;
  private _unfollow = noop;

  constructor(
    private _source: ReadableValue<Held>,
    parameters?: SpringValueParams,
  ) {
    super();
    this._spring = new Spring(parameters ?? {});
    this._reducedMotion = parameters?.reducedMotion ?? globals.defaults.reducedMotion;
    this._held = unwrap(_source) as Held;
    this._aim(this._held);
    this._position = this._goal;
  }

  /** Starts to follow its source. */
  _connect(): this {
    this._unfollow();
    if (!isReactive(this._source)) return this;
    this._unfollow = this._source._onChange((goal) => this._follow(goal));
    if (this._source._peek() !== this._held) this._follow(this._source._peek());
    return this;
  }

  /** Returns whether there is a way to the goal: it is a number, in the unit of the last. */
  private _aim(goal: Held): boolean {
    const quantity = parseQuantity(`${goal}`);
    const continues = !!quantity && (quantity._unit === this._unit || !this._position);
    this._goal = quantity?._number ?? 0;
    this._unit = quantity?._unit ?? '';
    return continues;
  }

  private _follow(goal: Held): void {
    if (!this._aim(goal) || isMotionReduced(this._reducedMotion)) return this._rest();
    this._reach = Math.max(this._reach, Math.abs(this._goal - this._position));
    const parameters = { ...PLAIN, playbackRate: 1, frameRate: MAX_FPS, onUpdate: () => this._step() };
    (this._timer ??= within(undefined, () => new Timer(parameters), defaults)).resume();
  }

  private _step(): void {
    const { mass, stiffness, damping } = this._spring;
    const seconds = Math.max(this._timer!.deltaTime, 0) / globals.timeScale / 1000;
    const motion = oscillator(mass, stiffness, damping, this._position - this._goal, this._speed);
    const distance = motion(seconds);
    this._speed = (motion(seconds + MOMENT) - motion(seconds - MOMENT)) / (2 * MOMENT);
    const amplitude = Math.hypot(distance, this._speed * Math.sqrt(mass / stiffness));
    if (amplitude <= this._reach * REST) return this._rest();
    this._position = this._goal + distance;
    this._change((this._unit ? formatNumber(this._position) + this._unit : this._position) as Held);
  }

  private _rest(): void {
    this._timer?.pause();
    this._position = this._goal;
    this._speed = this._reach = 0;
    this._change(this._source._peek());
  }

  /** Stops following, where it is. */
  revert(): this {
    this._unfollow();
    this._timer?.cancel();
    this._timer = undefined;
    return this;
  }
}

/**
 * Makes a value that follows another on a spring. The source holds a number, with or without a unit.
 * @example const smooth = springValue(scrollValue(), { stiffness: 200, damping: 30 });
 */
export function springValue<Held extends Value>(
  source: ReadableValue<Held>,
  parameters?: SpringValueParams,
): SpringValue<Held> {
  resetWarnings();
  if (!isReactive(source) || !parseQuantity(`${source._peek()}`)) warn('source', unwrap(source));
  const value = new SpringValue(source, parameters);
  context._scope?.register(value);
  return value._connect();
}
