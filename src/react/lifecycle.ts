import { type DependencyList, type EffectCallback, useEffect, useLayoutEffect, useRef } from 'react';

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
