import type { DOMTargetsParam } from '../targets/types.js';

/** What a screen reader says of a player. */
export interface PlayerLabels {
  /** The name of the whole. @defaultValue 'Animation player' */
  player: string;
  /** The button while the timer is paused. @defaultValue 'Play' */
  play: string;
  /** The button while it runs. @defaultValue 'Pause' */
  pause: string;
  /** The scrub bar. @defaultValue 'Time' */
  scrub: string;
  /** The scrub bar's value, from times in seconds. @defaultValue '1.25 of 3 seconds' */
  position(time: number, length: number): string;
}

/** The parameters of `createPlayer`. */
export interface PlayerParams {
  /** What it is appended to. @defaultValue the scope's root, or the body */
  container?: DOMTargetsParam | ShadowRoot;
  /** Words for another language, or to tell several players apart. @defaultValue English words */
  labels?: Partial<PlayerLabels>;
}

/** Controls for one timer. */
export interface Player {
  /** The element that holds the controls, in its shadow root. */
  readonly element: HTMLElement;
  /** Shows the timer's state at once. The player also does so by itself while it is on screen. */
  refresh(): Player;
  /** Removes the controls. The timer carries on as it is. */
  revert(): Player;
}
