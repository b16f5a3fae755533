import { untrack } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import { Draggable } from '../draggable/draggable.js';
import type { DraggableParams } from '../draggable/types.js';
import type { AutoLayoutParams } from '../layout/types.js';
import { createScope } from '../scope/scope.js';
import type { ScopeConstructorCallback, ScopeParams } from '../scope/types.js';
import type { DOMTarget } from '../targets/types.js';
import { type AnimatedParams, clearStates, setStates, snapshot } from '../ui/element-tree.js';
import { LayoutWatcher } from '../ui/layout-watcher.js';
import { type ReorderParams, Sortable } from '../ui/sortable.js';

interface Lasting<Params> {
  _update(parameters: Params): void;
  revert(): void;
}

/** What is attached to each element, by kind, and how many attachments hold it. */
const attached = /* @__PURE__ */ new WeakMap<Element, Map<string, { _made: Lasting<never>; _holders: number }>>();

/** Svelte takes an attachment off and puts it on again when its arguments change. What this one makes outlasts that. */
function lasting<Host extends Element, Params>(
  kind: string,
  parameters: Params,
  make: (element: Host) => Lasting<Params>,
): Attachment<Host> {
  return (element) => {
    const kinds = attached.get(element) ?? new Map();
    attached.set(element, kinds);
    if (kinds.has(kind)) untrack(() => kinds.get(kind)._made._update(parameters));
    else kinds.set(kind, { _made: untrack(() => make(element)), _holders: 0 });
    const entry = kinds.get(kind);
    entry._holders++;
    return () => queueMicrotask(() => --entry._holders || (kinds.delete(kind) && entry._made.revert()));
  };
}

/**
 * Gives an element states.
 * @example <li {@attach animated({ initial: { opacity: 0 }, animate: { opacity: 1 }, whileHover: { x: 4 } })}></li>
 */
export const animated =
  <Name extends string = string>(parameters?: AnimatedParams<Name>): Attachment<DOMTarget> =>
  (element) => {
    const states = snapshot(parameters);
    return lasting('animated', states, () => {
      setStates(element, states);
      return { _update: (next) => setStates(element, next), revert: () => clearStates(element, element.isConnected) };
    })(element);
  };

/**
 * Makes an element's descendants glide, enter and leave when Svelte changes them.
 * @example <ul {@attach layout()}>{#each items as item (item)}<li>{item}</li>{/each}</ul>
 */
export const layout = (parameters?: AutoLayoutParams): Attachment<HTMLElement> =>
  lasting('layout', parameters, (element: HTMLElement) => new LayoutWatcher(element, parameters, true));

/**
 * Lets an element's children be sorted by dragging or with the arrow keys.
 * @example <ul {@attach reorder({ values: items, onReorder: (sorted) => (items = sorted) })}>…</ul>
 */
export const reorder = <Item>(parameters: ReorderParams<Item>): Attachment<HTMLElement> =>
  lasting('reorder', parameters, (element: HTMLElement) => new Sortable(element, parameters));

/** Makes an element draggable. */
export const draggable =
  (parameters?: DraggableParams): Attachment<HTMLElement> =>
  (element) => {
    const made = untrack(() => new Draggable(element, parameters));
    return () => void made.revert();
  };

/**
 * Runs `setup` in a scope whose root is the element, and again when state that it reads changes.
 * @example <ul {@attach scope(() => animate('li', { opacity: [0, 1] }))}>…</ul>
 */
export const scope =
  (setup: ScopeConstructorCallback, parameters?: ScopeParams): Attachment<DOMTarget> =>
  (root) => {
    const made = createScope({ ...parameters, root }).add(setup);
    return () => made.revert();
  };
