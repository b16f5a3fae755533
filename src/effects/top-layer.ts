import { restoreStyle } from '../targets/inline-style.js';
import type { DOMTarget } from '../targets/types.js';
import type { Timeline } from '../timeline/timeline.js';

/** The dialogs and popovers that effects have shown or hidden, each with its exit if that was the latest. */
const exits = /* @__PURE__ */ new WeakMap<DOMTarget, Timeline | undefined>();

/**
 * The browser shows and hides a dialog or a popover by `display`, which an inline value would overrule for good. So
 * what an effect has written holds only until the element next opens or closes.
 */
export function yieldToToggles(element: DOMTarget, exit: Timeline | undefined): void {
  if (!element.matches('dialog,[popover]')) return;
  const isWatched = exits.has(element);
  exits.set(element, exit);
  if (isWatched) return;
  const own = element.style.display === 'none' ? null : element.getAttribute('style');
  const giveBack = (): void => restoreStyle(element, 'display', own);
  element.addEventListener('beforetoggle', (event) => {
    const opens = (event as ToggleEvent).newState === 'open';
    const leaving = exits.get(element);
    // An exit that is still under way would hide it again.
    if (opens && leaving?.began && !leaving.paused) leaving.revert();
    if (!opens || element.style.display === 'none') giveBack();
  });
  // Older browsers tell of a dialog only this.
  element.addEventListener('close', () => element.hasAttribute('open') || giveBack());
}
