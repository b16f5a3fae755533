import { paintColor } from '../utils/paint-color.js';
import { parseColor } from '../values/color.js';
import type { Mixer } from '../values/mixer.js';

const NUMBER = /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/gi;

/** The channels of a colour, or the numbers of a list. */
export function numbersOf(text: string, mixer?: Mixer): number[] {
  // The mixer of an sRGB colour still holds the channels it has just written as text.
  if (mixer?._shape === 'color' && mixer._current?.length && text !== mixer._end && text !== mixer._start)
    return mixer._current;
  return parseColor(text)?.slice() ?? paintColor(text) ?? text.match(NUMBER)?.map(Number) ?? [];
}
