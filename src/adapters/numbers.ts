import { round } from '../math/number.js';
import { parseColor } from '../values/color.js';
import type { Mixer } from '../values/mixer.js';

const NUMBER = /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/gi;

let pixel: OffscreenCanvasRenderingContext2D | null | undefined;

/** Names and modern notations are painted to learn their channels, so that no colour table ships. */
function paintColor(text: string): number[] | undefined {
  if (!/^[a-z]/i.test(text) || !globalThis.OffscreenCanvas || !globalThis.CSS?.supports('color', text)) return;
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel) return;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = text;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, round(alpha / 255, 3)];
}

/** The channels of a colour, or the numbers of a list. */
export function numbersOf(text: string, mixer?: Mixer): number[] {
  // The mixer of an sRGB colour still holds the channels it has just written as text.
  if (mixer?._shape === 'color' && mixer._current?.length && text !== mixer._end && text !== mixer._start)
    return mixer._current;
  return parseColor(text)?.slice() ?? paintColor(text) ?? text.match(NUMBER)?.map(Number) ?? [];
}
