import type { EasingParam } from '../eases/types.js';
import type { Target } from '../targets/types.js';
import type { TextSplitter } from './splitter.js';

/** How to dress each line, word or character. */
export interface SplitTemplateParams {
  /** The class of each element. @defaultValue none */
  class?: false | string;
  /** Puts each element in another with this `overflow`; `true` means `'clip'`. @defaultValue false */
  wrap?: boolean | 'hidden' | 'clip' | 'visible' | 'scroll' | 'auto';
  /** Adds a copy of the content on this side; `true` means `'center'`. @defaultValue false */
  clone?: boolean | 'top' | 'right' | 'bottom' | 'left' | 'center';
}

/** Whether to split, or the markup of each unit, where `{value}` is its content and `{i}` its index. */
export type SplitValue = boolean | string;

/** Gives the markup of a unit. It is passed the content of a word or character, and the target for a line. */
export type SplitFunctionValue = { method(value?: Node | HTMLElement): unknown }['method'];

/** Every way of asking for one kind of unit. */
export type SplitTemplate = SplitValue | SplitTemplateParams | SplitFunctionValue;

/** The parameters of `splitText`. */
export interface TextSplitterParams {
  /** Splits into lines, and again whenever the target's width changes. @defaultValue false */
  lines?: SplitTemplate;
  /** Splits into words. @defaultValue true */
  words?: SplitTemplate;
  /** Splits into characters. @defaultValue false */
  chars?: SplitTemplate;
  /** Gives screen readers the text in one piece, and hides the units from them. @defaultValue true */
  accessible?: boolean;
  /** Makes the space after a word part of it and of its last character. @defaultValue false */
  includeSpaces?: boolean;
  /** Outlines each unit. @defaultValue false */
  debug?: boolean;
}

/** Runs after each split. It may return an animation, timeline or timer, or a function that cleans up. */
export type SplitEffect = (splitter: TextSplitter) => unknown;

/** A value, or a function that gives it for each target. */
type PerTarget<Result> = Result | { method(target: Target, index: number, targets: Target[]): Result }['method'];

/** The parameters of `scrambleText`. Times are in the engine's unit. */
export interface ScrambleTextParams {
  /** The text to end on. @defaultValue that of the scramble before it in a timeline, or else the target's own */
  text?: PerTarget<string>;
  /**
   * What to scramble with: characters and ranges such as `'a-f0-9'`, or one of `'lowercase'`, `'uppercase'`,
   * `'numbers'`, `'symbols'`, `'braille'`, `'blocks'` and `'shades'`. @defaultValue 'a-zA-Z0-9!%#_'
   */
  chars?: PerTarget<string>;
  /** The ease of the wave. @defaultValue 'linear' */
  ease?: EasingParam;
  /** Where the wave starts. `'auto'` is the right if the text shrinks, and else the left. @defaultValue 'auto' */
  from?: number | 'left' | 'center' | 'right' | 'random' | 'auto';
  /** Reverses the order of the wave. @defaultValue false */
  reversed?: boolean;
  /** What the front of the wave shows: a text, a character code, or `true` for `'_'`. @defaultValue false */
  cursor?: boolean | number | string;
  /** How far each character may stray from its turn, from 0 to 1. @defaultValue 0 */
  perturbation?: number;
  /** Makes the scramble the same every time. @defaultValue a new one for each target */
  seed?: number;
  /**
   * What shows ahead of the wave: scrambled text (`true`), the old text (`false`), nothing (`''`), or
   * characters of a set given as for `chars`. @defaultValue true
   */
  override?: boolean | string;
  /** How many characters the wave reaches in a second. @defaultValue 60 */
  revealRate?: number;
  /** How long each character scrambles. @defaultValue 300 ms */
  settleDuration?: number;
  /** How many times a second the characters change. @defaultValue 30 */
  settleRate?: number;
  /** Fits the wave into this time, in ms. @defaultValue what the text's length and the rates need */
  duration?: PerTarget<number>;
  /** A time of scrambling before the wave starts. @defaultValue 0 ms */
  revealDelay?: PerTarget<number>;
  /** A wait before anything changes, in ms. @defaultValue the animation's */
  delay?: PerTarget<number>;
  /** Called with the text and the eased progress when the text changes in mid-scramble. */
  onChange?: (text: string, progress: number) => void;
}

/** The keyframe that `scrambleText` gives each target. */
export interface ScrambleTextTween {
  from: number;
  to: number;
  duration: number;
  /** Absent unless `scrambleText` was given one. */
  delay?: number;
  ease: 'linear';
  /** The text at a progress from 0 to 1. */
  modifier: (progress: number) => string;
}

/** A piece of a text, as `Intl.Segmenter` gives it. */
export interface Segment {
  /** Its text. */
  segment: string;
  /** Whether it is a word, rather than a space or punctuation. */
  isWordLike?: boolean;
}

/** Cuts a text into pieces, as `Intl.Segmenter` does. */
export interface Segmenter {
  /** The pieces of a text. */
  segment(text: string): Iterable<Segment>;
}
