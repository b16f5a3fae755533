import { memo } from '../base/memo.js';
import { parseQuantity, type Value } from '../values/quantity.js';
import { computed, kebabCase, supports } from './computed.js';
import type { DOMTarget, Slot } from './types.js';

/** What a property makes of numbers. */
interface NumberRules {
  _unit: string;
  _whole: boolean;
  _signed: boolean;
}

function scratchStyle(cssText: string): CSSStyleDeclaration {
  const { style } = document.createElement('i');
  style.cssText = cssText;
  return style;
}

/** Asks the browser once for each property, so that no table of properties ships. */
const rulesOf = /* @__PURE__ */ memo((property): NumberRules => {
  const takes = (value: string): boolean => scratchStyle(`${kebabCase(property)}:${value}`).length > 0;
  const bare =
    /^(--|lineHeight$|flex$|tabSize$|columns$)/.test(property) || (takes('1px') === takes('1deg') && takes('1'));
  const unit = bare ? '' : (['px', 'deg', 's'].find((each) => takes(1 + each)) ?? '');
  return { _unit: unit, _whole: takes('2') && !takes('1.5'), _signed: takes(-1 + unit) || !takes(1 + unit) };
});

/** Gives one property of an element's inline style the meaning it had in an earlier `style` attribute. */
export function restoreStyle(element: DOMTarget, property: string, attribute: string | null): void {
  const { style } = element;
  const name = kebabCase(property);
  style.removeProperty(name);
  if (attribute) {
    const original = scratchStyle(attribute);
    // A shorthand that was only partly given has no value of its own: its longhands go back instead.
    for (const each of original.getPropertyValue(name) ? [name] : scratchStyle(`${name}:inherit`)) {
      style.setProperty(each, original.getPropertyValue(each), original.getPropertyPriority(each));
    }
    // Nor has a longhand of a shorthand that uses a variable: that shorthand goes back, under the rest.
    const shorthand =
      !style.getPropertyValue(name) &&
      attribute.split(';').find((each) => /var\(/.test(each) && [...scratchStyle(each)].includes(name));
    if (shorthand) style.cssText = `${shorthand};${style.cssText}`;
  }
  if (!attribute && element.getAttribute('style') === '') element.removeAttribute('style');
}

/** A CSS property or custom property in an element's inline style. */
export class StyleSlot implements Slot {
  private _style: CSSStyleDeclaration & Record<string, Value>;
  private _attribute: string | null;
  private _rules: NumberRules;
  private _custom: boolean;

  constructor(
    public _element: DOMTarget,
    public _css: string,
  ) {
    this._style = _element.style as StyleSlot['_style'];
    this._attribute = _element.getAttribute('style');
    this._rules = rulesOf(_css);
    this._custom = _css[0] === '-';
  }

  private _inline(): string {
    return this._custom ? this._style.getPropertyValue(this._css) : (this._style[this._css] as string);
  }

  _read(): Value {
    return this._inline() || computed(this._element, this._css);
  }

  _unit(): string {
    if (this._css === 'lineHeight') return '';
    return parseQuantity(this._custom ? this._read() : this._inline())?._unit || this._rules._unit;
  }

  _accepts(value: string): boolean {
    return supports(this._css, value);
  }

  _write(value: Value): void {
    if (this._custom) return this._style.setProperty(this._css, value as string);
    // The browser drops a fraction or an overshoot that it cannot take, which would leave the last frame showing.
    if (this._rules._whole && +value) value = Math.round(+value);
    else if (!this._rules._signed && (value as string)[0] === '-' && parseFloat(value as string)) value = 0;
    this._style[this._css] = value;
  }

  _restore(): void {
    restoreStyle(this._element, this._css, this._attribute);
  }
}
