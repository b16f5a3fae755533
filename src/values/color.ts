import { memo } from '../base/memo.js';
import { clamp, round } from '../math/number.js';
import { customMixer, type Mixer } from './mixer.js';
import { formatNumber } from './quantity.js';

function parseHex(digits: string): number[] {
  const pairs = digits.length > 4 ? digits : digits.replace(/./g, '$&$&');
  const [red, green, blue, alpha = 255] = pairs.match(/../g)!.map((pair) => parseInt(pair, 16));
  return [red, green, blue, round(alpha / 255, 3)];
}

function hslChannel(offset: number, [hue, saturation, lightness]: number[]): number {
  const sector = (((offset + hue / 30) % 12) + 12) % 12;
  const chroma = (saturation / 100) * Math.min(lightness, 100 - lightness);
  return Math.round(((lightness - chroma * clamp(Math.min(sector - 3, 9 - sector), -1, 1)) * 255) / 100);
}

/** Reads hex, `rgb()` and `hsl()` notation as red, green, blue and alpha. The browser reads the rest. */
export const parseColor = /* @__PURE__ */ memo((text): number[] | undefined => {
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return parseHex(text.slice(1));
  const [, space, list] = /^(rgb|hsl)a?\(([-+\d\s.,/%deg]+)\)$/.exec(text.toLowerCase()) ?? [];
  const parts = list?.match(/[^\s,/]+/g) ?? [];
  const read = (index: number, full: number): number =>
    (parseFloat(parts[index]) * (parts[index].endsWith('%') ? full : 100)) / 100;
  if (parts.length < 3 || parts.some((part) => !isFinite(parseFloat(part)))) return;
  const channels =
    space === 'rgb'
      ? [0, 1, 2].map((index) => clamp(read(index, 255), 0, 255))
      : [0, 8, 4].map((offset) => hslChannel(offset, parts.map(parseFloat)));
  return [...channels, parts[3] ? clamp(read(3, 1), 0, 1) : 1];
});

const toLight = (channel: number, index: number): number => (index < 3 ? channel * channel : channel);

// Channels are whole, so neighbouring tweens and frames often come to the same opaque colour.
let lastKey = -1;
let lastText = '';

const printRgb: Mixer['_print'] = (numbers, modifier) => {
  for (let index = 0; index < 4; index++) {
    const mixed = index < 3 ? Math.sqrt(Math.max(numbers[index], 0)) : numbers[index];
    const value = modifier ? +modifier(mixed) || 0 : mixed;
    numbers[index] = index < 3 ? Math.round(clamp(value, 0, 255)) : clamp(value, 0, 1);
  }
  const key = numbers[0] * 65536 + numbers[1] * 256 + numbers[2];
  if (numbers[3] === 1 && key === lastKey) return lastText;
  lastKey = numbers[3] === 1 ? key : -1;
  return (lastText = `rgba(${numbers[0] | 0},${numbers[1] | 0},${numbers[2] | 0},${numbers[3]})`);
};

/** Mixes two sRGB colours by the squares of their channels, which keeps the midpoint from going dark. */
export const rgbMixer = (from: number[], to: number[]): Mixer => ({
  _from: from.map(toLight),
  _to: to.map(toLight),
  _shape: 'color',
  _print: printRgb,
});

let latest: [from: string, to: string, mixer: Mixer] | undefined;

/** The `rgbMixer` of two texts, if `parseColor` reads both. Targets that change alike come in a row, and share one. */
export function parseRgbMixer(from: string, to: string): Mixer | undefined {
  if (latest?.[0] === from && latest[1] === to) return latest[2];
  const last = parseColor(to);
  const first = last && parseColor(from);
  if (first) return (latest = [from, to, rgbMixer(first, last)])[2];
}

/** Leaves the mixing of any two colours to the browser, which keeps a wide gamut. */
export const wideColorMixer = (from: string, to: string): Mixer => ({
  ...customMixer((progress) => `color-mix(in oklab,${from},${to} ${formatNumber(clamp(progress, 0, 1) * 100)}%)`),
  _shape: 'color',
});
