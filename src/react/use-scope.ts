import { type DependencyList, useState } from 'react';
import { noop } from '../base/settings.js';
import { createScope, type Scope } from '../scope/scope.js';
import type { ScopeConstructorCallback, ScopedCallback, ScopeMethod, ScopeParams } from '../scope/types.js';
import { ElementRef, type TargetRef, useWithElement } from './element-ref.js';
import { useLatest } from './lifecycle.js';

/** What `useScope` gives. It and its members are the same on every render. */
export interface ScopeHandle<Root> {
  /** For the element that selectors are looked up in. */
  ref: TargetRef<Root>;
  /** The methods added with `scope.add(name, method)`. They do nothing once the scope is reverted. */
  methods: Record<string, ScopeMethod>;
  /** Runs a function inside the scope, as an event handler needs to. Does nothing unless mounted. */
  run: <Result>(callback: ScopedCallback<Result>) => Result | undefined;
}

/**
 * Runs `setup` in a scope after mounting, and again when a dependency changes. Unmounting reverts the scope.
 * @example const { ref } = useScope(() => animate('li', { opacity: [0, 1] }));
 */
export function useScope<Root extends Element = never>(
  setup?: ScopeConstructorCallback,
  dependencies: DependencyList = [],
  parameters?: ScopeParams,
): ScopeHandle<Root> {
  const latest = useLatest(setup);
  const [mounted] = useState<{ _scope?: Scope }>({});
  const [ref] = useState(() => new ElementRef<Root>());
  const [handle] = useState<ScopeHandle<Root>>(() =>
    ref._offerOn<Omit<ScopeHandle<Root>, 'ref'>>({ methods: {}, run: (callback) => mounted._scope?.execute(callback) }),
  );

  const start = (): (() => void) | undefined => {
    const root = parameters?.root ?? ref._element ?? undefined;
    if (!root && ref._isAwaited) return;
    const scope = createScope({ ...parameters, root });
    // The root is read only to look a selector up.
    if (!root) Object.defineProperty(scope, 'root', { get: () => (ref._warnOfDocument(), document) });
    mounted._scope = scope;
    scope.methods = handle.methods;
    scope.add((self) => latest.current?.(self));
    return () => {
      mounted._scope = undefined;
      scope.revert();
      for (const name of Object.keys(handle.methods)) handle.methods[name] = noop;
    };
  };
  useWithElement(ref, start, dependencies);

  return handle;
}
