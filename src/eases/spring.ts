import { numberOr } from '../base/report.js';
import { globals, noop } from '../base/settings.js';
import { clamp, round } from '../math/number.js';
import type { Animation, Callback } from '../types.js';
import { type Motion, oscillator, REST, settlingTime } from './oscillator.js';
import type { EasingFunction } from './types.js';

/** A spring by its physics, or by its feel: `bounce` and `duration`, which win when given. */
export interface SpringParams {
  /** A heavier spring is slower, and swings for longer. @defaultValue 1 */
  mass?: number;
  /** How hard it pulls towards its goal. @defaultValue 100 */
  stiffness?: number;
  /** How quickly its swings die down. @defaultValue 10 */
  damping?: number;
  /**
   * Starting speed, in whole distances a second.
   * @defaultValue that of the tween being replaced
   */
  velocity?: number;
  /** From -1 (sluggish) through 0 (no overshoot) to 1 (never rests). @defaultValue 0.5 */
  bounce?: number;
  /** How long the motion seems to take. @defaultValue 628 ms */
  duration?: number;
  /** Called when the perceived `duration` has passed. */
  onComplete?: Callback<Animation>;
}

const physical = (name: string, value: unknown, fallback: number, min: number): number =>
  Math.min(numberOr(name, value, fallback, min), 1e9);

/** An ease that follows a damped spring, and sets the duration of the tweens that use it. */
export class Spring {
  /** Time until the spring is at rest. */
  settlingDuration = 0;
  /** The latest animation that `onComplete` belongs to. Without one, a shared spring keeps no target alive. */
  parent: Animation | null = null;
  /** Whether the perceived duration has passed. */
  completed = false;
  /** Called when the perceived duration has passed. */
  onComplete: Callback<Animation>;
  private _mass: number;
  private _stiffness: number;
  private _damping: number;
  private _velocity?: number;
  private _bounce: number;
  private _duration: number;
  private _seconds = 0;
  private _motion!: Motion;

  constructor(parameters: SpringParams = {}) {
    const { bounce, duration, velocity } = parameters;
    this.onComplete = parameters.onComplete ?? noop;
    this._mass = physical('mass', parameters.mass, 1, 1e-6);
    this._stiffness = physical('stiffness', parameters.stiffness, 100, 1e-6);
    this._damping = physical('damping', parameters.damping, 10, 0);
    if (velocity != null) this._velocity = physical('velocity', velocity, 0, -1e9);
    this._bounce = clamp(numberOr('bounce', bounce, 0.5), -1, 1);
    this._duration = physical('duration', duration, 628 * globals.timeScale, 0);
    if ((bounce ?? duration) == null) this.compute();
    else this._fromFeel();
  }

  /** The spring as a function of progress through `settlingDuration`. */
  ease: EasingFunction = (time) => (time === 0 || time === 1 ? time : this.solve(time * this._seconds));

  /** The position after a number of seconds, where 0 is the start and 1 the goal. */
  solve(seconds: number): number {
    return 1 - this._motion(seconds);
  }

  /** Works out the motion and `settlingDuration`. The setters call it. */
  compute(): void {
    this._motion = oscillator(this._mass, this._stiffness, this._damping, 1, -this.velocity);
    const time = settlingTime(this._motion);
    this._seconds = time / 1000;
    this.settlingDuration = time * globals.timeScale;
  }

  /** The shortest `settlingDuration`: the time for which a spring must be still to count as at rest. */
  get minSettlingDuration(): number {
    return REST * globals.timeScale;
  }

  /** Makes it settle in about this time, along the same curve. One of `minSettlingDuration` or less changes nothing. */
  stretch(duration: number): this {
    const rest = this.minSettlingDuration;
    const pace = (this.settlingDuration - rest) / (numberOr('duration', duration, 0) - rest);
    if (!(pace > 0 && pace < Infinity)) return this;
    this._stiffness *= pace * pace;
    this._damping *= pace;
    this._velocity &&= this._velocity * pace;
    this._duration /= pace;
    this.compute();
    return this;
  }

  /** Asks an animation to tell this spring of its frames, given the times of a tween that uses it. */
  _attach(animation: Animation, start: number, duration: number): void {
    if (this.onComplete === noop) return;
    this.parent = animation;
    // One period of the undamped spring is what `duration` means, also for a spring given by its physics.
    const perceived = Math.round(2000 * Math.PI * Math.sqrt(this._mass / this._stiffness)) * globals.timeScale;
    (animation._cues ??= new Map()).set(this, start + duration * Math.min(perceived / this.settlingDuration, 1));
  }

  /** Calls `onComplete` if an animation's last frame passed `due`, which counts its delay. */
  _follow(animation: Animation, due: number): void {
    const time = animation._localTime + animation._delay;
    const before = time - animation.deltaTime + Math.max(animation._time - animation.duration, 0);
    this.completed = time >= due;
    if (this.completed && before < due) animation._emit(this.onComplete);
  }

  /** This ease, started at a velocity in distances a second; nothing if the user chose the velocity. */
  _launch(velocity: number): EasingFunction | undefined {
    if (this._velocity !== undefined) return;
    const coast = oscillator(this._mass, this._stiffness, this._damping, 0, velocity);
    return (time) => this.ease(time) + (time < 1 ? coast(time * this._seconds) : 0);
  }

  private _fromFeel(): void {
    const bounce = this._bounce;
    const frequency = (2 * Math.PI) / Math.max(this._duration / globals.timeScale / 1000, 0.01);
    const ratio = bounce < 0 ? 1 / Math.max(1 + bounce, 0.01) : 1 - bounce;
    this._mass = 1;
    this._stiffness = round(frequency ** 2, 3);
    this._damping = round(2 * ratio * frequency, 3);
    this._velocity &&= 0;
    this.compute();
  }

  private _fromPhysics(): void {
    const frequency = Math.sqrt(this._stiffness);
    const ratio = this._damping / (2 * frequency);
    this._bounce = round(ratio > 1 ? 1 / ratio - 1 : 1 - ratio, 3);
    this._duration = round(((2000 * Math.PI) / frequency) * globals.timeScale, 3);
    this.compute();
  }

  /** How much it overshoots, from -1 to 1. */
  get bounce(): number {
    return this._bounce;
  }
  set bounce(value: number) {
    this._bounce = clamp(numberOr('bounce', value, 0.5), -1, 1);
    this._fromFeel();
  }

  /** How long the motion seems to take. */
  get duration(): number {
    return this._duration;
  }
  set duration(value: number) {
    this._duration = physical('duration', value, this._duration, 0);
    this._fromFeel();
  }

  /** The pull towards the goal. */
  get stiffness(): number {
    return this._stiffness;
  }
  set stiffness(value: number) {
    this._stiffness = physical('stiffness', value, 100, 1e-6);
    this._fromPhysics();
  }

  /** The resistance to movement. */
  get damping(): number {
    return this._damping;
  }
  set damping(value: number) {
    this._damping = physical('damping', value, 10, 0);
    this._fromPhysics();
  }

  /** The weight on the spring. */
  get mass(): number {
    return this._mass;
  }
  set mass(value: number) {
    this._mass = physical('mass', value, 1, 1e-6);
    this.compute();
  }

  /** Starting speed, in whole distances a second. */
  get velocity(): number {
    return this._velocity ?? 0;
  }
  set velocity(value: number) {
    this._velocity = physical('velocity', value, 0, -1e9);
    this.compute();
  }
}

/**
 * Makes a spring ease from named parameters.
 * @example animate('.card', { y: 0, ease: spring({ bounce: 0.3, duration: 400 }) });
 */
export function spring(parameters?: SpringParams): Spring;
/** Makes a spring ease from its physics. */
export function spring(mass: number, stiffness?: number, damping?: number, velocity?: number): Spring;
export function spring(first?: SpringParams | number, stiffness?: number, damping?: number, velocity?: number): Spring {
  return new Spring(typeof first === 'number' ? { mass: first, stiffness, damping, velocity } : first);
}

/** Another name for `spring`. */
export const createSpring: typeof spring = spring;
