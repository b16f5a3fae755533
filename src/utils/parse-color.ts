import { resetWarnings, warn } from '../base/report.js';
import { clamp, degToRad } from '../math/number.js';
import { exactChannelsOf } from './exact-color.js';
import { paintColor } from './paint-color.js';

/** The matrices of CSS Color 4 from Oklab to the cube roots of cone responses, and from those responses to linear sRGB. */
const TO_CONES = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
];
const TO_LIGHT = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];

const multiply = (matrix: number[][], vector: number[]): number[] =>
  matrix.map((row) => row.reduce((sum, entry, index) => sum + entry * vector[index], 0));

const encode = (light: number): number => (light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light);

/** Reads `oklab()`, `oklch()` and `color(srgb)` by arithmetic, which needs no browser and keeps a faint colour exact. */
function parseModern(text: string): number[] | undefined {
  const [, space, list] = /^(oklab\(|oklch\(|color\(srgb )([-+\d\s./%deg]+)\)$/.exec(text.toLowerCase()) ?? [];
  const parts = list?.match(/[^\s/]+/g) ?? [];
  const isSrgb = space?.[0] === 'c';
  const [first, second, third, alpha = 1] = parts.map(
    (part, index) => parseFloat(part) * (part.endsWith('%') ? (index % 3 && !isSrgb ? 0.004 : 0.01) : 1),
  );
  if (!isFinite(first + second + third + alpha)) return;
  const hue = degToRad(third);
  const lab = space === 'oklch(' ? [first, second * Math.cos(hue), second * Math.sin(hue)] : [first, second, third];
  const cones = multiply(TO_CONES, lab).map((root) => root ** 3);
  const shares = isSrgb ? [first, second, third] : multiply(TO_LIGHT, cones).map(encode);
  return [...shares.map((share) => clamp(share, 0, 1) * 255), clamp(alpha, 0, 1)];
}

/**
 * A colour as whole sRGB channels from 0 to 255, and alpha from 0 to 1. Names and rarer notations need a browser.
 * What is no colour warns, and is black.
 */
export function parseColor(color: string): [red: number, green: number, blue: number, alpha: number] {
  const text = typeof color === 'string' ? color.trim() : '';
  const channels = exactChannelsOf(text) ?? parseModern(text) ?? paintColor(text);
  if (!channels) {
    resetWarnings();
    warn('color', color);
  }
  const [red, green, blue, alpha] = channels ?? [0, 0, 0, 1];
  return [Math.round(red), Math.round(green), Math.round(blue), alpha];
}
