import { kebabCase } from '../targets/computed.js';
import { restoreStyle } from '../targets/inline-style.js';
import type { DOMTarget } from '../targets/types.js';

/** Inline styles that are held for a while, and can be taken off without a trace and put on again. */
export class Pins {
  /** By CSS name. A property that only a tween writes has no value until it is first taken off. */
  _styles = new Map<DOMTarget, Record<string, string | undefined>>();
  /** While they are on, the `style` attributes from before. */
  private _attributes: Map<DOMTarget, string | null> | undefined = undefined;

  /** Notes styles for an element. They are written by `_putOn`. */
  _set(element: DOMTarget, styles: Record<string, string | undefined>): void {
    const own = this._styles.get(element) ?? {};
    for (const name in styles) own[kebabCase(name)] = styles[name] ?? own[kebabCase(name)];
    this._styles.set(element, own);
  }

  /** Returns whether they were off. */
  _putOn(): boolean {
    if (this._attributes) return false;
    this._attributes = new Map();
    for (const [element, styles] of this._styles) {
      this._attributes.set(element, element.getAttribute('style'));
      for (const [name, value] of Object.entries(styles)) {
        // Classes that hide are often `!important`.
        if (value)
          element.style.setProperty(name, value, /^(display|visibility|transition)$/.test(name) ? 'important' : '');
      }
    }
    return true;
  }

  /** Returns whether they were on. */
  _takeOff(): boolean {
    const attributes = this._attributes;
    if (!attributes) return false;
    this._attributes = undefined;
    const muted: DOMTarget[] = [];
    for (const [element, styles] of this._styles) {
      for (const name in styles) styles[name] = element.style.getPropertyValue(name);
      for (const name in styles) {
        if (name === 'transition') muted.push(element);
        else restoreStyle(element, name, attributes.get(element)!);
      }
    }
    // The browser has to see the other styles go before transitions come back, or it would animate that.
    for (const element of muted) void getComputedStyle(element).opacity;
    for (const element of muted) restoreStyle(element, 'transition', attributes.get(element)!);
    return true;
  }
}
