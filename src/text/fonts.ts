import { resizeObserverFor } from '../targets/elements.js';
import type { Content } from './read.js';

/** How often fonts that are loading are looked at, in ms. */
const POLL_INTERVAL = 100;

const pens = /* @__PURE__ */ new WeakMap<Document, CanvasRenderingContext2D>();

/** An element's font, as a canvas takes it. The computed shorthand is empty whenever a font feature is set. */
export const fontOf = (style: CSSStyleDeclaration): string =>
  `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;

/** The size and ink of a text, with the fonts that a document has now. */
export function metricsOf(page: Document, font: string, text: string): TextMetrics {
  const pen = pens.get(page) ?? page.createElement('canvas').getContext('2d')!;
  pens.set(page, pen);
  pen.font = font;
  pen.textAlign = 'left';
  return pen.measureText(text);
}

/** Calls back when a font arrives that changes the text. Returns a function that stops watching. */
export function watchFonts(
  target: Element,
  content: Content,
  unit: Element | undefined,
  onChange: () => void,
): () => void {
  const page = target.ownerDocument;
  const { fonts } = page;
  const used = [...new Set([...content._looks.values()].map((look) => look._font))];
  const sample = target.textContent!.slice(0, 200);
  const measure = (): string => used.map((font) => metricsOf(page, font, sample).width).join();
  let widths = fonts && measure();
  let timeout: number | undefined;

  function compare(): void {
    const before = widths;
    widths = fonts && measure();
    if (fonts?.status === 'loading') check(POLL_INTERVAL);
    if (widths !== before) onChange();
  }

  function check(delay?: number): void {
    clearTimeout(timeout);
    timeout = setTimeout(compare, delay);
  }

  // WebKit fires no event for a font, so it is asked while one loads, and whenever a unit changes size.
  const observer = resizeObserverFor(target, () => check());
  const stopListening = listenWeakly(fonts, new WeakRef(check));
  observer.observe(unit ?? target);
  return () => {
    clearTimeout(timeout);
    observer.disconnect();
    stopListening();
  };
}

/** The document must not keep alive a text that was removed without being reverted. */
function listenWeakly(fonts: FontFaceSet | undefined, reference: WeakRef<() => void>): () => void {
  const stop = (): void => fonts?.removeEventListener('loadingdone', listener);
  const listener = (): void => (reference.deref() ?? stop)();
  fonts?.addEventListener('loadingdone', listener);
  return stop;
}
