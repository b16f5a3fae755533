import { clock, now } from '../engine/clock.js';
import { active, loop } from '../engine/loop.js';
import type { Timer } from '../timer/timer.js';

const stopwatches = /* @__PURE__ */ new Set<(milliseconds: number) => void>();
let frameStart = 0;

function observeFrame(ended: boolean): void {
  const time = performance.now();
  if (ended) stopwatches.forEach((stopwatch) => stopwatch(time - frameStart));
  else frameStart = time;
}

/** Tells a listener how long each of the engine's frames took. Returns a function that stops it. */
export function timeEngineFrames(stopwatch: (milliseconds: number) => void): () => void {
  // This may be the middle of a frame, whose start went unseen.
  if (!stopwatches.size) frameStart = performance.now();
  stopwatches.add(stopwatch);
  loop._observer = observeFrame;
  return () => {
    stopwatches.delete(stopwatch);
    if (!stopwatches.size) loop._observer = undefined;
  };
}

/** The timers that the engine is playing. */
export const runningTimers = (): Timer[] => active.filter((timer) => timer && !timer.paused) as Timer[];

/** Whether the engine follows the times given to `engine.update`. */
export const isClockManual = (): boolean => clock._manual !== undefined;

/** The engine's time in milliseconds. It stands still through a frame. */
export const engineTime = (): number => (loop._ticking ? clock._time : now());
