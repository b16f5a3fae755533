import { Color, SRGBColorSpace } from 'three';
import { warn } from '../../base/report.js';
import { round } from '../../math/number.js';
import type { AdapterTween, TargetAdapterEntry } from '../types.js';

/** How much alpha stands for one unit of brightness above 1. It is too little for any alpha that people write. */
const ALPHA_PER_BRIGHTNESS = 1e-7;

/** The greatest brightness that has been read from each colour, or from the owner of one. */
const peaks = /* @__PURE__ */ new WeakMap<object, number>();

/**
 * A colour as kit tweens it: in sRGB, whatever the working colour space. One that is brighter than sRGB allows is
 * dimmed, and its brightness rides in the alpha, which three.js colours lack.
 */
export function readColor(color: Color, owner: object = color): string {
  const brightness = Math.max(color.r, color.g, color.b);
  if (!(brightness > 1 + 1e-6)) return `#${color.getHexString(SRGBColorSpace)}`;
  peaks.set(owner, Math.max(brightness, peaks.get(owner) ?? 1));
  const { r, g, b } = color
    .clone()
    .multiplyScalar(1 / brightness)
    .getRGB(new Color(), SRGBColorSpace);
  return `rgba(${[r, g, b].map((channel) => round(channel * 255, 3))},${1 - (brightness - 1) * ALPHA_PER_BRIGHTNESS})`;
}

/** Gives a colour what a setter was given. */
export function writeColor(
  color: Color,
  value: unknown,
  { _numbers: channels, property }: AdapterTween,
  owner: object = color,
): Color {
  if (channels.length === 4) {
    const brightness = 1 + (1 - channels[3]) / ALPHA_PER_BRIGHTNESS;
    color.setRGB(channels[0] / 255, channels[1] / 255, channels[2] / 255, SRGBColorSpace);
    return channels[3] < 1 && brightness < (peaks.get(owner) ?? 0) * 1.001 ? color.multiplyScalar(brightness) : color;
  }
  // Without a browser to read names, they arrive as text.
  if (typeof value === 'string' && Object.hasOwn(Color.NAMES, value.toLowerCase())) return color.setStyle(value);
  warn(property, value ?? channels);
  return color;
}

/** Whether a setter was given a number, rather than a colour, a list or a keyword. Warns if not. */
export function isNumber(value: unknown, { _numbers: numbers, property }: AdapterTween): boolean {
  if (typeof value !== 'number') warn(property, value ?? numbers);
  return typeof value === 'number';
}

/** The entry of a property that is one number. */
export const numberEntry = <Of extends object>(
  get: (target: Of) => number,
  set: (target: Of, value: number) => unknown,
  gate?: (target: Of) => unknown,
): TargetAdapterEntry<Of> => ({
  get,
  set: (target, value, tween) => isNumber(value, tween) && set(target, value),
  gate,
});

/** The entry of `transformOrigin`, from those of its axes. Axes left out are 0. */
export const originEntry = <Of extends object>(
  get: (target: Of) => number[],
  set: (target: Of, x: number, y: number, z: number) => unknown,
): TargetAdapterEntry<Of> => ({
  get: (target) => get(target).join(' '),
  set(target, value, { _numbers: [x = +value || 0, y = 0, z = 0] }) {
    set(target, x, y, z);
  },
});
