import type { TweenKeyValue } from '../animation/types.js';
import { parseQuantity, type Value } from '../values/quantity.js';

/** A value of a relative effect, built on the element's own. No value at all is the element's own. */
function buildOn(own: string, name: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((each) => buildOn(own, name, each));
  if (value === undefined) return own;
  const amount = typeof value === 'number' || typeof value === 'string' ? parseQuantity(value) : undefined;
  const base = parseQuantity(own);
  if (!amount) return value;
  if (!/^([xyz]$|translate|rotate|skew)/.test(name)) {
    if (amount._unit) return value;
    return base ? base._number * amount._number + base._unit : own;
  }
  const unit = amount._unit || (/^(rotate|skew)/.test(name) ? 'deg' : 'px');
  if (base && (base._unit === unit || !base._number)) return base._number + amount._number + unit;
  return `calc(${own} + ${amount._number}${unit})`;
}

/** The keyframes of one property of a relative effect, as absolute values. */
export const absoluteKeyframes = (keyframes: TweenKeyValue[], name: string, own: string): TweenKeyValue[] =>
  keyframes.map((keyframe, index) => ({
    ...keyframe,
    from: index ? undefined : (buildOn(own, name, keyframe.from) as Value),
    to: buildOn(own, name, keyframe.to) as Value,
  }));
