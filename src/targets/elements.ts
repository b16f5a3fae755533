import { warn } from '../base/report.js';
import { noop } from '../base/settings.js';
import { isElement, resolveTargets } from './resolve.js';
import type { TargetsParam } from './types.js';

/** The first element that a parameter names. Warns if there is none. */
export function requireElement(parameter: string, given: unknown): HTMLElement | undefined {
  const element = resolveTargets(given as TargetsParam).find(isElement);
  if (!element) warn(parameter, given);
  return element as HTMLElement | undefined;
}

/** As `requireElement`, for a parameter that may be left out. */
export const optionalElement = (parameter: string, given: unknown): HTMLElement | undefined =>
  given == null ? undefined : requireElement(parameter, given);

/** The element that another is laid out in, through slots and out of shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** An element and all those that it is laid out in. */
export const lineageOf = (element: Element | undefined): Element[] =>
  element ? [element, ...lineageOf(parentOf(element))] : [];

/** The element that has the window's scroll position. */
export const viewportScrollerOf = (page: Document): HTMLElement =>
  (page.scrollingElement ?? page.documentElement) as HTMLElement;

/** The element that scrolls a page. Under `html, body { height: 100%; overflow-x: hidden }` that is the body. */
export function pageScrollerOf(page: Document): HTMLElement {
  const { body, documentElement: root } = page;
  const rangeOf = (element: Element): number => element.scrollHeight - element.clientHeight;
  // Unless the root has an overflow of its own, the body's is the viewport's.
  const mayScroll =
    body && getComputedStyle(root).overflow !== 'visible' && /auto|scroll/.test(getComputedStyle(body).overflowY);
  return mayScroll && rangeOf(body) > rangeOf(root) ? body : viewportScrollerOf(page);
}

/** A computed length, or 0 for a keyword. A percentage is a share of `whole`. */
export function lengthOf(element: Element, property: string, whole = 100): number {
  const text = getComputedStyle(element).getPropertyValue(property);
  return (parseFloat(text) || 0) * (text.endsWith('%') ? whole / 100 : 1);
}

/** The product of the `zoom` of an element and of all around it. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ?? lineageOf(element).reduce((zoom, each) => zoom * (lengthOf(each, 'zoom') || 1), 1);

/** An element's box in the pixels of the screen. WebKit divides a zoomed element's place in the page by its zoom. */
export function screenBox(element: Element, zoom = zoomOf(element)): DOMRect {
  const box = element.getBoundingClientRect();
  if (zoom === 1 || element.currentCSSZoom) return box;
  const { scrollX, scrollY } = element.ownerDocument.defaultView ?? window;
  return new DOMRect(
    (box.x + scrollX) * zoom - scrollX,
    (box.y + scrollY) * zoom - scrollY,
    box.width * zoom,
    box.height * zoom,
  );
}

/** Whether an element is turned or scaled, or has any `transform`. */
export function isTransformed(element: Element): boolean {
  const { transform, rotate, scale } = getComputedStyle(element);
  return /\d/.test(transform + rotate + scale);
}

/**
 * A ResizeObserver from an element's own window. One from another window reports an error on every
 * frame once the element's iframe is removed. In jsdom, which has none, nothing is ever resized.
 */
export function resizeObserverFor(element: Element, callback: ResizeObserverCallback): ResizeObserver {
  const { ResizeObserver: Observer } = element.ownerDocument.defaultView ?? window;
  return Observer ? new Observer(callback) : { observe: noop, unobserve: noop, disconnect: noop };
}

/** Gives a shadow root its style sheet, in a way that a Content Security Policy allows. */
export function adoptStyles(root: ShadowRoot, styles: string): void {
  // A sheet can only be adopted in the window that made it, which may be an iframe's.
  const sheet = new (root.ownerDocument.defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync?.(styles);
  root.adoptedStyleSheets = [sheet];
}
