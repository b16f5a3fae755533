// Writes the pieces of a stylesheet, so that nothing a page or its users gave can break out of them.
import { round } from '../math/number.js';
import { supports } from '../targets/computed.js';
import { scratchStyle } from '../targets/inline-style.js';
import type { Frame } from './fit.js';

/** Whether a value is one that a property takes, and ends where it should: no open string, comment or bracket. */
export const isSound = (property: string, value: string): boolean =>
  supports(property, value) && !!scratchStyle(`${property}:${value};--end:1`).getPropertyValue('--end');

/** Whether a text is a selector, and nothing more. */
export function isSelector(text: unknown): text is string {
  try {
    document.createDocumentFragment().querySelector(text as string);
    // An open string or bracket is closed by the end of the text, but would swallow what follows it.
    return typeof text === 'string' && CSS.supports(`selector(:is(${text})) and (top:0)`) && !isOpen(text);
  } catch {
    return false;
  }
}

const isOpen = (text: string): boolean => !scratchStyle(`--a:${text};--end:1`).getPropertyValue('--end');

/** Makes a stylesheet safe to put in a `<style>` element, of HTML or of an SVG file. */
export const escapeMarkup = (css: string): string =>
  css.replace(/\\?[<&]|\\[^]|]](?=>)/g, (text) =>
    text === ']]' ? ']] ' : /[<&]/.test(text) ? `\\${text.charCodeAt(text.length - 1).toString(16)} ` : text,
  );

/** An element's id, or else its path from the nearest element that has one. */
export function selectorOf(element: Element): string {
  const id = element.getAttribute('id');
  const { parentNode: parent, localName: name } = element;
  if (id) return `#${CSS.escape(id)}`;
  if (element === element.ownerDocument.documentElement) return ':root';
  if (!parent) return CSS.escape(name);
  // By type, so that putting the stylesheet among them changes nothing.
  const kin = [...parent.children].filter((each) => each.localName === name);
  const step = CSS.escape(name) + (kin.length > 1 ? `:nth-of-type(${kin.indexOf(element) + 1})` : '');
  if (element.parentElement) return `${selectorOf(element.parentElement)}>${step}`;
  return 'host' in parent ? `:host>${step}` : step;
}

/** The blocks of a `@keyframes` rule. Offsets are exact to a microsecond of `milliseconds`. */
export function keyframesText(property: string, frames: Frame[], milliseconds: number): string {
  const length = frames.at(-1)![0];
  const digits = Math.max(Math.ceil(Math.log10(milliseconds)) + 1, 1);
  const step = 10 ** -digits;
  const offsets = new Map<string, string[]>();
  let previous = -1;
  frames.forEach(([time, value], index) => {
    // Blocks at one offset would merge, so the two sides of a jump are a step apart.
    const latest = 100 - (frames.length - 1 - index) * step;
    previous = round(Math.min(Math.max((100 * time) / length, previous + step), latest), digits);
    offsets.set(value, [...(offsets.get(value) ?? []), `${previous.toFixed(digits).replace(/\.?0+$/, '')}%`]);
  });
  return [...offsets].map(([value, list]) => `${list}{${property}:${value}}`).join('');
}

/** A short name that depends on a text, so that stylesheets made apart can share a page. */
export function nameFor(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return `kit-${(hash >>> 0).toString(36)}`;
}
