import { afterEach, beforeEach } from 'vitest';
import { engine } from '../../src/engine/index.ts';

let time = 0;

/** Runs a frame this much later; `frames` times over. */
export function advance(milliseconds, frames = 1) {
  for (let frame = 0; frame < frames; frame++) engine.update((time += milliseconds));
}

/** Puts every test of a file on the engine's manual clock, where frames are exact. */
export function useManualClock() {
  beforeEach(() => engine.update(time));
  afterEach(() => {
    engine.reducedMotion = 'never';
    engine.timeUnit = 'ms';
  });
}
