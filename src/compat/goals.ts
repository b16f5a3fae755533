import type { CustomValue } from '../animation/types.js';
import { clamp } from '../math/number.js';
import { chooseMixer } from '../targets/choose-mixer.js';
import { exactChannelsOf } from '../utils/exact-color.js';
import { templateMixer } from '../values/mixer.js';
import { parseQuantity, type Quantity } from '../values/quantity.js';
import { sumMixer } from '../values/sum.js';

const printColor = (numbers: number[]): string =>
  `rgba(${numbers.map((number, index) => (index < 3 ? Math.round(clamp(number, 0, 255)) : clamp(number, 0, 1)))})`;

/** v3 mixes the channels of a colour, where kit mixes their squares. */
const colorGoal = (text: string, color: number[]): CustomValue => ({
  kind: 'color',
  _mixFrom(from, writer) {
    const start = exactChannelsOf(`${from}`);
    return start ? { _from: start, _to: color, _print: printColor } : chooseMixer(`${from}`, text, writer);
  },
});

/** A transform's stand-in is no element, so kit would not think of `calc()` between unlike units. */
const lengthGoal = (text: string, { _number: end, _unit: unit }: Quantity): CustomValue => ({
  kind: 'length',
  _mixFrom(from) {
    const start = parseQuantity(from);
    return start && (!start._number || !start._unit || start._unit === unit)
      ? templateMixer(['', unit], [start._number], [end])
      : { ...sumMixer(`${from}`, text), _end: text };
  },
});

/** What to give kit so that it gets to a value the way v3 does. */
export function goalOf(value: unknown, isTransform: boolean): unknown {
  if (typeof value !== 'string') return value;
  const color = exactChannelsOf(value.trim());
  if (color) return colorGoal(value, color);
  const quantity = isTransform && parseQuantity(value);
  return quantity && quantity._unit && isFinite(quantity._number) ? lengthGoal(value, quantity) : value;
}
