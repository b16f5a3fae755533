import type { FunctionValue } from '../types.js';
import type { Timer } from './timer.js';

/** A function called with the thing it belongs to. */
export type Callback<Self> = { method(self: Self): unknown }['method'];

/** How a timer's run ended. */
export type Outcome = 'completed' | 'cancelled' | 'reverted' | 'replaced';

/** Something that takes over a timer's playback, as `onScroll()` does. */
export interface PlaybackDriver {
  linked?: unknown;
  link(timer: never): unknown;
  revert(): unknown;
}

/** The callbacks of everything that plays. */
export interface TickableCallbacks<Self> {
  /** When time first passes 0, after any delay. */
  onBegin?: Callback<Self>;
  /** On each frame, before values are written. */
  onBeforeUpdate?: Callback<Self>;
  /** On each frame. */
  onUpdate?: Callback<Self>;
  /** When an iteration gives way to another. */
  onLoop?: Callback<Self>;
  /** When it is paused or cancelled while running. */
  onPause?: Callback<Self>;
  /** When it reaches its end. */
  onComplete?: Callback<Self>;
}

/** How anything plays. */
export interface PlaybackOptions {
  /** A name of your choice. @defaultValue a counter */
  id?: number | string | null;
  /** How many times it repeats; `true`, `Infinity` or `-1` for ever. @defaultValue 0 */
  loop?: boolean | number;
  /** The pause between iterations. @defaultValue 0 ms */
  loopDelay?: number;
  /** Plays from the end. @defaultValue false */
  reversed?: boolean;
  /** Changes direction on each iteration. @defaultValue false */
  alternate?: boolean;
  /** Whether it starts at once; or a scroll observer that drives it. @defaultValue true */
  autoplay?: boolean | PlaybackDriver;
  /** The most updates a second. @defaultValue 240 */
  frameRate?: number;
  /** Its speed. @defaultValue 1 */
  playbackRate?: number;
  /** Keeps time, but writes nothing and calls nothing back. @defaultValue false */
  muted?: boolean;
  /** Lower numbers are updated earlier in a frame. @defaultValue 1 */
  priority?: number;
  /** A wait before the start, added to `delay`. @defaultValue 0 ms */
  beginDelay?: number;
}

/** The options of a timer. It has no targets to call a function value for, and goes by the default instead. */
export interface TimerOptions extends PlaybackOptions {
  /** The length of an iteration, in ms. @defaultValue Infinity */
  duration?: number | string | FunctionValue;
  /** A wait before the start. @defaultValue 0 ms */
  delay?: number | string | FunctionValue;
  /** Time added to the end of each iteration. @defaultValue 0 ms */
  endDelay?: number;
}

/** The parameters of `createTimer`. */
export interface TimerParams extends TimerOptions, TickableCallbacks<Timer> {}
