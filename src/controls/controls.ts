import type { AnimationParams } from '../animation/types.js';
import type { Timeline } from '../timeline/timeline.js';
import { Timer } from '../timer/timer.js';
import type { ControlsDefinition, ControlsState } from './types.js';

/** Starts and stops the animations of some targets, or of a group of other controls. */
export abstract class Controls<Name extends string = string> {
  /**
   * Animates from where things are. `options` go over those of the definition. Awaiting the result waits for it
   * to complete; its `ended` settles however it ends.
   */
  abstract start(definition: ControlsDefinition<Name>, options?: AnimationParams): Timer;

  /** Shows values at once, and stops what was moving those properties. */
  abstract set(definition: ControlsDefinition<Name>): this;

  /** Stops everything it started, where it is. */
  abstract stop(): this;

  /** What is playing, where to, and how far it has got. */
  abstract getState(): ControlsState;

  /** Stops, and puts back what the targets held at first. It starts nothing more until `mount`. */
  abstract revert(): this;

  /** Shows the `initial` values, and makes controls that were unmounted or reverted work again. */
  abstract mount(): this;

  /** The same as `revert`, as the counterpart of `mount` in a component's life. */
  unmount(): this {
    return this.revert();
  }

  /** Puts on a timeline what `start` would play. Returns when that ends. */
  abstract _place(timeline: Timeline, time: number, definition: ControlsDefinition, options?: AnimationParams): number;

  /** Stops what would never end by itself. */
  abstract _stopEndless(): void;
}

/** What reverted controls give for an animation. It never completes, so code that awaits it goes no further. */
export const neverStarted = (): Timer => new Timer({ autoplay: false }).revert();
