import {
  mayHaveTransform,
  parseStylesheetTransform,
  stylesheetTransformOf,
  takeAxis,
} from '../targets/stylesheet-transform.js';
import { isNeutral, nameOfPart, Part, TRANSFORMS, transformUnit } from '../targets/transform-parts.js';
import { suspendTransition } from '../targets/transitions.js';
import type { DOMTarget } from '../targets/types.js';

/** Whether a key is a transform function with no CSS property of the same name. */
export const needsVariable = (key: string): boolean => /^((translate|rotate|scale|skew)[XYZ]|[xyz]|skew)$/.test(key);

/** Whether a key is both a CSS property and a transform function. */
export const mayUseVariable = (key: string): boolean => /^(rotate|scale|perspective)$/.test(key);

/** The pattern of one argument of a transform function, which may be a `calc()`. */
const ARGUMENT = '((?:[^(),]|\\([^()]*\\))+)';

/** What was copied from a stylesheet into each element's inline `transform`, and goes with the last variable. */
const copies = /* @__PURE__ */ new WeakMap<DOMTarget, string>();

/** The transform that stylesheets give an element, with one function for each of these names to take over. */
export function underlyingTransform(element: DOMTarget, names: string[]): string {
  if (element.style.transform || !mayHaveTransform(element)) return '';
  const transform = parseStylesheetTransform(stylesheetTransformOf(element));
  const { _parts: parts, _order: order } = transform;
  for (const name of names) takeAxis(transform, TRANSFORMS.indexOf(name));
  const text = order.map((part) => `${nameOfPart(part)}(${parts[part]})`).join(' ') + (parts[Part.Rest] ?? '');
  // A translation added at the end would run along turned or scaled axes.
  const missing = ['translateX', 'translateY'].filter((name) => text && !text.includes(name));
  return [...missing.map((name) => `${name}(0px)`), text.trim()].join(' ');
}

/** Respells a transform with one argument to a function, since `animate` and the browser join the axes. */
const splitFunctions = (text: string): string =>
  text
    .replace(
      RegExp(`translate(?:3d)?\\(${ARGUMENT}(?:, ${ARGUMENT})?(?:, ${ARGUMENT})?\\)`),
      (_, x, y = '0px', z) => `translateX(${x}) translateY(${y})${z ? ` translateZ(${z})` : ''}`,
    )
    .replace(/scale\((.+?), \1\)/, 'scale($1)')
    .replace('none', '');

/** Takes a variable out of the `transform` again: always, or only if it rests where it was found. Returns whether it did. */
export type Unroute = (onlyAtRest?: boolean) => boolean;

/**
 * Makes one function of an element's inline `transform` read a custom property of the same name, which the
 * browser can then animate by itself. Without an inline `transform`, it starts from `underlying`.
 * With `uncollapses`, it takes over a zero from the `scale` property.
 * Returns a function that undoes it, unless it was so already.
 */
export function routeThroughVariable(
  element: DOMTarget,
  name: string,
  underlying: string,
  uncollapses: boolean,
): Unroute | undefined {
  const { style } = element;
  const variable = `--${name}`;
  const call = `${name}(var(${variable}))`;
  if (style.transform.includes(call)) return;
  const unit = transformUnit(name);
  try {
    // Only a property with a type is interpolated.
    element.ownerDocument.defaultView!.CSS.registerProperty({
      name: variable,
      syntax: unit === 'px' ? '<length-percentage>' : unit ? '<angle>' : '<number>',
      initialValue: unit ? 0 + unit : '1',
      inherits: false,
    });
  } catch {
    // It is registered already.
  }
  const text = splitFunctions(style.transform || underlying);
  if (!style.transform) copies.set(element, text);
  const [present = '', value = uncollapses ? '0' : ''] = RegExp(`${name}\\(${ARGUMENT}\\)`).exec(text) ?? [];
  if (value) style.setProperty(variable, value);
  suspendTransition(element, variable);
  suspendTransition(element, 'transform');
  style.transform = present ? text.replace(present, call) : `${text} ${call}`;
  const scale = style.scale;
  const setScale = (amount: string): void => {
    suspendTransition(element, 'scale');
    style.scale = amount;
  };
  if (uncollapses) setScale('1');
  return (onlyAtRest) => {
    const shown = style.getPropertyValue(variable);
    const part = TRANSFORMS.indexOf(name);
    const rests = shown === value || (isNeutral(part, shown) && isNeutral(part, value));
    if (onlyAtRest && !(rests && mayHaveTransform(element))) return false;
    const rest = style.transform.replace(call, present).trim();
    suspendTransition(element, 'transform');
    style.transform = rest === copies.get(element) ? '' : rest;
    if (uncollapses) setScale(scale);
    return true;
  };
}
