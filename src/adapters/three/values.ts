import { Color, SRGBColorSpace } from 'three';
import { warn } from '../../base/report.js';
import type { AdapterTween, TargetAdapterEntry } from '../types.js';

/** A colour as kit tweens it: in sRGB, whatever the working colour space. */
export const readColor = (color: Color): string => `#${color.getHexString(SRGBColorSpace)}`;

/** Gives a colour what a setter was given. three.js colours have no alpha. */
export function writeColor(color: Color, value: unknown, { _numbers: channels, property }: AdapterTween): Color {
  if (channels.length === 4)
    return color.setRGB(channels[0] / 255, channels[1] / 255, channels[2] / 255, SRGBColorSpace);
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
