import { memo } from '../base/memo.js';
import { clamp } from '../math/number.js';
import { kebabCase, specifiedValue, supports } from '../targets/computed.js';
import { restoreStyle, scratchStyle } from '../targets/inline-style.js';
import { readSettled, suspendTransition } from '../targets/transitions.js';
import type { DOMTarget } from '../targets/types.js';
import { isNegative, parseQuantity, type Value } from '../values/quantity.js';
import type { Writer } from '../targets/writer.js';

/** What a property makes of numbers. */
interface NumberRules {
  _unit: string;
  _whole: boolean;
  _signed: boolean;
}

/** Asks the browser once for each property, so that no table of properties ships. */
const rulesOf = /* @__PURE__ */ memo((property): NumberRules => {
  const takes = (value: string): boolean => scratchStyle(`${kebabCase(property)}:${value}`).length > 0;
  const bare =
    /^(--|lineHeight$|flex$|tabSize$|columns$)/.test(property) || (takes('1px') === takes('1deg') && takes('1'));
  const unit = bare ? '' : (['px', 'deg', 's'].find((each) => takes(1 + each)) ?? '');
  return { _unit: unit, _whole: takes('2') && !takes('1.5'), _signed: takes(-1 + unit) || !takes(1 + unit) };
});

/** The properties whose computed value takes a layout, and is then in pixels. */
const LAID_OUT = /^(width|height|top|right|bottom|left|(inline|block)Size)$|^(margin|padding|inset)|Origin$/;

/** A CSS property or custom property in an element's inline style. */
export class StyleWriter implements Writer {
  private _style: CSSStyleDeclaration & Record<string, Value>;
  _attribute: string | null;
  _rules: NumberRules;
  private _custom: boolean;
  private _written: Value | undefined = undefined;

  constructor(
    public _element: DOMTarget,
    public _css: string,
  ) {
    this._style = _element.style as StyleWriter['_style'];
    this._attribute = _element.getAttribute('style');
    this._rules = rulesOf(_css);
    this._custom = _css[0] === '-';
  }

  private _inline(): string {
    return this._custom ? this._style.getPropertyValue(this._css) : (this._style[this._css] as string);
  }

  _read(): Value {
    return this._inline() || readSettled(this._element, () => specifiedValue(this._element, this._css));
  }

  /** Only a bare number needs more than the inline value, and only where a stylesheet may give it another unit. */
  _readForSetting(goal: Value): Value {
    const mayTakeUnit = (this._rules._unit || this._custom || this._css === 'lineHeight') && !LAID_OUT.test(this._css);
    return mayTakeUnit && !isNaN(+goal) ? this._read() : this._inline();
  }

  _unit(): string {
    if (this._css === 'lineHeight') return '';
    return parseQuantity(this._custom ? this._read() : this._inline())?._unit || this._rules._unit;
  }

  _accepts(value: string): boolean {
    return supports(this._css, value);
  }

  _write(value: Value, forced = true): void {
    if (!forced && value === this._written) return;
    this._written = value;
    suspendTransition(this._element, this._css);
    if (this._custom) return this._style.setProperty(this._css, value as string);
    // The browser drops a fraction or an overshoot that it cannot take, which would leave the last frame showing.
    if (this._rules._whole && +value) value = Math.round(+value);
    else if (this._css === 'fontWeight' && +value) value = clamp(+value, 1, 1000);
    else if (!this._rules._signed && isNegative(value)) value = 0;
    this._style[this._css] = value;
  }

  _restore(): void {
    this._written = undefined;
    suspendTransition(this._element, this._css);
    restoreStyle(this._element, this._css, this._attribute);
  }
}
