import { stagger, type StaggerFunction } from '../../stagger/stagger.js';
import { isElement, resolveTargets } from '../../targets/resolve.js';
import { get } from '../../utils/get.js';
import { set } from '../../utils/target.js';
import { parseQuantity, type Value } from '../../values/quantity.js';
import { easingOf } from './easing.js';
import { planOf } from './plan.js';
import type { Anime } from './types.js';

/** `anime.stagger`. v3 passes the number of targets where kit passes their list, and this takes either. */
export const staggerOf: Anime['stagger'] = (value, parameters = {}) => {
  const { direction, easing } = parameters;
  const valueFor = stagger(value as [Value, Value], {
    ...parameters,
    ...(direction && { reversed: direction === 'reverse' }),
    ...(easing && { ease: easingOf(easing) }),
  }) as StaggerFunction<Value>;
  return (target, index, total, ...rest: []) =>
    valueFor(target, index, typeof total === 'number' ? { length: total } : total, ...rest);
};

/** `anime.set`. */
export const setValues: Anime['set'] = (targets, properties) => {
  const plan = planOf({ ...properties, targets, duration: 0, easing: 'linear' });
  for (const part of plan._parts) set(part._targets, part._parameters);
};

/** `anime.get`. */
export const getValue: Anime['get'] = (targets, property, unit) => {
  const [target] = resolveTargets(targets);
  if (target && isElement(target) && target.hasAttribute(property) && !unit) return target.getAttribute(property)!;
  const value = get(targets, property);
  if (!target || !isElement(target)) return value;
  // A scale that is not written is the one transform that v3 gives as a number.
  if (/^scale[XYZ]?$/.test(property) && value === '1' && !target.style.transform.includes(`${property}(`)) return 1;
  const own = parseQuantity(value)?._unit;
  return unit && own && own !== unit ? parseFloat(`${get(target, property, unit)}`) : value;
};
