import { clamp, wrap } from '../math/number.js';
import { parseColor } from '../values/color.js';

/** Reads hex, `rgb()` and `hsl()` notation, and keeps the fractions of the channels that `hsl()` comes to. */
export function exactChannelsOf(text: string): number[] | undefined {
  const color = parseColor(text);
  if (!color || !/^hsl/i.test(text)) return color;
  const [hue, saturation, lightness] = text.match(/[-+]?[\d.]+/g)!.map(Number);
  const chroma = (saturation / 100) * Math.min(lightness, 100 - lightness);
  // How far round the colour wheel the hue is from red, green and blue.
  const distances = [0, 120, 240].map((primary) => Math.abs(wrap(hue - primary, -180, 180)));
  return [
    ...distances.map((distance) => ((lightness + chroma * clamp((90 - distance) / 30, -1, 1)) * 255) / 100),
    color[3],
  ];
}
