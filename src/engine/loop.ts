import { report } from '../base/report.js';
import { globals, MAX_FPS } from '../base/settings.js';
import { flush } from '../targets/flush.js';
import { adjustClock, clock, isFrameDue, isHalted, now, sourceTime } from './clock.js';

/** What the loop needs of a timer. */
export interface Ticker {
  paused: boolean;
  _priority: number;
  /** Its place in `active`, while it is there. */
  _place: number | undefined;
  resetTime(): unknown;
  _tick(): void;
  /** Called when it leaves the list because it is paused. */
  _retire(): void;
}

/** The timers that get a tick, by priority and then by age. Cancelling one leaves a hole until the next frame. */
export const active: (Ticker | undefined)[] = [];

/** The state of the frame loop. */
export const loop = {
  _automatic: true,
  _pausesWhenHidden: true,
  /** The pending frame request, or 0. */
  _request: 0,
  _fps: MAX_FPS,
  _lastFrame: 0,
  _deltaTime: 0,
  _ticking: false,
  _unsorted: false,
  /** Told when each frame starts and ends, for monitors. */
  _observer: undefined as ((ended: boolean) => void) | undefined,
  /** Whether all the active timers can do without frames, since the browser is playing them. */
  _canSleep: undefined as (() => boolean) | undefined,
};

let watching = false;

/** Stops the clock while the page is hidden, so that nothing jumps when it comes back. */
export function followVisibility(): void {
  adjustClock({ _hidden: loop._pausesWhenHidden && !!globalThis.document?.hidden });
  wake();
}

/** The `requestAnimationFrame` in use, and what it is given to call. */
let requester: unknown;
let onFrame: (() => void) | undefined;

/** Stops waiting for the frame that was asked for. Should it come after all, it does nothing. */
export function forgetRequest(): void {
  const callback = (onFrame = (): void => {
    if (callback !== onFrame) return;
    loop._request = 0;
    if (loop._automatic && clock._manual === undefined) tick();
    wake();
  });
  loop._request = 0;
}

/** Asks for a frame if there is anything to do in it. */
export function wake(): void {
  const request = globalThis.requestAnimationFrame as typeof requestAnimationFrame | undefined;
  // A test runner that swaps its fake timers drops the frame that was asked of the old ones.
  if (requester !== (requester = request ?? setTimeout)) forgetRequest();
  if (loop._request || !active.length || !loop._automatic || isHalted() || clock._manual !== undefined) return;
  if (!loop._canSleep?.()) loop._request = request ? request(onFrame!) : +setTimeout(onFrame!, 8);
}

/** Puts a timer on the list. One added during a frame gets its first tick in the next. */
export function schedule(timer: Ticker): void {
  if (!watching) {
    watching = true;
    globalThis.document?.addEventListener('visibilitychange', followVisibility);
    followVisibility();
  }
  if (timer._place === undefined) {
    if (!active.length && !loop._ticking) clock._time = now();
    else loop._unsorted ||= (active[active.length - 1]?._priority ?? Infinity) > timer._priority;
    timer._place = active.push(timer) - 1;
  }
  wake();
}

/** Takes a timer off the list at once, so that the engine keeps nothing of it. */
export function unschedule(timer: Ticker): void {
  if (timer._place === undefined) return;
  active[timer._place] = undefined;
  timer._place = undefined;
  while (!loop._ticking && active.length && !active.at(-1)) active.pop();
}

/** Closes the holes in the list. */
function compact(): void {
  if (loop._unsorted) active.sort((a, b) => a!._priority - b!._priority);
  loop._unsorted = false;
  let size = 0;
  for (const timer of active) {
    if (timer) active[(timer._place = size++)] = timer;
  }
  active.length = size;
}

/** Runs one frame: every active timer, then one flush of what they wrote. */
export function tick(): void {
  const exact = clock._manual !== undefined && loop._fps >= MAX_FPS;
  if (loop._ticking || isHalted() || !(exact || isFrameDue(loop, sourceTime()))) return;
  const time = now();
  loop._deltaTime = (time - clock._time) * globals.timeScale;
  clock._time = time;
  loop._ticking = true;
  loop._observer?.(false);
  if (loop._unsorted) compact();
  let holes = false;
  for (let index = 0, size = active.length; index < size; index++) {
    const timer = active[index];
    try {
      if (timer?.paused) {
        unschedule(timer);
        timer._retire();
      } else timer?._tick();
    } catch (error) {
      report(error);
    }
    holes ||= !active[index];
  }
  flush();
  if (holes) compact();
  loop._ticking = false;
  loop._observer?.(true);
}
