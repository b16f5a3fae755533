import { isRecord } from '../../base/checks.js';
import { warn } from '../../base/report.js';
import { isElement } from '../../targets/resolve.js';
import type { DOMTarget } from '../../targets/types.js';
import { isTime } from './options.js';
import type { VelocityObjectArgs, VelocityOptions } from './types.js';

/** A call's arguments, sorted out. */
export interface Parsed {
  /** What named its elements; `undefined` for an action on all, or on none. */
  _source: unknown;
  /** The properties, or the name of an action or effect. */
  _what: unknown;
  _rest: unknown[];
}

/** Whether a value is an element or a list. A window has a length too, and a map of properties may. */
function namesElements(value: unknown): value is Element | ArrayLike<unknown> {
  if (typeof value !== 'object' || !value || (value as Window).window === value) return false;
  const { length, 0: first } = value as ArrayLike<unknown>;
  return isElement(value) || length === 0 || (typeof length === 'number' && typeof first === 'object');
}

/** The distinct elements of an element, an array, a node list or a jQuery object. */
export function elementsOf(source: unknown): DOMTarget[] {
  if (!namesElements(source)) return [];
  const list = isElement(source) ? [source] : Array.from(source as ArrayLike<unknown>);
  return [...new Set(list)].filter((item): item is DOMTarget => !!item && isElement(item));
}

const isObjectForm = (value: unknown): value is VelocityObjectArgs =>
  isRecord(value) && !namesElements(value) && !!(value.p ?? value.properties);

/** Sorts out every form of call. `self` is `this`, which names the elements in a chained call. */
export function parseArguments(self: unknown, args: unknown[]): Parsed {
  const chained = namesElements(self);
  const implied = chained || typeof args[0] === 'string' || isObjectForm(args[0]);
  const source = chained ? self : implied ? undefined : (args[0] ?? null);
  const [what, ...rest] = implied ? args : args.slice(1);
  if (!isObjectForm(what)) return { _source: source, _what: what, _rest: rest };
  return {
    _source: source ?? what.e ?? what.elements ?? null,
    _what: what.p ?? what.properties,
    _rest: [what.o ?? what.options],
  };
}

/** Reads an object of options; or a duration, an easing and a callback, in any order. */
export function optionsOf(rest: unknown[]): VelocityOptions {
  if (isRecord(rest[0])) return rest[0];
  const options: Record<string, unknown> = {};
  for (const each of rest) {
    if (isTime(each)) options.duration = each;
    else if (typeof each === 'function') options.complete = each;
    else if (typeof each === 'string' || Array.isArray(each)) options.easing = each;
    else if (each != null) warn('option', each);
  }
  return options;
}
