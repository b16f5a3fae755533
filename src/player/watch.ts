/** Milliseconds between looks at a paused timer, which other code may move or start at any time. */
const IDLE_INTERVAL = 100;

/**
 * Calls `look` on each frame while `isBusy`, now and then otherwise, and never while the element is off screen or
 * out of the page. Looking, rather than listening, leaves the timer's callbacks to their owner.
 */
export function watch(element: Element, look: () => void, isBusy: () => boolean): { _wake(): void; _stop(): void } {
  let visible = false;
  let frame = 0;
  let timeout = 0;
  const sleep = (): void => {
    cancelAnimationFrame(frame);
    clearTimeout(timeout);
  };
  const wake = (): void => {
    sleep();
    look();
    if (!visible) return;
    if (isBusy()) frame = requestAnimationFrame(wake);
    else timeout = setTimeout(wake, IDLE_INTERVAL);
  };
  const onEntries = (entries: IntersectionObserverEntry[]): void => {
    visible = entries.at(-1)!.isIntersecting;
    wake();
  };
  // jsdom has no screen to be off.
  const observer = globalThis.IntersectionObserver && new IntersectionObserver(onEntries);
  if (observer) observer.observe(element);
  else timeout = setTimeout(onEntries, 0, [{ isIntersecting: true }]);
  return {
    _wake: wake,
    _stop() {
      observer?.disconnect();
      visible = false;
      sleep();
    },
  };
}
