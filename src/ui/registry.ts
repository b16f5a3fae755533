import { lineageOf } from '../targets/elements.js';
import type { ElementStates } from './element-states.js';
import type { LayoutWatcher } from './layout-watcher.js';

// States and layouts find one another through these, so that importing one does not bring the other.

/** The states of each element that has some. */
export const statesByElement = /* @__PURE__ */ new WeakMap<Element, ElementStates>();

/** The watcher of each element that is a layout's root. */
export const layoutsByElement = /* @__PURE__ */ new WeakMap<Element, LayoutWatcher>();

/** The watchers of an element and of its ancestors, from the inside out. */
export const layoutsAround = (element: Element): LayoutWatcher[] =>
  lineageOf(element).flatMap((ancestor) => layoutsByElement.get(ancestor) ?? []);

/** Has the layouts around an element note where things are, since it is about to go. */
export function noteLayoutsAround(element: Element): void {
  layoutsAround(element).at(-1)?._note();
}

/** Sorts things by where their elements are in the document. */
export const inDocumentOrder = <Item extends { _element: Element | undefined }>(items: Iterable<Item>): Item[] =>
  [...items]
    .filter((item) => item._element)
    .sort((a, b) => (a._element!.compareDocumentPosition(b._element!) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
