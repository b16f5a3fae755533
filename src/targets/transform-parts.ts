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

/** The name that a function of a stylesheet was most likely written with, and its arguments. */
function simplify(name: string, args: string[]): [name: string, args: string[]] {
  const axis = ['1,0,0', '0,1,0', '0,0,1'].indexOf(args.slice(0, 3).join());
  if (name === 'rotate3d' && axis >= 0) return [`rotate${'XYZ'[axis]}`, [args[3]]];
  const uniform = /^scale(3d)?$/.test(name) && args[0] === args[1] && (args[2] ?? '1') === '1';
  return uniform ? ['scale', [args[0]]] : [name, args];
}

/**
 * Reads a `transform` as the browser writes it. Given `order`, it is a stylesheet's, whose meaning
 * must be kept: the parts' indexes are listed there as they come, and a repeat goes with the rest.
 */
export function parseTransform(text: string, order?: number[]): TransformParts {
  const parts: TransformParts = [];
  if (!text || text === 'none') return parts;
  for (const call of splitOutside(text, ' ')) {
    const [given] = call.split('(');
    const list = splitOutside(call.slice(given.length + 1, -1), ',').map((arg) => arg.trim());
    const [name, args] = order ? simplify(given, list) : [given, list];
    const base = name.replace('3d', '');
    const spread = base === 'translate' || (base === 'scale' && args[1]);
    const index = TRANSFORMS.indexOf(spread ? base + 'X' : name);
    if (index < 0 || (order && (parts[index] ?? parts[REST]))) parts[REST] = `${parts[REST] ?? ''} ${call}`;
    else {
      for (const [axis, arg] of (spread ? args : [args.join(', ')]).entries()) {
        parts[index + axis] = arg;
        order?.push(index + axis);
      }
    }
  }
  return parts;
}

/** Where a part is absent but a stylesheet gave it under another name, renames that one. */
export function adoptSynonym(parts: TransformParts, index: number, order: number[]): void {
  const name = TRANSFORMS[index];
  const synonym = TRANSFORMS.indexOf(name === 'rotateZ' ? 'rotate' : /scale[XY]/.test(name) ? 'scale' : '');
  if (parts[index] || !parts[synonym] || !order.includes(synonym)) return;
  const heirs = name === 'rotateZ' ? [index] : [synonym + 1, synonym + 2];
  for (const heir of heirs) parts[heir] = parts[synonym];
  parts[synonym] = undefined;
  order.splice(order.indexOf(synonym), 1, ...heirs);
}

/** How a set of parts is written: the text that goes before each part's index, and the closing text last. */
export type TransformLayout = (string | number)[];

/** Layouts in the standard order, by the bits of the parts that are present. Most elements share a few. */
const layouts: Record<number, TransformLayout> = {};

/** The layout of these parts. Those in `order` keep that order; X, Y and Z join into one function when they can. */
export function layoutOf(parts: TransformParts, order: number[]): TransformLayout {
  if (order.length || parts[REST]) return arrange(parts, order);
  return (layouts[parts.reduce((bits, part, index) => bits | (+!!part << index), 0)] ??= arrange(parts, order));
}

let lastLayout: TransformLayout | undefined;
let lastText = '';
const lastParts: TransformParts = [];

/** Writes parts in a layout. Elements that move alike come one after another, and share one text. */
export function printTransform(parts: TransformParts, layout: TransformLayout): string {
  let same = layout === lastLayout;
  for (let at = 1; at < layout.length; at += 2) {
    same &&= lastParts[at] === parts[layout[at] as number];
    lastParts[at] = parts[layout[at] as number];
  }
  if (same) return lastText;
  let text = layout[0] as string;
  for (let at = 1; at < layout.length; at += 2) text += lastParts[at]! + layout[at + 1];
  lastLayout = layout;
  return (lastText = text);
}

function arrange(parts: TransformParts, order: number[]): TransformLayout {
  const layout: TransformLayout = [];
  const kept = order.filter((index) => parts[index]);
  let turn = 0;
  const indexes = TRANSFORMS.flatMap((_, index) => (!parts[index] ? [] : kept.includes(index) ? kept[turn++] : index));
  for (let at = 0; at < indexes.length; at++) {
    const index = indexes[at];
    const name = TRANSFORMS[index];
    const joins = (name === 'translateX' || (name === 'scaleX' && !parts[index - 1])) && indexes[at + 1] === index + 1;
    const extra = joins ? (indexes[at + 2] === index + 2 ? 2 : 1) : 0;
    layout.push(`${at ? ') ' : ''}${joins ? name.slice(0, -1) + (extra > 1 ? '3d' : '') : name}(`, index);
    for (let axis = 0; axis < extra; axis++) layout.push(', ', indexes[++at]);
  }
  layout.push((indexes.length ? ')' : '') + (parts[REST] ?? ''));
  return layout;
}
