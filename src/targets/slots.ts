import { warn } from '../base/report.js';
import type { Value } from '../values/quantity.js';
import { camelCase } from './computed.js';
import { isElement } from './resolve.js';
import { StyleSlot } from './style-slot.js';
import { TRANSFORMS } from './transform-parts.js';
import { TransformSlot } from './transform-slot.js';
import type { DOMTarget, Slot, Target } from './types.js';

/** An object seen as a bag of values. */
export type Fields = Record<string, Value>;

/** Lets adapters take over properties of targets they know. Set when the first one is registered. */
export const adapters: { _slotFor?: (target: Target, name: string) => Slot | undefined } = {};

function attributeSlot(element: DOMTarget, name: string): Slot {
  const original = element.getAttribute(name);
  return {
    _element: element,
    _read: () => element.getAttribute(name) ?? 0,
    _write: (value) => element.setAttribute(name, value as string),
    _restore: () => (original === null ? element.removeAttribute(name) : element.setAttribute(name, original)),
  };
}

function fieldSlot(holder: Fields, key: string): Slot {
  const original = holder[key];
  // Writing a property such as `tabIndex` gives an element an attribute.
  const bare = isElement(holder) && !holder.hasAttribute(key) && holder;
  return {
    _read: () => holder[key],
    _write: (value) => (holder[key] = value),
    _restore() {
      if (original === undefined) delete holder[key];
      else holder[key] = original;
      if (bare) bare.removeAttribute(key);
    },
  };
}

/** Whether a name or path would reach a prototype. Warns if so. */
export function isForbidden(name: string): boolean {
  const forbidden = /(^|\.)(__proto__|constructor|prototype)(\.|$)/.test(name);
  if (forbidden) warn('property', name);
  return forbidden;
}

/** Names a property that cannot be reached, and writes it nowhere. */
function deadSlot(name: string): Slot {
  warn('property', name);
  return fieldSlot({}, name);
}

function pathSlot(target: Target, path: string): Slot {
  const keys = path.split('.');
  const last = keys.pop()!;
  const holder = keys.reduce<unknown>((object, key) => (object as Fields | undefined)?.[key], target);
  return Object(holder) === holder ? fieldSlot(holder as Fields, last) : deadSlot(path);
}

/** `opacity` and `rotate` are attributes too, but people who animate them mean the CSS ones. */
function isSvgAttribute(element: DOMTarget, name: string): boolean {
  if ((element as SVGElement).ownerSVGElement === undefined || /^(opacity|rotate)$/.test(name)) return false;
  return typeof (element as unknown as Fields)[name] === 'object' || name === 'd' || element.hasAttribute(name);
}

/**
 * The one name under which all spellings of a property compose: `x` and `translateX` are the same
 * property of an element, and so are `font-size` and `fontSize`.
 */
export function propertyOf(target: Target, name: string): string {
  const axis = name.length === 1 ? 'xyz'.indexOf(name) : -1;
  if ((axis < 0 && !name.includes('-')) || !isElement(target) || isSvgAttribute(target, name)) return name;
  const camel = axis < 0 ? camelCase(name) : TRANSFORMS[1 + axis];
  return axis >= 0 || camel in target.style || TRANSFORMS.includes(camel) ? camel : name;
}

/**
 * How to read and write a property named by `propertyOf`; nothing for a plain field of an object.
 * `fresh` promises that the element's transform is as kit last knew it.
 */
export function slotFor(target: Target, property: string, fresh = false): Slot | undefined {
  const adapted = adapters._slotFor?.(target, property);
  if (adapted) return adapted;
  if (property.includes('.') && !Object.hasOwn(target, property)) return pathSlot(target, property);
  if (!isElement(target)) return;
  if (isSvgAttribute(target, property)) return attributeSlot(target, property);
  const transform = TRANSFORMS.indexOf(property);
  if (transform >= 0) return new TransformSlot(target, transform, fresh);
  if (property.startsWith('--') || property in target.style) return new StyleSlot(target, property);
  if (property in target) return fieldSlot(target as unknown as Fields, property);
  // `setAttribute` would throw in every frame.
  return /^[^\s/=>]+$/.test(property) ? attributeSlot(target, property) : deadSlot(property);
}

/** The present value of a property. What is neither text nor a finite number counts as 0. */
export function readValue(target: Target, property: string, slot: Slot | undefined): Value {
  const value: unknown = slot ? slot._read() : (target as Fields)[property];
  if (typeof value === 'number') return isFinite(value) ? value : 0;
  return typeof value === 'string' ? value : +(value === true);
}
