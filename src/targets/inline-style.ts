import { kebabCase } from './computed.js';
import type { DOMTarget } from './types.js';

/** Declarations as the browser parses them, on no element of the page. */
export function scratchStyle(cssText: string): CSSStyleDeclaration {
  const { style } = document.createElement('i');
  style.cssText = cssText;
  return style;
}

/** Gives one property of an element's inline style the meaning it had in an earlier `style` attribute. */
export function restoreStyle(element: DOMTarget, property: string, attribute: string | null): void {
  const { style } = element;
  const name = kebabCase(property);
  style.removeProperty(name);
  if (attribute) {
    const original = scratchStyle(attribute);
    // A shorthand that was only partly given has no value of its own: its longhands go back instead.
    for (const each of original.getPropertyValue(name) ? [name] : Array.from(scratchStyle(`${name}:inherit`))) {
      style.setProperty(each, original.getPropertyValue(each), original.getPropertyPriority(each));
    }
    // Nor has a longhand of a shorthand that uses a variable: that shorthand goes back, under the rest.
    const shorthand =
      !style.getPropertyValue(name) &&
      attribute.split(';').find((each) => /var\(/.test(each) && Array.from(scratchStyle(each)).includes(name));
    if (shorthand) style.cssText = `${shorthand};${style.cssText}`;
  }
  if (!attribute && element.getAttribute('style') === '') element.removeAttribute('style');
}
