import { globals } from '../base/settings.js';
import { lerp, round } from '../math/number.js';
import { formatNumber, type Value } from './quantity.js';

/** Changes a number just before it is written. */
export type TweenModifier = (value: number) => number | string;

/** A tween between two values that are more than one number: lists of numbers, and how to write them. */
export interface Mixer {
  _from: number[];
  _to: number[];
  /** Writes the numbers as a value. */
  _print(numbers: number[], modifier: TweenModifier | undefined, progress: number): Value;
  /** Mixers of one shape give their numbers the same meaning, so they can be added together. */
  _shape?: string;
  /** What is written at progress 0, where that is not what `_print` gives. */
  _start?: Value;
  /** What is written at progress 1, where that is not what `_print` gives. */
  _end?: Value;
  /** Whether a text is valid. Asked only when an ease overshoots. */
  _accepts?(text: string): boolean;
  /** The numbers last written; reused so that a frame allocates no list. */
  _current?: number[];
}

const withoutUndershoot = (numbers: number[], { _from: from, _to: to }: Mixer): number[] =>
  numbers.map((number, index) => (from[index] < 0 || to[index] < 0 ? number : Math.max(number, 0)));

/** The value of a mixer at a progress, with an optional offset for each of its numbers. */
export function mixAt(mixer: Mixer, progress: number, modifier?: TweenModifier, offsets?: number[]): Value {
  const { _from: from, _to: to } = mixer;
  const numbers = (mixer._current ??= to.slice());
  for (let index = 0; index < to.length; index++) {
    numbers[index] = lerp(from[index], to[index], progress) + (offsets?.[index] ?? 0);
  }
  const exact = modifier || offsets ? undefined : progress === 1 ? mixer._end : progress ? undefined : mixer._start;
  const value = exact ?? mixer._print(numbers, modifier, progress);
  // An overshoot may take a radius or a blur below zero, and the browser would drop the whole value.
  const isInvalid = (progress < 0 || progress > 1) && mixer._accepts?.(`${value}`) === false;
  return isInvalid ? mixer._print(withoutUndershoot(numbers, mixer), modifier, progress) : value;
}

/** A mixer that writes its numbers between fixed pieces of text. */
export function templateMixer(pieces: string[], from: number[], to: number[]): Mixer {
  return {
    _from: from,
    _to: to,
    _shape: pieces.join(),
    _print(numbers, modifier) {
      let text = pieces[0];
      for (let index = 0; index < numbers.length; index++) {
        const number = numbers[index];
        text += (modifier ? modifier(round(number, globals.precision)) : formatNumber(number)) + pieces[index + 1];
      }
      return text;
    },
  };
}

/** A mixer that is any function of progress. */
export const customMixer = (valueAt: (progress: number) => Value): Mixer => ({
  _from: [],
  _to: [],
  _print: (_numbers, _modifier, progress) => valueAt(progress),
});
