/**
 * The engine's time, in milliseconds. It runs at the engine's speed and stands still while the
 * engine is paused or the page is hidden, so timers need no correcting for either.
 */
export const clock = {
  /** The time of the latest frame. */
  _time: 0,
  /** The clock read `_base` when its source read `_origin`. */
  _base: 0,
  _origin: 0,
  _speed: 1,
  /** The latest time given to `engine.update`, which replaces the real clock while it is set. */
  _manual: undefined as number | undefined,
  _paused: false,
  _hidden: false,
  /** Told before a change to how time passes or is shown, for timers that get no frames. */
  _beforeChange: undefined as (() => void) | undefined,
};

/** The time of the clock's source: the real clock or the manual one. */
export const sourceTime = (): number => clock._manual ?? performance.now();

/** Whether the clock stands still. A manual clock takes no notice of the page being hidden. */
export const isHalted = (): boolean => clock._paused || (clock._hidden && clock._manual === undefined);

/** The engine's time at this moment. */
export const now = (): number => clock._base + (isHalted() ? 0 : (sourceTime() - clock._origin) * clock._speed);

/** Changes how the clock runs without a jump in its time. */
export function adjustClock(change: Partial<typeof clock>): void {
  clock._beforeChange?.();
  clock._base = now();
  Object.assign(clock, change);
  clock._origin = sourceTime();
}

/** A limit on how often something updates. */
export interface Throttle {
  _fps: number;
  /** When the latest update was due. */
  _lastFrame: number;
}

/** Whether an update is due at this time. One that is slightly early counts, or jitter would drop frames. */
export function isFrameDue(throttle: Throttle, time: number): boolean {
  const interval = 1000 / throttle._fps;
  const elapsed = time - throttle._lastFrame;
  if (elapsed >= 0 && elapsed + Math.min(interval / 4, 4) < interval) return false;
  throttle._lastFrame = elapsed >= interval ? time - (elapsed % interval) : time;
  return true;
}
