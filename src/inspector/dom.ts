const SVG = 'http://www.w3.org/2000/svg';

type Attributes = Record<string, string | number>;

function fill<Made extends Element>(element: Made, attributes: Attributes, children: (Node | string)[]): Made {
  for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
  element.append(...children);
  return element;
}

/** Makes an HTML element. Text stays text. */
export const html = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] => fill(document.createElement(tag), attributes, children);

/** Makes an SVG element. */
export const svg = (tag: string, attributes: Attributes, ...children: Node[]): SVGElement =>
  fill(document.createElementNS(SVG, tag), attributes, children);

/** Changes a text only if it differs, since most frames change few of them. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** A button that shows an icon, given as a path in a 16 by 16 box. */
export function iconButton(label: string, path: string, onClick: () => void): HTMLButtonElement {
  const icon = svg('svg', { viewBox: '0 0 16 16', 'aria-hidden': 'true' }, svg('path', { d: path }));
  const button = html('button', { type: 'button', title: label, 'aria-label': label }, icon);
  button.addEventListener('click', onClick);
  return button;
}

/** Gives such a button another meaning. */
export function setIcon(button: HTMLButtonElement, label: string, path: string): void {
  if (button.title === label) return;
  fill(button, { title: label, 'aria-label': label }, []);
  button.querySelector('path')!.setAttribute('d', path);
}
