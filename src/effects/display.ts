import type { DOMTarget } from '../targets/types.js';

/** The inline `display` that each element had when an exit was made for it. */
const beforeExit = /* @__PURE__ */ new WeakMap<DOMTarget, string>();

/** Runs a read while an element has another inline `display`. */
export function withDisplay<Result>(element: DOMTarget, display: string, read: () => Result): Result {
  const { style } = element;
  const inline = style.display;
  if (display === inline) return read();
  const styled = element.hasAttribute('style');
  const priority = style.getPropertyPriority('display');
  style.display = display;
  const result = read();
  style.setProperty('display', inline, priority);
  if (!styled && !element.getAttribute('style')) element.removeAttribute('style');
  return result;
}

/** Notes an element's inline `display`, so that a later entrance can give it back. */
export function rememberDisplay(element: DOMTarget, display: string): void {
  beforeExit.set(element, display);
}

/** The inline `display` that shows an element: the one it had, else none at all, else that of its tag. */
export function shownDisplay(element: DOMTarget): string {
  const computedWith = (display: string): string =>
    withDisplay(element, display, () => getComputedStyle(element).display);
  const inline = element.style.display;
  const own = inline === 'none' ? (beforeExit.get(element) ?? '') : inline;
  if (computedWith(own) !== 'none') return own;
  const usual = computedWith('revert');
  return usual === 'none' ? 'block' : usual;
}
