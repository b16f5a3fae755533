import { radToDeg } from '../math/number.js';
import { formatNumber } from '../values/quantity.js';
import { transformUnit } from './transform-parts.js';

/** Rewrites a computed matrix as individual transforms, so that each can be animated by itself. */
export function decompose(text: string): string {
  const numbers = text.split('(')[1].split(',').map(parseFloat);
  const call = (name: string, value: number, neutral = 0): string =>
    Math.abs(value - neutral) > 1e-4 ? ` ${name}(${formatNumber(value)}${transformUnit(name)})` : '';
  const turn = (name: string, y: number, x: number): string => call(name, radToDeg(Math.atan2(y, x)));
  if (numbers.length > 6) {
    // Of matrices with depth, only a turn about one axis has a single reading.
    const aboutY = numbers[5] === 1 && numbers[0] === numbers[10];
    const aboutX = numbers[0] === 1 && numbers[5] === numbers[10];
    if (numbers[3] || numbers[7] || numbers[11] || !(aboutX || aboutY)) return text;
    const move = call('translateX', numbers[12]) + call('translateY', numbers[13]) + call('translateZ', numbers[14]);
    return (move + (aboutY ? turn('rotateY', numbers[8], numbers[0]) : turn('rotateX', numbers[6], numbers[5]))).trim();
  }
  const [a, b, c, d, x, y] = numbers;
  // A mirror image is a negative scale on the axis that is flipped, not a half turn.
  const sign = a < 0 && a * d < b * c ? -1 : 1;
  const scaleX = sign * Math.hypot(a, b);
  const scaleY = scaleX ? (a * d - b * c) / scaleX : d;
  const scale =
    Math.abs(scaleX - scaleY) < 1e-4 ? call('scale', scaleX, 1) : call('scaleX', scaleX, 1) + call('scaleY', scaleY, 1);
  return (
    call('translateX', x) +
    call('translateY', y) +
    turn('rotate', sign * b, sign * a) +
    scale +
    turn('skewX', a * c + b * d, scaleX ** 2)
  ).trim();
}
