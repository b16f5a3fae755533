import { FOREVER, globals } from '../base/settings.js';
import { clamp } from '../math/number.js';
import type { Timer } from '../timer/timer.js';
import { timeShowing } from '../reader/index.js';

/** Pauses a timer that is playing, and plays one that is not: from the start, if it has ended. */
export function togglePlayback(timer: Timer): void {
  if (!timer.paused) timer.pause();
  else if (timer.completed) timer.restart();
  // Seeking revives a cancelled timer, and takes back the properties that others have taken from it.
  else timer.seek(timer.currentTime, true).resume();
}

/** Pauses a timer and moves it by whole frames: sixtieths of a second, or its own if those are longer. */
export function stepFrames(timer: Timer, frames: number): void {
  const frame = (1000 * globals.timeScale) / Math.min(timer.fps, 60);
  timer.pause().seek(clamp(timer.currentTime + frames * frame, 0, timer.duration));
}

/** Pauses a timer at a time within its present iteration. */
export function scrubTo(timer: Timer, time: number): void {
  timer.pause().seek(timer.iterationDuration < FOREVER ? timeShowing(timer, time) : time);
}
