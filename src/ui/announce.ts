/** Milliseconds before a new live region is heard, and for which its text then stays. */
const WAIT = 100;
const STAY = 2000;

let region: HTMLElement | undefined;

/** Has screen readers say something about an element, in place of what they were last told. */
export function announce(element: Element, text: string): void {
  const { ownerDocument } = element;
  region?.remove();
  const own = (region = ownerDocument.createElement('div'));
  own.setAttribute('role', 'status');
  own.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  // Outside a modal dialog, it would be inert.
  (element.closest('dialog') ?? ownerDocument.body).append(own);
  setTimeout(() => (own.textContent = text), WAIT);
  setTimeout(() => own.remove(), STAY);
}
