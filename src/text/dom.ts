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
