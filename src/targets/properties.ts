import { camelCase } from './computed.js';
import { isElement } from './resolve.js';
import { TRANSFORMS } from './transform-parts.js';
import type { DOMTarget, Fields, Target } from './types.js';

/** Whether a name is a part of an element's `transform`, such as `y` or `scale`, rather than a CSS property. */
export const isTransformPart = (name: string): boolean => /^[xyz]$/.test(name) || TRANSFORMS.includes(name);

/** Whether a name is an attribute of an SVG element. People who animate `opacity` or `rotate` mean the CSS ones. */
export function isSvgAttribute(element: DOMTarget, name: string): boolean {
  if ((element as SVGElement).ownerSVGElement === undefined || /^(opacity|rotate)$/.test(name)) return false;
  return element.hasAttribute(name) || name === 'd' || typeof (element as unknown as Fields)[name] === 'object';
}

/**
 * The one name under which all spellings of a property of an element compose: `x` and `translateX` are the same,
 * and so are `font-size` and `fontSize`.
 */
export function elementPropertyOf(element: DOMTarget, name: string): string {
  const axis = name.length === 1 ? 'xyz'.indexOf(name) : -1;
  if ((axis < 0 && !name.includes('-')) || isSvgAttribute(element, name)) return name;
  const camel = axis < 0 ? camelCase(name) : TRANSFORMS[1 + axis];
  return axis >= 0 || camel in element.style || TRANSFORMS.includes(camel) ? camel : name;
}

/** As `elementPropertyOf`, for any target. */
export const propertyOf = (target: Target, name: string): string =>
  isElement(target) ? elementPropertyOf(target, name) : name;
