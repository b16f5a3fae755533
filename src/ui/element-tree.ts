// For frameworks that hand over elements and not components: the tree of states is read from the document.
import { isPlain } from '../base/checks.js';
import type { BoundValues } from '../reactive/bind-values.js';
import { lineageOf, parentOf } from '../targets/elements.js';
import type { DOMTarget } from '../targets/types.js';
import type { Value } from '../values/quantity.js';
import { ElementStates } from './element-states.js';
import { firstValues, styleOf } from './first-style.js';
import { inDocumentOrder, statesByElement } from './registry.js';
import type { StateProps } from './types.js';

/** The states of an element, and reactive values for it to show. */
export interface AnimatedParams<Name extends string = string> extends StateProps<Name> {
  /** Properties that follow reactive values, as in `bindValues`. @defaultValue none */
  style?: BoundValues;
}

interface Arrival {
  _element: DOMTarget;
  _parameters: AnimatedParams;
  _inherited?: Record<string, Value>;
}

/** Elements that have been given states, and wait until their ancestors have too. */
const arrivals = /* @__PURE__ */ new Map<Element, Arrival>();

/** Starts the elements that are waiting. It runs before the browser paints. */
export function startArrivals(): void {
  const due = inDocumentOrder(arrivals.values());
  arrivals.clear();
  for (const { _element: element, _parameters: parameters, _inherited: inherited } of due) {
    const parent = lineageOf(parentOf(element)).find((ancestor) => statesByElement.has(ancestor));
    const states = statesByElement.get(element) ?? new ElementStates(parameters, parent && statesByElement.get(parent));
    states._attach(element, parameters.style, inherited);
  }
  // Inside out, as a parent starts the children that wait for it. Siblings keep their order.
  const depths = new Map(due.map((arrival) => [arrival, lineageOf(arrival._element).length]));
  for (const { _element: element, _parameters: parameters } of due.sort((a, b) => depths.get(b)! - depths.get(a)!))
    statesByElement.get(element)!._update(parameters, parameters.style);
}

/** A deep copy of plain data. A framework's state changes in place, and tells only those who have read it. */
export function snapshot<Data>(data: Data): Data {
  if (Array.isArray(data)) return data.map(snapshot) as Data;
  if (!isPlain(data)) return data;
  return Object.fromEntries(Object.entries(data).map(([name, value]) => [name, snapshot(value)])) as Data;
}

/** Gives an element states, or new ones. `inherited` is what the element that it replaces was showing. */
export function setStates(
  element: DOMTarget,
  given: AnimatedParams | undefined,
  inherited?: Record<string, Value>,
): void {
  if (!arrivals.size) queueMicrotask(startArrivals);
  arrivals.set(element, { _element: element, _parameters: { ...given }, _inherited: inherited });
}

/** Stops an element's states. With `restores`, it gets its own styles back. */
export function clearStates(element: DOMTarget, restores = false): void {
  const states = statesByElement.get(element);
  arrivals.delete(element);
  statesByElement.delete(element);
  states?._detach();
  if (restores) states?._goals?._controls.revert();
}

/** The states of an element and of its descendants. */
export function statesWithin(element: Element): ElementStates[] {
  startArrivals();
  return [element, ...element.querySelectorAll('*')].flatMap((each) => statesByElement.get(each) ?? []);
}

/** The inline styles that show an element's first values in a server's HTML. */
export const firstStyleOf = (parameters: AnimatedParams = {}): Record<string, string> =>
  styleOf({ ...firstValues({ _props: parameters, _parent: undefined }), ...parameters.style });
