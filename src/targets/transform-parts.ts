import { radToDeg } from '../math/number.js';
import { formatNumber } from '../values/quantity.js';

/** The individual transforms, in the order they are written. */
export const TRANSFORMS = [
  'perspective',
  'translateX',
  'translateY',
  'translateZ',
  'rotate',
  'rotateX',
  'rotateY',
  'rotateZ',
  'scale',
  'scaleX',
  'scaleY',
  'scaleZ',
  'skew',
  'skewX',
  'skewY',
];

/** The argument of each of `TRANSFORMS` that is present, then any other functions as one text. */
export type TransformParts = (string | undefined)[];

const REST = 15;

/** The unit of a bare number given to one of `TRANSFORMS`. */
export const transformUnit = (name: string): string =>
  name.startsWith('scale') ? '' : name.startsWith('rotate') || name.startsWith('skew') ? 'deg' : 'px';

/** Splits a text where a separator stands outside all parentheses. */
function splitOutside(text: string, separator: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const character of text) {
    depth += +(character === '(') - +(character === ')');
    if (character === separator && !depth) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces;
}

/**
 * Reads a `transform` as the browser writes it. With `exact`, gives nothing if writing the parts
 * back in their fixed order would move the element.
 */
export function parseTransform(text: string, exact?: boolean): TransformParts | undefined {
  const parts: TransformParts = [];
  for (const call of text && text !== 'none' ? splitOutside(text, ' ') : []) {
    const [name] = call.split('(');
    const args = splitOutside(call.slice(name.length + 1, -1), ',').map((arg) => arg.trim());
    const base = name.replace('3d', '');
    const uniform = name === 'scale' && (!args[1] || (exact && args[0] === args[1]));
    const spread = !uniform && (base === 'translate' || base === 'scale');
    const index = TRANSFORMS.indexOf(spread ? base + 'X' : name);
    if (exact && index < parts.length) return;
    if (index < 0) parts[REST] = `${parts[REST] ?? ''} ${call}`;
    else if (spread) args.forEach((arg, axis) => (parts[index + axis] = arg));
    else parts[index] = uniform ? args[0] : args.join(', ');
  }
  return parts;
}

/** Takes a computed matrix apart into a translation, a rotation, a scale and a skew. */
export function decompose(text: string): TransformParts {
  const numbers = text.split('(')[1].split(',').map(parseFloat);
  const [a, b, c, d] = numbers;
  const parts: TransformParts = [];
  const flat = numbers.length === 6;
  const set = (name: string, value: number, neutral = 0): void => {
    if (Math.abs(value - neutral) > 1e-4) parts[TRANSFORMS.indexOf(name)] = formatNumber(value) + transformUnit(name);
  };
  const scaleX = Math.hypot(a, b);
  const scaleY = (a * d - b * c) / scaleX || 0;
  if (!flat) parts[REST] = ` ${text}`;
  else {
    set('translateX', numbers[4]);
    set('translateY', numbers[5]);
    set('rotate', radToDeg(Math.atan2(b, a)));
    if (Math.abs(scaleX - scaleY) < 1e-4) set('scale', scaleX, 1);
    else {
      set('scaleX', scaleX, 1);
      set('scaleY', scaleY, 1);
    }
    set('skewX', radToDeg(Math.atan((a * c + b * d) / scaleX ** 2)));
  }
  return parts;
}

/** How a set of parts is written: the text that goes before each part's index, and the closing text last. */
export type TransformLayout = (string | number)[];

/** Works out the layout of these parts. X, Y and Z join into one function when they can. */
export function layoutOf(parts: TransformParts): TransformLayout {
  const layout: TransformLayout = [];
  let close = '';
  for (let index = 0; index < REST; index++) {
    if (parts[index] === undefined) continue;
    let name = TRANSFORMS[index];
    const joins = (name === 'translateX' || (name === 'scaleX' && !parts[index - 1])) && parts[index + 1];
    const extra = joins ? (parts[index + 2] ? 2 : 1) : 0;
    if (joins) name = name.slice(0, -1) + (extra > 1 ? '3d' : '');
    layout.push(`${close && ') '}${name}(`, index);
    for (let axis = 0; axis < extra; axis++) layout.push(', ', ++index);
    close = ')';
  }
  layout.push(close + (parts[REST] ?? ''));
  return layout;
}
