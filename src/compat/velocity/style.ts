import { isRecord } from '../../base/checks.js';
import { attempt, warn } from '../../base/report.js';
import { camelCase, kebabCase } from '../../targets/computed.js';
import { currentValue } from '../../utils/get.js';
import type { Fields } from '../../targets/types.js';
import { isForbidden } from '../../base/options.js';
import { TRANSFORMS } from '../../targets/transform-parts.js';
import type { DOMTarget } from '../../targets/types.js';
import { set } from '../../utils/target.js';
import type { Dialect } from './dialect.js';
import { easingOf } from './easings.js';
import { keyframesOf, show, soughtAnimation, targetsFor, tweenMotion } from './motion.js';
import { normalizationOf } from './normalizations.js';
import type { VelocityProperties } from './types.js';
import { type Place, resolve, type Tweens, tweensOf } from './values.js';

const isStyle = (element: DOMTarget, name: string): boolean =>
  !TRANSFORMS.includes(name) && (name.startsWith('--') || camelCase(name) in element.style);

/** Whether a name is a plain property of an HTML element, such as `textContent`, which takes any value as it is. */
const isField = (element: DOMTarget, name: string): boolean =>
  name in element && !isStyle(element, name) && !normalizationOf(element, name) && !('ownerSVGElement' in element);

const placesOf = (elements: DOMTarget[], dialect?: Dialect): Place[] =>
  elements.map((element, index) => ({ element, elements, _index: index, _dialect: dialect }));

function readOne(element: DOMTarget, name: string): unknown {
  const normalization = normalizationOf(element, name);
  if (normalization) return attempt(normalization._access, element);
  if (isForbidden(name)) return;
  if (isField(element, name)) return (element as unknown as Fields)[name];
  const computed = isStyle(element, name) && !/^[xy]$/.test(name) && !element.hasAttribute(name);
  return computed ? getComputedStyle(element).getPropertyValue(kebabCase(name)) : currentValue(element, name);
}

/** Reads a property, or a list of them as a map. Several elements give a list of answers. */
export function readStyle(elements: DOMTarget[], names: string | string[]): unknown {
  const answers = elements.map((element) =>
    typeof names === 'string'
      ? readOne(element, names)
      : Object.fromEntries(names.map((name) => [name, readOne(element, name)])),
  );
  return answers.length > 1 ? answers : answers[0];
}

/** Writes a map of properties, or one property and its value, at once. */
export function writeStyle(elements: DOMTarget[], [first, second]: unknown[], dialect: Dialect): void {
  const values = typeof first === 'string' ? { [first]: second } : first;
  if (!isRecord(values)) return warn('properties', first);
  for (const place of placesOf(elements, dialect)) {
    const { element } = place;
    const styles: VelocityProperties = {};
    for (const [name, value] of Object.entries(values)) {
      if (isForbidden(name)) continue;
      if (!isField(element, name)) styles[name] = value as never;
      else if (!attempt(() => Reflect.set(element, name, resolve(value, place)))) warn('property', name);
    }
    const tweens = tweensOf(place, styles);
    for (const [target, names] of targetsFor(element, [tweens])) set(target, keyframesOf(tweens, names));
  }
}

/** A caller of `'tween'` waits for an answer, so what is unusable throws, as it does in Velocity. */
function progressOf(given: unknown): number {
  if (typeof given === 'number' && given >= 0 && given <= 1) return given;
  throw new RangeError(`kit: 'tween' takes a progress from 0 to 1, not ${String(given)}`);
}

/** Shows elements as they would be part of the way through an animation. */
export function showTween(elements: DOMTarget[], [properties, progress, easing = 'linear']: unknown[]): void {
  const ease = easingOf(easing);
  const motions = placesOf(elements).map((place) =>
    tweenMotion(place.element, tweensOf(place, properties as VelocityProperties), () => ease),
  );
  for (const motion of motions) show(motion, progressOf(progress));
}

/** Mixes on a plain object, so that the element is left alone. */
function valuesAt(element: DOMTarget, tweens: Tweens, progress: number, easing: unknown): Record<string, string> {
  const values: Fields = {};
  for (const [target, names] of targetsFor(element, [tweens])) {
    for (const name of names) values[name] = tweens.get(name)!._from ?? currentValue(target, name);
  }
  const ease = easingOf(easing ?? 'linear');
  const keyframes = keyframesOf(tweens, [...tweens.keys()], () => ease);
  show({ _players: [soughtAnimation(values, { ...keyframes, reducedMotion: 'never' })] }, progress);
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, `${value}`]));
}

/** The values that a map of properties, or one property, would have part of the way through an animation. */
export function computeTween(elements: DOMTarget[], [progress, first, second, third]: unknown[]): unknown {
  const single = typeof first === 'string';
  const share = progressOf(progress);
  if (!single && !isRecord(first))
    throw new TypeError(`kit: 'tween' takes a property or a map of them, not ${String(first)}`);
  if (elements.length > 1) throw new RangeError(`kit: 'tween' takes one element, not ${elements.length}`);
  const [place] = placesOf(elements.length ? elements : [document.createElement('div')]);
  const tweens = tweensOf(place, (single ? { [first]: second } : first) as VelocityProperties);
  const values = valuesAt(place.element, tweens, share, single ? third : second);
  return single ? Object.values(values)[0] : values;
}
