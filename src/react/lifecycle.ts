import { type DependencyList, type EffectCallback, useEffect, useLayoutEffect, useRef } from 'react';
import { createScope } from '../scope/scope.js';
import { resolveTargets } from '../targets/resolve.js';
import type { TargetsParam } from '../targets/types.js';

/** An object for the `ref` of an element. With `never`, the hooks' default, it fits any kind of element. */
export interface TargetRef<Root> {
  /** The element, while it is mounted. */
  current: Root | null;
}

/** An effect that runs before the browser paints, so that start values show first. On a server it does nothing. */
export function useBeforePaint(effect: EffectCallback, dependencies?: DependencyList): void {
  // React 18 warns of layout effects on a server.
  (globalThis.document ? useLayoutEffect : useEffect)(effect, dependencies);
}

/** Holds the value of the latest render that was committed, for things that outlive a render. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useBeforePaint(() => {
    latest.current = value;
  });
  return latest;
}

/** The targets named, with selectors looked up inside a ref's element. With none named, that element itself. */
export function targetsIn({ current: root }: TargetRef<Element>, target: TargetsParam): TargetsParam {
  if (target == null || !root) return target ?? root;
  return createScope({ root }).execute(() => resolveTargets(target));
}
