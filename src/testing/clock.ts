import { numberOr, resetWarnings } from '../base/report.js';
import { defaults, globals, MAX_FPS } from '../base/settings.js';
import { engine } from '../engine/engine.js';
import { isClockManual, runningTimers } from '../reader/index.js';
import { skips } from './skip.js';

/** Milliseconds in a frame, and the most frames that one `advance` runs. */
const FRAME = 16;
const MOST_FRAMES = 10000;

const copyDefaults = (): typeof defaults => ({ ...defaults });
const FIRST_DEFAULTS = /* @__PURE__ */ copyDefaults();

/** The latest time given to the engine, in milliseconds. */
let manualTime = 0;

/**
 * Lets time pass for kit, frame by frame, before it returns. From then on, until `resetEngine`, nothing else does.
 * @example animate(box, { x: 100, duration: 1000, ease: 'linear' }); advance(500);
 */
export function advance(time: number): void {
  resetWarnings();
  const length = numberOr('time', time === Infinity ? NaN : time, 0, 0) / globals.timeScale;
  const frames = Math.min(Math.ceil(length / FRAME), MOST_FRAMES) || 1;
  if (!isClockManual()) engine.update((manualTime = 0));
  const start = manualTime;
  for (let frame = 1; frame <= frames; frame++) {
    manualTime = start + (length * frame) / frames;
    engine.update(manualTime * globals.timeScale);
  }
}

/**
 * Cancels everything that is playing, with no callbacks, and gives the engine its first settings and the real clock.
 * @example afterEach(resetEngine);
 */
export function resetEngine(): void {
  skips[0]?.();
  for (const timer of runningTimers()) {
    const { muted } = timer;
    timer.muted = true;
    timer.cancel().muted = muted;
  }
  Object.assign(engine, { timeUnit: 'ms', speed: 1, fps: MAX_FPS, precision: 4, reducedMotion: 'never' });
  for (const name of Object.keys(defaults)) Reflect.deleteProperty(defaults, name);
  Object.assign(defaults, FIRST_DEFAULTS);
  Object.assign(engine, { pauseOnDocumentHidden: true, useDefaultMainLoop: true, reqId: 0 }).resume();
}
