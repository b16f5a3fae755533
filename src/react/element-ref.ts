import { type DependencyList, useEffect, useState } from 'react';
import { noop } from '../base/settings.js';
import { createScope } from '../scope/scope.js';
import { resolveTargets } from '../targets/resolve.js';
import type { TargetsParam } from '../targets/types.js';
import { useBeforePaint } from './lifecycle.js';

/** An object for the `ref` of an element. With `never`, the hooks' default, it fits any kind of element. */
export interface TargetRef<Root> {
  /** The element, while it is mounted. */
  current: Root | null;
}

/** A hook's ref, and what the hook knows of it. */
export class ElementRef<Root extends Element> {
  /** The latest element. React empties the ref while Suspense hides it, but it is still there. */
  _element: Root | null = null;
  /** Called when it has another element, or has lost its own for good. */
  _onChange = noop;
  private _current: Root | null = null;
  private _isTaken = false;
  private _hasWarned = false;
  private _ref = Object.defineProperty({} as TargetRef<Root>, 'current', {
    enumerable: true,
    get: () => this._current,
    set: (element: Root | null) => {
      this._current = element;
      if (element) this._change(element);
      else queueMicrotask(() => this._current || this._element?.isConnected || this._change(null));
    },
  });

  private _change(element: Root | null): void {
    if (element === this._element) return;
    this._element = element;
    this._onChange();
  }

  /** The ref, for a component to attach. */
  _take(): TargetRef<Root> {
    this._isTaken = true;
    return this._ref;
  }

  /** Gives an object the ref as its `ref`. */
  _offerOn<Holder extends object>(holder: Holder): Holder & { ref: TargetRef<Root> } {
    return Object.defineProperty(holder, 'ref', { enumerable: true, get: () => this._take() }) as never;
  }

  /** Whether the component has asked for the ref, and its element is yet to come. */
  get _isAwaited(): boolean {
    return this._isTaken && !this._element;
  }

  /** Says that a selector is being looked up in the whole document, where it may find another component's elements. */
  _warnOfDocument(): void {
    if (!this._hasWarned)
      console.warn("kit: a hook's ref is not attached, so its selectors match in the whole document");
    this._hasWarned = true;
  }

  /** The targets named, with selectors looked up inside the element. With none named, that element itself. */
  _resolve(target: TargetsParam): TargetsParam {
    const root = this._element;
    if (target == null) return root;
    if (root) return createScope({ root }).execute(() => resolveTargets(target));
    if (!hasSelector(target)) return target;
    if (this._isTaken) return [];
    this._warnOfDocument();
    return target;
  }
}

/** Whether targets are named by a selector, and so depend on where that is looked up. */
export const hasSelector = (target: TargetsParam): boolean => [target].flat().some((each) => typeof each === 'string');

/**
 * Runs `start` before the first paint, and again, after its cleanup, when the ref's element or a dependency changes.
 * Unlike a layout effect, it is left running while Suspense hides the component.
 */
export function useWithElement(
  ref: ElementRef<Element>,
  start: () => (() => unknown) | undefined,
  dependencies: DependencyList = [],
): void {
  const [life] = useState<{ _stop?: () => unknown; _dependencies?: DependencyList }>({});
  useBeforePaint(() => {
    ref._onChange = () => {
      life._stop?.();
      life._stop = start();
    };
    const before = life._dependencies;
    life._dependencies = dependencies;
    if (!before || dependencies.some((each, index) => !Object.is(each, before[index]))) ref._onChange();
  });
  useEffect(
    () => () => {
      ref._onChange = noop;
      life._stop?.();
      life._stop = life._dependencies = undefined;
    },
    [],
  );
}
