import { toCSS } from '../compositor/index.js';
import type { Timer } from '../timer/timer.js';
import { iconButton, setIcon } from './dom.js';

const LABEL = 'Copy as CSS';
const COPY = 'M5 1h9v10h-1.5V2.5H5zM2 4h9v11H2zm1.5 1.5v8h6v-8z';
const DONE = 'M6.2 10.6L13 3.8 14.2 5l-8 8L1.8 8.6 3 7.4z';

/** Milliseconds for which the button says what it did. */
const NOTICE_TIME = 1500;

/** A button that puts a timer on the clipboard as a stylesheet. */
export function copyButton(timerOf: () => Timer | undefined): HTMLButtonElement {
  let timeout: ReturnType<typeof setTimeout>;
  const button = iconButton(LABEL, COPY, async () => {
    const timer = timerOf();
    if (!timer) return;
    const css = toCSS(timer);
    try {
      if (css) await navigator.clipboard.writeText(css);
      setIcon(button, css ? 'Copied' : 'CSS can carry none of it', css ? DONE : COPY);
    } catch {
      // An insecure page has no clipboard, and a frame may be refused it.
      console.info(css);
      setIcon(button, 'No clipboard: see the console', COPY);
    }
    clearTimeout(timeout);
    timeout = setTimeout(() => setIcon(button, LABEL, COPY), NOTICE_TIME);
  });
  return button;
}
