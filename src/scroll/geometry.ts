import { parentOf, screenBox, zoomOf } from '../targets/elements.js';
import type { ScrollContainer } from './container.js';

/** Where something starts along an axis, and its size. */
export type Span = [offset: number, size: number];

/** The side at which a box starts along an axis, its size, and the side at which it ends. */
export const namesOf = (horizontal: unknown, sign = 1): [start: string, size: 'width' | 'height', end: string] => {
  const [start, end] = horizontal ? ['left', 'right'] : ['top', 'bottom'];
  return [sign > 0 ? start : end, horizontal ? 'width' : 'height', sign > 0 ? end : start];
};

/** Whether an element has a box. */
export const isRendered = (element: Element): boolean => element.getClientRects().length > 0;

/** The nearest element around this one that has a box. */
export function holderOf(element: Element): HTMLElement {
  let node = parentOf(element);
  while (node && !('offsetTop' in node && isRendered(node))) node = parentOf(node);
  return (node ?? element) as HTMLElement;
}

/** The elements around these, as far out as `outermost`. */
export function ancestorsOf(elements: Element[], outermost: Element): Set<Element> {
  const ancestors = new Set([outermost]);
  for (const element of elements) {
    let node = element === outermost ? undefined : parentOf(element);
    for (; node && !ancestors.has(node); node = parentOf(node)) ancestors.add(node);
  }
  return ancestors;
}

/** The size of an element's pixels in those of a container's scroll positions. */
export const zoomIn = (element: Element, { useWin, _scroller: scroller }: ScrollContainer): number =>
  zoomOf(element) / (useWin ? 1 : zoomOf(scroller));

/** How many times its laid-out size something is painted. That size is rounded, so a pixel or so is no scale. */
export const scaleOf = (painted: number, laidOut: number, expected = 1): number =>
  (laidOut && Math.abs(painted - laidOut * expected) >= expected && painted / laidOut) || expected;

/** The span of an element as it is painted, from the top of its page. */
function spanInPage(element: Element, horizontal: unknown): Span {
  const box = screenBox(element);
  const view = element.ownerDocument.defaultView ?? window;
  return horizontal ? [box.left + view.scrollX, box.width] : [box.top + view.scrollY, box.height];
}

/** The span of an element as it is painted, in the pixels of a container's content. */
export function paintedSpan(element: Element, container: ScrollContainer, horizontal: unknown): Span {
  const [offset, size] = spanInPage(element, horizontal);
  if (container.useWin) return [offset, size];
  const scroller = container._scroller;
  const [origin, painted] = spanInPage(scroller, horizontal);
  const [scroll, border, laidOut] = horizontal
    ? [scroller.scrollLeft, scroller.clientLeft, scroller.offsetWidth]
    : [scroller.scrollTop, scroller.clientTop, scroller.offsetHeight];
  const scale = scaleOf(painted, laidOut, zoomOf(scroller));
  return [(offset - origin) / scale - border + scroll, size / scale];
}

/** The span of an element without any transform, from the top of the page. An SVG shape has that of its holder. */
export function laidOutSpan(element: HTMLElement, horizontal: unknown): Span {
  if (element.offsetTop === undefined) element = holderOf(element);
  let offset = 0;
  for (let node = element; node; node = node.offsetParent as HTMLElement) {
    offset += horizontal ? node.offsetLeft : node.offsetTop;
  }
  return [offset, horizontal ? element.offsetWidth : element.offsetHeight];
}

/** -1 where a container starts at its right or its bottom, and so has negative scroll positions; otherwise 1. */
export function signOf({ element, useWin }: ScrollContainer, horizontal: boolean): number {
  const { direction, display, flexDirection, writingMode } = getComputedStyle(element);
  const isVertical = /^(vertical|sideways)/.test(writingMode);
  const isInline = horizontal !== isVertical;
  const isBackward = isInline ? direction === 'rtl' : writingMode.endsWith('rl');
  const isReversed = !useWin && /flex/.test(display) && flexDirection === `${isInline ? 'row' : 'column'}-reverse`;
  return isBackward === isReversed ? 1 : -1;
}

/** A new element with these styles. */
export function createBox(styles: Record<string, string>): HTMLElement {
  const box = document.createElement('div');
  Object.assign(box.style, styles);
  return box;
}
