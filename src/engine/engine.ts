import type { DefaultsParams } from '../types.js';
import { checkMode, motionSetting, type ReducedMotion } from '../base/reduced-motion.js';
import { numberOr, resetWarnings, warn } from '../base/report.js';
import { defaults, globals, INSTANT, MAX_FPS } from '../base/settings.js';
import { adjustClock, clock, isHalted } from './clock.js';
import { active, followVisibility, forgetRequest, loop, tick, wake } from './loop.js';

/** Switches between the real clock and a manual one. Timers carry on from the time they show. */
function useClock(manual: number | undefined): void {
  adjustClock({ _manual: manual });
  // A manual clock reads exactly what it is given, so no rounding error creeps into its frames.
  clock._time = clock._base = manual ?? clock._base;
  for (const timer of active) timer?.resetTime();
  wake();
}

/** The one tick that drives every timer, animation and timeline. */
export class Engine {
  /** The parameters that apply when a call leaves them out. */
  defaults: DefaultsParams = defaults;

  /**
   * Runs one frame. Given a time, in the time unit, the engine follows those times alone until it is
   * next called without one; the first time given is only the starting point.
   */
  update(time?: number): void {
    const given = numberOr('time', time === Infinity ? NaN : time, NaN);
    const manual = isFinite(given) ? given / globals.timeScale : undefined;
    if ((manual === undefined) !== (clock._manual === undefined)) useClock(manual);
    clock._manual = manual;
    tick();
  }

  /** Another name for `update`. Returns the engine's time. */
  tick(time?: number): number {
    this.update(time);
    return clock._time * globals.timeScale;
  }

  /** Asks for a frame if any timer is running. Timers do this themselves. */
  wake(): this {
    wake();
    return this;
  }

  /** Stops time for everything. */
  pause(): this {
    adjustClock({ _paused: true });
    return this;
  }

  /** Another name for `pause`. */
  suspend(): this {
    return this.pause();
  }

  /** Carries on from where `pause` stopped. */
  resume(): this {
    adjustClock({ _paused: false });
    return this.wake();
  }

  /** Whether nothing is moving: the engine is paused, hidden or idle. */
  get paused(): boolean {
    return isHalted() || !active.length;
  }
  set paused(paused: boolean) {
    if (!paused) this.resume();
    else if (!this.paused) this.pause();
  }

  /** The pending frame request, or 0. */
  get reqId(): number {
    return loop._request;
  }
  set reqId(request: number) {
    if (!request) forgetRequest();
  }

  /** The time between the last two frames. */
  get deltaTime(): number {
    return loop._deltaTime;
  }

  /** Set to `false` to call `update` from a loop of your own. @defaultValue true */
  get useDefaultMainLoop(): boolean {
    return loop._automatic;
  }
  set useDefaultMainLoop(automatic: boolean) {
    clock._beforeChange?.();
    loop._automatic = automatic;
    if (automatic && clock._manual !== undefined) useClock(undefined);
    wake();
  }

  /** Whether time stops while the page is hidden. @defaultValue true */
  get pauseOnDocumentHidden(): boolean {
    return loop._pausesWhenHidden;
  }
  set pauseOnDocumentHidden(pauses: boolean) {
    loop._pausesWhenHidden = pauses;
    followVisibility();
  }

  /** How fast time passes for everything. @defaultValue 1 */
  get speed(): number {
    return clock._speed;
  }
  set speed(speed: number) {
    resetWarnings();
    adjustClock({ _speed: Math.min(numberOr('speed', speed, 1, 0), 1e9) });
  }

  /** The most frames a second. @defaultValue 240 */
  get fps(): number {
    return loop._fps;
  }
  set fps(fps: number) {
    resetWarnings();
    clock._beforeChange?.();
    loop._fps = numberOr('fps', fps, MAX_FPS, 0) || INSTANT;
  }

  /** Decimal places of numbers written as text; negative for no rounding. @defaultValue 4 */
  get precision(): number {
    return globals.precision;
  }
  set precision(precision: number) {
    resetWarnings();
    globals.precision = Math.min(numberOr('precision', precision, 4), 20);
  }

  /** The unit of every time given to or read from kit. Set it before creating anything. @defaultValue 'ms' */
  get timeUnit(): 'ms' | 's' {
    return globals.timeScale === 1 ? 'ms' : 's';
  }
  set timeUnit(unit: 'ms' | 's') {
    resetWarnings();
    if (unit !== 's' && unit !== 'ms') warn('timeUnit', unit);
    const scale = unit === 's' ? 0.001 : 1;
    if (typeof defaults.duration === 'number') defaults.duration *= scale / globals.timeScale;
    globals.timeScale = scale;
    globals.tickThreshold = 200 * scale;
  }

  /** When movement is skipped, unless a scope or an animation says otherwise. @defaultValue 'never' */
  get reducedMotion(): ReducedMotion {
    return motionSetting._mode;
  }
  set reducedMotion(mode: ReducedMotion) {
    resetWarnings();
    clock._beforeChange?.();
    motionSetting._mode = checkMode(mode) ?? 'never';
  }

  /** Another name for `fps`. */
  declare frameRate: number;
  /** Another name for `speed`. */
  declare playbackRate: number;
  /** Another name for `pauseOnDocumentHidden`. */
  declare pauseWhenHidden: boolean;
}

function createEngine(): Engine {
  const aliases = { frameRate: 'fps', playbackRate: 'speed', pauseWhenHidden: 'pauseOnDocumentHidden' };
  for (const [alias, name] of Object.entries(aliases)) {
    Object.defineProperty(Engine.prototype, alias, Object.getOwnPropertyDescriptor(Engine.prototype, name)!);
  }
  return new Engine();
}

/** The one tick that drives every timer, animation and timeline. */
export const engine: Engine = /* @__PURE__ */ createEngine();
