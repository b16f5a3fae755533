import type { DefaultsParams } from '../types.js';

/** The default of every callback; the frame loop skips it by identity. */
export const noop = (): void => {};

/** The default ease of a linear tween and the default modifier. */
export const identity = (value: number): number => value;

/** Stands for a duration of zero, so that progress is always a number. */
export const INSTANT = 1e-11;

/** Stands for an infinite duration: about 32 years of milliseconds. */
export const FOREVER = 1e12;

/** A time before every other: that of a timeline's child whose turn has not come. */
export const BEFORE_START = -Infinity;

/**
 * The first value of a field that gets a new fraction in every frame. V8 lays out an object for the numbers it
 * has held so far, and the first fraction would make it rebuild every instance in the middle of a frame.
 */
export const FRACTIONAL = 0.5;

/** The first value of a field whose number seldom changes. V8 then boxes it only while it is not whole. */
export const SELDOM_CHANGED = undefined as never as number;

/** The frame rate at and above which a timer is not throttled. */
export const MAX_FPS = 240;

/** The parameters that apply when a call leaves them out. Also `engine.defaults`. */
export const defaults: DefaultsParams = {
  id: null,
  keyframes: null,
  playbackEase: null,
  playbackRate: 1,
  frameRate: MAX_FPS,
  loop: 0,
  reversed: false,
  alternate: false,
  autoplay: true,
  persist: false,
  muted: false,
  duration: 1000,
  delay: 0,
  loopDelay: 0,
  ease: 'out(2)',
  composition: 0,
  modifier: identity,
  onBegin: noop,
  onBeforeUpdate: noop,
  onUpdate: noop,
  onLoop: noop,
  onPause: noop,
  onComplete: noop,
  onRender: noop,
};

/** Settings shared by every module. Change them through `engine`. */
export const globals = {
  /** The defaults in force: a scope swaps in its own while it runs. */
  defaults,
  /** Decimal places of numbers written as text. */
  precision: 4,
  /** Time units in a millisecond. */
  timeScale: 1,
  /** Present for Anime.js programs; kit renders every jump in full. */
  tickThreshold: 200,
  /** Present for Anime.js programs. */
  editor: null,
};

/** Something that can undo what it did. */
export interface Revertible {
  revert(): unknown;
}

/** What the core knows of a scope. */
export interface ScopeContext {
  /** Where selectors are looked up. */
  root: ParentNode;
  /** Takes note of something made inside the scope. */
  register(revertible: Revertible): void;
}

/** The scope whose constructor or method is running, if any. */
export const context: { _scope?: ScopeContext } = {};
