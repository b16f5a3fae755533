import { transformUnit } from '../targets/transform-parts.js';
import type { DOMTarget } from '../targets/types.js';

/** The name of the transform function that a key stands for, or else the key. */
export const expandAxis = (key: string): string => (/^[xyz]$/.test(key) ? `translate${key.toUpperCase()}` : key);

/** Whether a key is a transform function with no CSS property of the same name. */
export const needsVariable = (key: string): boolean => /^((translate|rotate|scale|skew)[XYZ]|[xyz]|skew)$/.test(key);

/** Whether a key is both a CSS property and a transform function. */
export const mayUseVariable = (key: string): boolean => /^(rotate|scale|perspective)$/.test(key);

/**
 * Makes one function of an element's inline `transform` read a custom property of the same name, which the
 * browser can then animate by itself. Returns a function that undoes it, unless it was so already.
 */
export function routeThroughVariable(element: DOMTarget, name: string): (() => void) | undefined {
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
  // `animate` and `utils.set` write x and y as one function.
  const text = style.transform.replace(/translate\(([^(),]+),([^()]+)\)|none/, (_, x, y) =>
    x ? `translateX(${x}) translateY(${y})` : '',
  );
  const [present = '', value] = RegExp(`${name}\\(([^(),]+)\\)`).exec(text) ?? [];
  if (value) style.setProperty(variable, value);
  style.transform = present ? text.replace(present, call) : `${text} ${call}`;
  return () => (style.transform = style.transform.replace(call, present).trim());
}
