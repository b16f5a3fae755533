import { warn } from '../base/report.js';
import { chooseMixer, switchMixer, withUnit } from '../targets/choose-mixer.js';
import { computed } from '../targets/computed.js';
import type { Slot } from '../targets/types.js';
import { parseColor, rgbMixer } from '../values/color.js';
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
  if (typeof value === 'string' && !/^(NaN|undefined|null|-?Infinity)[a-z%]{0,4}$|^[-+\d.]+e\+?\d{3}/.test(value)) {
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
  // A keyword such as `auto` counts as what it comes to, or else as 0.
  if (!/\d|var\(/.test(base as string)) {
    const shown = slot?._css ? computed(slot._element!, slot._css) : '';
    base = parseQuantity(shown) ? shown : 0;
  }
  const amount = parseQuantity(operand, !slot?._accepts);
  const start = parseQuantity(base, !slot?._accepts) ?? (slot?._element ? undefined : parseQuantity(0));
  const unit = amount?._unit;
  if (amount && start && (!unit || !start._unit || unit === start._unit || !start._number || !slot?._element)) {
    const number = operate(operator, start._number, amount._number);
    return unit || start._unit ? number + (unit || start._unit) : number;
  }
  if (slot?._element && (amount || operand.endsWith(')')))
    return `calc(${withUnit(base, slot)} ${operator} ${operator === '*' ? operand : withUnit(operand, slot)})`;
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
    const isLineHeight = slot?._css === 'lineHeight';
    const first = parseQuantity(isLineHeight && from === 'normal' ? 1.2 : from, !slot?._accepts);
    const last = parseQuantity(to, !slot?._accepts);
    if (first && last) {
      // A bare line height is a multiple of the font size; so is a small bare goal, whatever it starts from.
      const startUnit = first._unit || (isLineHeight && last._unit ? 'em' : (slot?._unit?.() ?? ''));
      const unit = last._unit || (isLineHeight && last._number < 10 ? '' : startUnit);
      start = first._number;
      end = last._number;
      form = slot?._element ? unit : unit || undefined;
      if (slot?._element && start && startUnit && startUnit !== unit) {
        if (unit) form = { ...sumMixer(start + startUnit, end + unit), _start: start + startUnit, _end: end + unit };
        else
          start /=
            startUnit === '%' ? 100 : startUnit === 'px' ? parseFloat(computed(slot._element, 'fontSize')) || 16 : 1;
      }
    } else {
      // Nothing shows between the ends of an instant tween, so the page need not be asked how to mix them.
      const goal = last ? withUnit(to, slot) : `${to}`;
      const color = instant && parseColor(goal);
      if (color) form = { ...rgbMixer(color, color), _start: from };
      else form = instant ? switchMixer(`${from}`, goal) : chooseMixer(`${from}`, goal, slot);
      if (last && !last._unit && !slot?._element) form._end = last._number;
    }
  }
  segment._from = withNumber(segment._from, row, size, start);
  segment._to = withNumber(segment._to, row, size, end);
  segment._form = withItem(segment._form, row, size, form);
  return typeof form === 'string' && form ? end + form : to;
}
