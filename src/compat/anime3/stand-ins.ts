import { isElement } from '../../targets/resolve.js';
import type { DOMTarget, Target } from '../../targets/types.js';
import { isTransform, knownTransformOf, transformOf } from '../ordered-transform.js';

const attributes = /* @__PURE__ */ new WeakMap<Target, object>();

/** v3 writes an attribute wherever an element has one: a canvas's `width`, or a filter's `scale`. */
const isAttribute = (element: DOMTarget, name: string): boolean =>
  element.hasAttribute(name) || ('ownerSVGElement' in element && name in element);

/** An object whose fields are attributes of an HTML element, where kit would write the style of the same name. */
function attributesOf(element: DOMTarget, name: string): object {
  const standIn = attributes.get(element) ?? {};
  attributes.set(element, standIn);
  return Object.defineProperty(standIn, name, {
    configurable: true,
    get: () => element.getAttribute(name),
    set: (value) => element.setAttribute(name, value),
  });
}

/** What kit is to animate for a property of a target: the target, or a stand-in. */
export function drivenBy(target: Target, name: string): Target {
  if (!isElement(target)) return target;
  if (!isAttribute(target, name)) return isTransform(name) ? transformOf(target, name) : target;
  return 'ownerSVGElement' in target || !(name in target.style) ? target : attributesOf(target, name);
}

/** A target, and the stand-ins that it has. */
export const withStandIns = (target: Target): Target[] => [
  target,
  knownTransformOf(target) ?? target,
  attributes.get(target) ?? target,
];
