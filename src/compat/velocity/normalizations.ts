import { attempt, warn } from '../../base/report.js';
import { camelCase } from '../../targets/computed.js';
import { TRANSFORMS } from '../../targets/transform-parts.js';
import type { DOMTarget } from '../../targets/types.js';
import type { VelocityNormalizationsFn } from './types.js';

/** A class of elements, or its name. */
export type ElementClass = (abstract new () => object) | string;

/** A property that a function reads and writes. */
export interface Normalization {
  _class: ElementClass;
  _access: VelocityNormalizationsFn;
  /** The unit of a bare number. */
  _unit: string;
}

/** The `tween` property changes nothing: it is only handed to `progress`. */
const tweenValues = /* @__PURE__ */ new WeakMap<DOMTarget, string>();

const scrolling = (field: 'scrollTop' | 'scrollLeft'): Normalization[] => [
  {
    _class: 'Element',
    _unit: 'px',
    _access(element, value) {
      if (value === undefined) return `${element[field]}px`;
      element.scrollTo?.({ [field === 'scrollTop' ? 'top' : 'left']: parseFloat(value), behavior: 'instant' });
    },
  },
];

const accessTween: VelocityNormalizationsFn = (element, value) =>
  value === undefined ? (tweenValues.get(element) ?? '0') : void tweenValues.set(element, value);

const builtIn = (): Map<string, Normalization[]> =>
  new Map([
    ['scroll', scrolling('scrollTop')],
    ['scrollTop', scrolling('scrollTop')],
    ['scrollLeft', scrolling('scrollLeft')],
    ['tween', [{ _class: 'Element', _unit: '', _access: accessTween }]],
  ]);

const byName = /* @__PURE__ */ builtIn();

/** The prototype of a class. A name is looked up in a window, since each has classes of its own. */
function prototypeOf(given: ElementClass, view: object = globalThis): object | undefined {
  return (typeof given === 'string' ? (view as Record<string, ElementClass & object>)[given] : given)?.prototype;
}

function find(name: string, instance: object, view?: object): Normalization | undefined {
  return byName.get(name)?.findLast((each) => {
    const prototype = prototypeOf(each._class, view);
    return !!prototype && (prototype === instance || Object.prototype.isPrototypeOf.call(prototype, instance));
  });
}

/** The latest normalization registered for a property of an element. */
export const normalizationOf = (element: DOMTarget, name: string): Normalization | undefined =>
  find(name, element, element.ownerDocument.defaultView ?? undefined);

/** Lets a function read and write a property of a class of elements. */
export function registerNormalization(given: ElementClass, name: string, access: unknown, unit?: unknown): void {
  if (typeof given !== 'string' && typeof given !== 'function') return warn('normalization class', given);
  if (typeof name !== 'string') return warn('normalization name', name);
  if (typeof access !== 'function') return warn('normalization', access);
  const entry = { _class: given, _access: access as never, _unit: typeof unit === 'string' ? unit : '' };
  byName.set(name, [...(byName.get(name) ?? []), entry]);
}

/** Whether a class of elements has a property: a registered one, a transform or any that CSS has. */
export function hasNormalization(given: ElementClass, name: string): boolean {
  const prototype = prototypeOf(given);
  if (!prototype || typeof name !== 'string') return false;
  const isStyle = typeof document.documentElement.style[camelCase(name) as 'top'] === 'string';
  return isStyle || TRANSFORMS.includes(name) || !!find(name, prototype);
}

/** An object that kit can animate, whose fields are an element's normalized properties. */
export function proxyFor(element: DOMTarget, names: string[]): Record<string, string | number> {
  const proxy = {};
  for (const name of names) {
    const { _access: access } = normalizationOf(element, name)!;
    Object.defineProperty(proxy, name, {
      get: () => attempt(access, element) ?? 0,
      set: (value) => attempt(access, element, `${value}`),
    });
  }
  return proxy;
}
