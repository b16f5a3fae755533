import { restoreStyle } from '../targets/style-slot.js';
import type { ScrollContainer } from './container.js';

/** The names that differ between the axes: where a box starts, and its size. */
export const namesOf = (horizontal: unknown): ['left', 'width'] | ['top', 'height'] =>
  horizontal ? ['left', 'width'] : ['top', 'height'];

const parentOf = (node: Element): HTMLElement =>
  (node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host) as HTMLElement;

/** Where something starts along an axis, and its size. */
export type Span = [offset: number, size: number];

/** The span of an element as it is painted, in the pixels of a container's content. */
export function paintedSpan(element: Element, container: ScrollContainer, horizontal: unknown): Span {
  const [side, size] = namesOf(horizontal);
  const scroller = container._scroller;
  const box = element.getBoundingClientRect();
  const frame = scroller.getBoundingClientRect();
  const [scroll, border, laidOut] = horizontal
    ? [scroller.scrollLeft, scroller.clientLeft, scroller.offsetWidth]
    : [scroller.scrollTop, scroller.clientTop, scroller.offsetHeight];
  if (container.useWin) return [box[side] + scroll, box[size]];
  // The laid-out size is rounded, so a difference of less than a pixel is not a scale.
  const scale = (Math.abs(frame[size] - laidOut) >= 1 && frame[size] / laidOut) || 1;
  return [(box[side] - frame[side]) / scale - border + scroll, box[size] / scale];
}

/** The span of an element without any transform, from the top of the page. An SVG shape has that of its holder. */
export function laidOutSpan(element: HTMLElement, horizontal: unknown): Span {
  while (element.offsetTop === undefined) element = parentOf(element);
  let offset = 0;
  for (let node = element; node; node = node.offsetParent as HTMLElement) {
    offset += horizontal ? node.offsetLeft : node.offsetTop;
  }
  return [offset, horizontal ? element.offsetWidth : element.offsetHeight];
}

/** Sets inline styles, and gives a function that puts back what was there. */
export function override(element: HTMLElement, styles: Record<string, string>): () => void {
  const attribute = element.getAttribute('style');
  Object.assign(element.style, styles);
  return () => Object.keys(styles).forEach((property) => restoreStyle(element, property, attribute));
}

/** A new element with these styles. */
export function createBox(styles: Record<string, string> = {}): HTMLElement {
  const box = document.createElement('div');
  Object.assign(box.style, styles);
  return box;
}

/** Puts the sticky elements around these back in their place in the flow. Gives the functions that undo it. */
export function unstick(elements: HTMLElement[], container: Element): (() => void)[] {
  const around = new Set<HTMLElement>();
  for (let node of elements) {
    for (; node && node !== container; node = parentOf(node)) {
      around.add(node);
    }
  }
  return [...around]
    .filter((node) => getComputedStyle(node).position === 'sticky')
    .map((node) => override(node, { position: 'static' }));
}

/** The `top` or `left` that makes an element stick this far into a container, whose padding counts too. */
export const stickyInset = (container: ScrollContainer, side: string, position: number): string =>
  `${position - (container.useWin ? 0 : parseFloat(getComputedStyle(container.element).getPropertyValue(`padding-${side}`)))}px`;
