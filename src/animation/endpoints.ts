import { warn } from '../base/report.js';
import { chooseMixer, switchMixer } from '../targets/choose-mixer.js';
import type { Slot } from '../targets/types.js';
import { parseColor } from '../values/color.js';
import { mixAt, type Mixer } from '../values/mixer.js';
import { operate, parseQuantity, splitOperator, type Value } from '../values/quantity.js';
import { sumMixer } from '../values/sum.js';
import { withItem, withNumber } from './column.js';
import type { Form, Segment } from './segment.js';

/** Whether a value is one such as `'+=10'`. */
export const isRelative = (value: unknown): boolean => typeof value === 'string' && !!splitOperator(value)[0];

/** Makes a value such as `'+=10'` absolute. Gives nothing, with a warning, for what cannot be written. */
export function absolute(name: string, value: unknown, base: Value, slot: Slot | undefined): Value | undefined {
  if (typeof value === 'number' && isFinite(value)) return value;
  if (typeof value === 'boolean') return +value;
  if (typeof value === 'string' && !/^(NaN|undefined|-?Infinity)|^[-+\d.]+e\+?\d{3}/.test(value)) {
    // Outside CSS, spaces are part of a text.
    const [operator, operand] = splitOperator(slot?._accepts ? value.trim() : value);
    const amount = parseQuantity(operand);
    const result = operator ? relative(operator, operand, base, slot) : operand;
    // Opacity and scale take percentages and plain numbers alike, but calc() cannot add the two.
    if (amount?._unit === '%' && !operator && slot?._accepts && /^(?!-)(.*opacity$|scale)/i.test(name))
      return amount._number / 100;
    if (result !== undefined && (!slot?._accepts || !isNaN(+result) || slot._accepts(result as string))) return result;
  }
  warn(name, value);
}

function relative(operator: string, operand: string, base: Value, slot: Slot | undefined): Value | undefined {
  const amount = parseQuantity(operand);
  const start = parseQuantity(base);
  const unit = amount?._unit;
  if (amount && start && (!unit || !start._unit || unit === start._unit || !start._number || !slot?._element)) {
    const number = operate(operator, start._number, amount._number);
    return unit || start._unit ? number + (unit || start._unit) : number;
  }
  if (!amount) return;
  const text = operator === '*' || unit ? operand : operand + (slot?._unit?.() ?? '');
  // A base such as `auto` counts as 0.
  return /\d|var\(/.test(base as string) && slot?._element
    ? `calc(${base} ${operator} ${text})`
    : relative(operator, operand, 0, slot);
}

/** Stores a tween between two values in a row of a segment. Returns the value it ends on. */
export function setEndpoints(
  segment: Segment,
  row: number,
  size: number,
  from: Value,
  to: Value | Mixer,
  slot: Slot | undefined,
  instant: boolean,
): Value {
  let start = 0;
  let end = 0;
  let form: Form;
  if (typeof to === 'object') {
    form = to;
    to = mixAt(form, 1);
  } else if (typeof from === 'number' && typeof to === 'number' && !slot?._element) {
    start = from;
    end = to;
  } else {
    const first = parseQuantity(from === 'normal' && slot?._css === 'lineHeight' ? 1.2 : from);
    const last = parseQuantity(to);
    if (first && last) {
      const startUnit = first._unit || (slot?._unit?.() ?? '');
      // A small bare line height is a multiple of the font size, whatever it starts from.
      const unit = last._unit || (slot?._css === 'lineHeight' && last._number < 10 ? '' : startUnit);
      start = first._number;
      end = last._number;
      form = slot?._element ? unit : unit || undefined;
      if (slot?._element && start && startUnit !== unit) {
        if (startUnit && unit)
          form = { ...sumMixer(start + startUnit, end + unit), _start: start + startUnit, _end: end + unit };
        else if (slot._css === 'lineHeight') start = unit ? start * fontSizeOf(slot) : start / fontSizeOf(slot);
      }
    } else {
      // Nothing shows between the ends of an instant tween, so the page need not be asked how to mix them.
      const unit = last && !last._unit ? (slot?._unit?.() ?? '') : '';
      form =
        instant && !parseColor(`${to}`) ? switchMixer(`${from}`, to + unit) : chooseMixer(`${from}`, to + unit, slot);
      if (last && !last._unit && !slot?._element) form._end = last._number;
    }
  }
  segment._from = withNumber(segment._from, row, size, start);
  segment._to = withNumber(segment._to, row, size, end);
  segment._form = withItem(segment._form, row, size, form);
  return typeof form === 'string' && form ? end + form : to;
}

const fontSizeOf = (slot: Slot): number => parseFloat(getComputedStyle(slot._element!).fontSize) || 16;
