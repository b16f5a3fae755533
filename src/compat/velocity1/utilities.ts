import { isRecord } from '../../base/checks.js';
import type { DOMTarget } from '../../targets/types.js';
import { elementsOf } from '../velocity/arguments.js';
import { FX, IN_PROGRESS } from '../velocity/host-queue.js';
import type { VelocityUtilities } from './types.js';

type Bag = Record<string, unknown>;

const bags = /* @__PURE__ */ new WeakMap<object, Bag>();

function bagOf(element: object): Bag {
  if (!bags.has(element)) bags.set(element, Object.create(null));
  return bags.get(element)!;
}

const isPlainObject = (value: unknown): boolean =>
  isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));

function merge(deep: boolean, target: Bag, sources: unknown[]): Bag {
  for (const [name, value] of sources.flatMap((source) => Object.entries(source ?? {}))) {
    if (value === undefined || name === '__proto__') continue;
    const isList = Array.isArray(value);
    const own = Object.hasOwn(target, name) && target[name];
    const isAlike = isList ? Array.isArray(own) : isPlainObject(own);
    const descends = deep && (isList || isPlainObject(value));
    target[name] = descends ? merge(true, (isAlike ? own : isList ? [] : {}) as Bag, [value]) : value;
  }
  return target;
}

function dequeueOne(element: DOMTarget, name: string): void {
  const steps = utilities.queue(element, name);
  if (steps[0] === IN_PROGRESS) steps.shift();
  const step = steps.shift() as ((next: () => void) => void) | undefined;
  if (step && name === FX) steps.unshift(IN_PROGRESS);
  step?.call(element, () => dequeueOne(element, name));
}

/** The few functions of jQuery that Velocity 1 offers on a page without it. */
export const utilities: VelocityUtilities = {
  isPlainObject,
  isEmptyObject: (value) => !Object.keys(value ?? {}).length,
  extend: (first, ...rest) =>
    typeof first === 'boolean'
      ? merge(first, (rest[0] ?? {}) as Bag, rest.slice(1))
      : merge(false, (first ?? {}) as Bag, rest),
  each(items, visit) {
    const entries = 'length' in items ? [...Array.from(items as ArrayLike<never>).entries()] : Object.entries(items);
    entries.some(([key, item]) => visit.call(item, key as never, item as never) === false);
    return items;
  },
  data(element, name, value) {
    const bag = bagOf(element);
    if (name === undefined) return bag;
    return value === undefined ? bag[name] : (bag[name] = value);
  },
  removeData(element, names) {
    if (names === undefined) bags.delete(element);
    else for (const name of [names].flat()) delete bagOf(element)[name];
  },
  queue(element, name, step) {
    const bag = bagOf(element);
    const key = `${name || FX}queue`;
    const steps = (bag[key] = Array.isArray(step) ? [...step] : ((bag[key] as unknown[]) ?? []));
    if (typeof step === 'function') steps.push(step);
    return steps;
  },
  dequeue: (elements, name) => elementsOf(elements).forEach((element) => dequeueOne(element, name || FX)),
};
