import { checkFunction } from '../base/checks.js';
import { attempt, warn } from '../base/report.js';
import { context } from '../base/settings.js';
import { isElement, resolveTargets } from '../targets/resolve.js';
import type { DOMTarget, TargetsParam } from '../targets/types.js';

/** Called as a gesture starts on an element. If it returns a function, that is called as the gesture ends. */
export type GestureHandler<Start, End extends unknown[] = [Start]> = (
  element: DOMTarget,
  cause: Start,
) => ((...end: End) => unknown) | object | boolean | number | string | null | void;

/** Stops listening. A gesture that is under way is dropped, and its end function is not called. */
export type StopGesture = () => void;

/** Starts a gesture, and returns what ends it. */
export type Begin<Start, End extends unknown[]> = (element: DOMTarget, cause: Start) => (...end: End) => void;

/** Listens for some kinds of event, named with spaces between. Returns what stops that. */
export function listen<Heard extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: Heard) => unknown,
  capture = false,
): () => void {
  const change = (method: 'addEventListener' | 'removeEventListener'): void =>
    types.split(' ').forEach((type) => target[method](type, listener as EventListener, capture));
  change('addEventListener');
  return () => change('removeEventListener');
}

/** What all gestures share: checking the call, guarding the user's functions, and stopping with the scope. */
export function gesture<Start, End extends unknown[]>(
  targets: TargetsParam,
  handler: GestureHandler<Start, End>,
  watch: (elements: DOMTarget[], begin: Begin<Start, End>) => (() => void)[],
): StopGesture {
  const elements = resolveTargets(targets).filter(isElement);
  const isUsable = checkFunction('handler', handler);
  if (!elements.length) warn('targets', targets);
  let stopped = false;
  const begin: Begin<Start, End> = (element, cause) => {
    const onEnd = stopped || attempt(handler, element, cause);
    return (...end) =>
      void (!stopped && typeof onEnd === 'function' && attempt(onEnd as () => void, ...(end as never as [])));
  };
  const undos = isUsable && elements.length ? watch(elements, begin) : [];
  const revert = (): void => {
    stopped = true;
    for (const undo of undos.splice(0)) undo();
  };
  context._scope?.register({ revert });
  return revert;
}
