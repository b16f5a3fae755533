import { supports } from '../targets/computed.js';

/** Inline styles. Those that are `undefined` are left alone. */
export type Styles = Record<string, string | undefined>;

/** Sets inline styles through the CSSOM, which a strict CSP allows. */
export function styled(element: HTMLElement, styles: Styles): HTMLElement {
  for (const name in styles) if (styles[name]) (element.style as unknown as Styles)[name] = styles[name];
  return element;
}

const blanks: Record<string, HTMLElement> = {};

/** Makes a span. Strings become text, never markup. */
export function span(styles: Styles, ...content: (Node | string)[]): HTMLElement {
  // Copies share their parsed style, which makes them quicker to make and to render.
  const blank = (blanks[JSON.stringify(styles)] ??= styled(document.createElement('span'), styles));
  const element = blank.cloneNode() as HTMLElement;
  element.append(...content);
  return element;
}

/** The styles that stop lines from wrapping, and leave spaces as they are under this `white-space`. */
export const noWrap = (whiteSpace = ''): Styles =>
  supports('textWrap', 'nowrap')
    ? { textWrap: 'nowrap' }
    : { whiteSpace: /^pre(-wrap)?$|break/.test(whiteSpace) ? 'pre' : 'nowrap' };

/** What is there for screen readers alone, and what draws its text by other rules. */
const UNSHOWN = '[style*="clip-path"],svg,math,select,textarea,style,script';

/** The text nodes that draw something in an element. */
export const shownTextIn = (element: Element): Text[] =>
  [...element.childNodes].flatMap((node) => {
    if (node.nodeType === 3) return node.nodeValue!.trim() ? (node as Text) : [];
    return node.nodeType === 1 && !(node as Element).matches(UNSHOWN) ? shownTextIn(node as Element) : [];
  });
