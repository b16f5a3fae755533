import type { DOMTarget } from '../../targets/types.js';
import type { Run } from './run.js';
import type { VelocityResult } from './types.js';

/** The little that is used of a jQuery object. */
interface Wrapped {
  pushStack?(elements: DOMTarget[]): object;
}

/** The runs behind each result, so that an action chained to it touches no others. */
export const runsOfResult: WeakMap<object, Run[]> = /* @__PURE__ */ new WeakMap();

/** Adds members that a loop over the elements will not see. */
export function withHidden<Base extends object>(base: Base, members: Record<string, unknown>): Base {
  for (const [name, value] of Object.entries(members))
    Object.defineProperty(base, name, { value, configurable: true, writable: true });
  return base;
}

/**
 * What a call returns: its elements, with its promise's methods. A call on a jQuery object gives
 * another, so that jQuery's methods chain too.
 */
export function resultOf(
  source: unknown,
  elements: DOMTarget[],
  promise: Promise<DOMTarget[]> | undefined,
  runs?: Run[],
): VelocityResult {
  const wrapped = (source as Wrapped | null | undefined)?.pushStack?.(elements);
  const result = withHidden(wrapped ?? [...elements], { velocity: (elements as VelocityResult).velocity });
  if (runs && !wrapped) runsOfResult.set(result, runs);
  if (!promise) return result as VelocityResult;
  return withHidden(result, {
    then: promise.then.bind(promise),
    catch: promise.catch.bind(promise),
    // Older polyfills have none.
    finally: promise.finally?.bind(promise),
    // jQuery has a method of this name.
    ...(!wrapped && { promise }),
  }) as VelocityResult;
}
