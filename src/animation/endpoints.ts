import { warn } from '../base/report.js';
import { chooseMixer, switchMixer, withUnit } from '../targets/choose-mixer.js';
import { computed } from '../targets/computed.js';
import type { Writer } from '../targets/writer.js';
import { parseColor, rgbMixer } from '../values/color.js';
import { mixAt, type Mixer, templateMixer } from '../values/mixer.js';
import { operate, parseQuantity, splitOperator, type Value } from '../values/quantity.js';
import { sumMixer } from '../values/sum.js';
import { withItem, withNumber } from '../tracks/per-target.js';
import type { Format, Tween } from '../tracks/tween.js';

/** Whether a value is one such as `'+=10'`. */
export const isRelative = (value: unknown): boolean => typeof value === 'string' && !!splitOperator(value)[0];

/** Whether a text is what a failed sum leaves, such as `'NaNpx'`, or a number too large to hold. */
const isBrokenNumber = (text: string): boolean =>
  /^\s*([-+]?Infinity|NaN|undefined|null)[a-z%]{0,4}$/.test(text) ||
  (Math.abs(parseFloat(text)) === Infinity && !text.includes('Infinity'));

/** Makes a value such as `'+=10'` absolute. Gives nothing, with a warning, for what cannot be written. */
export function absolute(name: string, value: unknown, base: Value, writer: Writer | undefined): Value | undefined {
  if (typeof value === 'number' && isFinite(value)) return value;
  if (typeof value === 'boolean') return +value;
  if (typeof value === 'string' && !isBrokenNumber(value)) {
    // Outside CSS, spaces are part of a text.
    const [operator, operand] = splitOperator(writer?._accepts ? value.trim() : value);
    const amount = parseQuantity(operand);
    const result = operator ? relative(operator, operand, base, writer) : operand;
    // Opacity and scale take percentages and plain numbers alike, but calc() cannot add the two.
    if (amount?._unit === '%' && !operator && writer?._accepts && /^(?!-)(.*opacity$|scale)/i.test(name))
      return amount._number / 100;
    // Whether a quantity is valid depends on its sign and unit alone, and those answers are remembered.
    const sample = amount && !operator ? Math.sign(amount._number) + amount._unit : (result as string);
    if (result !== undefined && (!writer?._accepts || !isNaN(+result) || writer._accepts(sample))) return result;
  }
  warn(name, value);
}

function relative(operator: string, operand: string, base: Value, writer: Writer | undefined): Value | undefined {
  // A keyword such as `auto` counts as what it comes to, or else as 0.
  if (!/\d|var\(/.test(base as string)) {
    const shown = writer?._css ? computed(writer._element!, writer._css) : '';
    base = parseQuantity(shown) ? shown : 0;
  }
  const amount = parseQuantity(operand, !writer?._accepts);
  const start = parseQuantity(base, !writer?._accepts) ?? (writer?._element ? undefined : parseQuantity(0));
  const unit = amount?._unit;
  if (amount && start && (!unit || !start._unit || unit === start._unit || !start._number || !writer?._element)) {
    const number = operate(operator, start._number, amount._number);
    return unit || start._unit ? number + (unit || start._unit) : number;
  }
  if (writer?._element && (amount || operand.endsWith(')')))
    return `calc(${withUnit(base, writer)} ${operator} ${operator === '*' ? operand : withUnit(operand, writer)})`;
}

/** Sets a quantity on a property that had no inline value, and takes it away again at the start. */
const settingMixer = (number: number, unit: string): Mixer => ({
  ...templateMixer(['', unit], [number], [number]),
  _start: '',
  _end: number + unit,
});

/** Stores the two ends of a tween for the target at an index. Returns the value it ends on. */
export function setEndpoints(
  tween: Tween,
  index: number,
  size: number,
  from: Value,
  to: Value | Mixer,
  writer: Writer | undefined,
  instant: boolean,
): Value {
  let start = 0;
  let end = 0;
  let format: Format;
  if (typeof to === 'object') {
    format = to;
    to = mixAt(format, 1);
  } else if (typeof from === 'number' && typeof to === 'number' && !writer?._element) {
    start = from;
    end = to;
  } else {
    const isLineHeight = writer?._css === 'lineHeight';
    const first = parseQuantity(isLineHeight && from === 'normal' ? 1.2 : from, !writer?._accepts);
    const last = parseQuantity(to, !writer?._accepts);
    if (first && last) {
      // A bare line height is a multiple of the font size; so is a small bare goal, whatever it starts from.
      const startUnit = first._unit || (isLineHeight && last._unit ? 'em' : (writer?._unit?.() ?? ''));
      const unit = last._unit || (isLineHeight && last._number < 10 ? '' : startUnit);
      start = first._number;
      end = last._number;
      format = writer?._element ? unit : unit || undefined;
      // An SVG length attribute takes no calc(), and a bare number there is no percentage.
      const lengths = start && last._unit && first._unit !== unit && writer?._toUserUnits?.([from, to]);
      if (lengths) format = { ...templateMixer(['', ''], [lengths[0]], [lengths[1]]), _start: from, _end: to };
      else if (writer?._element && start && startUnit && startUnit !== unit) {
        if (unit) format = { ...sumMixer(start + startUnit, end + unit), _start: start + startUnit, _end: end + unit };
        else
          start /=
            startUnit === '%' ? 100 : startUnit === 'px' ? parseFloat(computed(writer._element, 'fontSize')) || 16 : 1;
      }
    } else {
      // Nothing shows between the ends of an instant tween, so the page need not be asked how to mix them.
      const goal = last ? withUnit(to, writer) : `${to}`;
      const color = instant && parseColor(goal);
      if (color) format = { ...rgbMixer(color, color), _start: from };
      else if (instant && last && from === '' && writer?._css)
        format = settingMixer(last._number, last._unit || writer._unit!());
      else format = instant ? switchMixer(`${from}`, goal) : chooseMixer(`${from}`, goal, writer);
      if (last && !last._unit && !writer?._element) format._end = last._number;
    }
  }
  tween._from = withNumber(tween._from, index, size, start);
  tween._to = withNumber(tween._to, index, size, end);
  tween._format = withItem(tween._format, index, size, format);
  return typeof format === 'string' && format ? end + format : to;
}
