import { restoreStyle } from '../targets/inline-style.js';

interface Override {
  _owner: unknown;
  _element: HTMLElement;
  _property: string;
  _value: string;
  /** The `style` attribute before it. */
  _before: string | null;
}

/** Inline styles that win over every rule of the page, and that each owner can take back. */
export class Overrides {
  private _list: Override[] = [];
  private _calmed = new Set<HTMLElement>();

  /** Sets styles. Numbers are pixels. */
  _set(owner: unknown, element: HTMLElement, styles: Record<string, string | number>): void {
    for (const [property, value] of Object.entries(styles)) {
      const before = element.getAttribute('style');
      element.style.setProperty(property, typeof value === 'number' ? `${value}px` : value, 'important');
      const written = element.style.getPropertyValue(property);
      this._list.push({ _owner: owner, _element: element, _property: property, _value: written, _before: before });
    }
  }

  /** As `_set`, with no CSS transition until `_flush`. */
  _force(owner: unknown, element: HTMLElement, styles: Record<string, string | number>): void {
    this._calm(element);
    this._set(owner, element, styles);
  }

  /** Unlike `transition: none`, this lets the transitions that are running go on. */
  private _calm(element: HTMLElement): void {
    if (this._calmed.has(element)) return;
    this._calmed.add(element);
    this._set(this, element, { 'transition-duration': '0s', 'transition-delay': '0s' });
  }

  /** Takes back what an owner has set. With `forced`, there is no transition until `_flush`. */
  _undo(owner: unknown, forced = true): void {
    const list = this._list;
    for (let index = list.length; index--;) {
      const { _element: element, _property: property, _value: value, _before: before } = list[index];
      if (list[index]._owner !== owner) continue;
      list.splice(index, 1);
      const later = list.slice(index).find((each) => each._element === element && each._property === property);
      if (later) later._before = before;
      // What the page has written since then stays.
      else if (element.style.getPropertyValue(property) === value) {
        if (forced) this._calm(element);
        restoreStyle(element, property, before);
        if (!element.style.length) element.removeAttribute('style');
      }
    }
  }

  /** Has the browser take in the new styles, and lets transitions happen again. */
  _flush(): void {
    this._calmed.forEach((element) => getComputedStyle(element).opacity);
    this._calmed.clear();
    this._undo(this, false);
  }
}
