// Turns a stylesheet's transform, however it is spelled, into parts that can each be animated.
import { operate, parseQuantity } from '../values/quantity.js';
import { computed, specifiedValue } from './computed.js';
import { decompose } from './matrix.js';
import { addToRest, isNeutral, isScale, listParts, Part, type TransformParts } from './transform-parts.js';
import { mayBeStyled } from './stylesheets.js';
import { readSettled, readWithout } from './transitions.js';
import type { DOMTarget } from './types.js';

/** A transform whose meaning must be kept, so its parts stay in their own order. */
export interface OrderedParts {
  _parts: TransformParts;
  _order: number[];
}

/** Whether an element might have a transform besides its inline one. Most pages have such a rule somewhere. */
export const mayHaveTransform = (element: DOMTarget): boolean =>
  mayBeStyled(element, 'transform') || element.hasAttribute('transform');

/** The transform that an element has without an inline one. Some browsers tell only a matrix while it is hidden. */
export function stylesheetTransformOf(element: DOMTarget): string {
  const read = (): string => specifiedValue(element, 'transform');
  let text = readSettled(element, read);
  // A frame of a CSS animation is nothing to keep.
  if (text !== 'none' && !/^(none)?$/.test(computed(element, 'animationName')))
    text = readWithout(element, () => true, read);
  // Not every browser counts an SVG element's attribute as style.
  const attribute = text === 'none' && (element as SVGGraphicsElement).transform?.baseVal;
  if (!attribute || !attribute.length) return text;
  return `${[...attribute].reduce((product, { matrix }) => product.multiply(matrix), new DOMMatrix())}`;
}

/** The parts that browsers compute under other names than people write. */
function asWritten([part, argument]: [number, string]): [number, string][] {
  const args = argument.split(', ');
  const axis = ['1,0,0', '0,1,0', '0,0,1'].indexOf(args.slice(0, 3).join());
  if (part === Part.Rotate3d && axis >= 0) return asWritten([Part.Rotate + 1 + axis, args[3]]);
  if (part === Part.Skew && (isNeutral(part, args[0]) || isNeutral(part, args[1])))
    return args.map((arg, index) => [Part.SkewX + index, arg]);
  if (part === Part.Scale) return [Part.ScaleX, Part.ScaleY].map((each) => [each, argument]);
  return [[part === Part.RotateZ ? Part.Rotate : part, argument]];
}

/** Whether two parts give the same picture in either order. */
const commute = (a: number, b: number): boolean =>
  (isScale(a) && isScale(b)) || (a < Part.Rotate && b < Part.Rotate && !!a && !!b);

/** The one argument that does what two of the same part do. */
function combine(part: number, first: string, second: string): string {
  const [a, b] = [parseQuantity(first), parseQuantity(second)];
  if (!a || a._unit !== b?._unit) return `calc(${first} + ${second})`;
  return operate(isScale(part) ? '*' : '+', a._number, b._number) + a._unit;
}

/** Reads a computed `transform`. What does nothing is dropped, and repeats of a part are combined where they can be. */
export function parseStylesheetTransform(text: string): OrderedParts {
  const parts: TransformParts = [];
  const order: number[] = [];
  for (const [part, argument] of listParts(/^matrix[^ ]*\([^(]*$/.test(text) ? decompose(text) : text).flatMap(
    asWritten,
  )) {
    if (isNeutral(part, argument)) continue;
    const earlier = order.indexOf(part);
    const combines = part && part < Part.Skew && order.slice(earlier + 1).every((other) => commute(part, other));
    if (part === Part.Rest || parts[Part.Rest] || (earlier >= 0 && !combines)) addToRest(parts, part, argument);
    else if (earlier >= 0) parts[part] = combine(part, parts[part]!, argument);
    else {
      parts[part] = argument;
      order.push(part);
    }
  }
  const transform = { _parts: parts, _order: order };
  if (parts[Part.ScaleX] === parts[Part.ScaleY]) rename(transform, [Part.ScaleX, Part.ScaleY], [Part.Scale]);
  return transform;
}

/** Gives the argument and the place of some parts to others. */
function rename({ _parts: parts, _order: order }: OrderedParts, from: number[], to: number[]): void {
  const first = from.find((part) => order.includes(part));
  if (!first) return;
  const argument = parts[first];
  for (const part of from) parts[part] = undefined;
  for (const part of to) parts[part] = argument;
  order.splice(0, Infinity, ...order.flatMap((part) => (part === first ? to : from.includes(part) ? [] : part)));
}

/** Lets a part that is about to be animated take over its axis from the parts that a stylesheet gave it under. */
export function takeAxis(transform: OrderedParts, part: number): void {
  const parts = transform._parts;
  if (parts[part]) return;
  if (part === Part.RotateZ) rename(transform, [Part.Rotate], [part]);
  if (part === Part.Skew) rename(transform, [Part.SkewX], [part]);
  // No scale could bring back an element that a zero on another axis collapses.
  if (part === Part.Scale)
    rename(
      transform,
      [Part.ScaleX, Part.ScaleY].filter((axis) => parts[axis] === '0'),
      [part],
    );
  if (part === Part.ScaleX || part === Part.ScaleY) {
    const other = Part.ScaleX + Part.ScaleY - part;
    rename(transform, [Part.Scale], parts[Part.Scale] === '0' ? [part] : [Part.ScaleX, Part.ScaleY]);
    if (parts[other] === '0') rename(transform, [other], [part]);
  }
}
