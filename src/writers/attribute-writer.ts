import { suspendTransition } from '../targets/transitions.js';
import type { DOMTarget } from '../targets/types.js';
import type { Writer } from '../targets/writer.js';
import { isNegative, type Value } from '../values/quantity.js';

/** The attributes that take no negative number, and those that take no fraction. */
const UNSIGNED = /^(f?r[xy]?|radius|stdDeviation|baseFrequency)$|^(?!data-).*(width|height|size|length)$/i;
const WHOLE = /^(numOctaves|order|target[XY])$/;

/** An attribute of an element. */
export class AttributeWriter implements Writer {
  private _original: string | null;
  private _whole: boolean;

  constructor(
    public _element: DOMTarget,
    private _name: string,
  ) {
    this._original = _element.getAttribute(_name);
    this._whole = WHOLE.test(_name);
  }

  _read(): Value {
    return this._element.getAttribute(this._name) ?? 0;
  }

  _write(value: Value): void {
    if (this._whole && +value) value = Math.round(+value);
    else if (isNegative(value) && UNSIGNED.test(this._name)) value = 0;
    // Many attributes of SVG are CSS properties too.
    suspendTransition(this._element, this._name);
    // Unlike a style, an attribute takes text sooner than a number.
    this._element.setAttribute(this._name, `${value}`);
  }

  _holdsValue(): boolean {
    return this._original !== null;
  }

  _toUserUnits(values: Value[]): number[] | undefined {
    const length = (this._element as unknown as Record<string, SVGAnimatedLength | undefined>)[this._name];
    if (!length?.baseVal?.unitType || !this._element.isConnected) return;
    const present = this._element.getAttribute(this._name);
    const numbers = values.map((value) => (this._write(value), length.baseVal.value));
    this._restore(present);
    return numbers;
  }

  _restore(text = this._original): void {
    suspendTransition(this._element, this._name);
    if (text === null) this._element.removeAttribute(this._name);
    else this._element.setAttribute(this._name, text);
  }
}
