import { attempt, warn } from '../../base/report.js';
import { camelCase, supports } from '../../targets/computed.js';
import { isTransformPart } from '../../targets/properties.js';
import { isForbidden } from '../../base/options.js';
import { TRANSFORMS, transformUnit } from '../../targets/transform-parts.js';
import type { DOMTarget } from '../../targets/types.js';
import { parseQuantity, type Value } from '../../values/quantity.js';
import type { Dialect } from './dialect.js';
import { easingOf, isEasing } from './easings.js';
import { normalizationOf } from './normalizations.js';
import type { VelocityEasingFn, VelocityOptions, VelocityProperties } from './types.js';

/** An element, and its place among those of its call. */
export interface Place {
  element: DOMTarget;
  elements: DOMTarget[];
  _index: number;
  _dialect?: Dialect;
  options?: VelocityOptions;
}

/** One property's way, in values that kit understands. */
export interface Tween {
  _to: Value;
  _from?: Value;
  _easing?: VelocityEasingFn;
  /** What is animated in the element's place. */
  _standIn?: object;
  /** Whether each pass of a loop goes the same way, as a spinner's does. */
  _restarts?: boolean;
}

/** Tweens by property. */
export type Tweens = Map<string, Tween>;

/** Whether a name means something on an element. kit would otherwise make an attribute of a misspelling. */
const isKnown = (element: DOMTarget, name: string): boolean =>
  name.startsWith('--') ||
  isTransformPart(name) ||
  camelCase(name) in element.style ||
  name in element ||
  'ownerSVGElement' in element ||
  element.hasAttribute(name) ||
  !!normalizationOf(element, name);

/** In Velocity a bare number has the property's usual unit, whatever the unit of the start value. */
function unitOf(element: DOMTarget, name: string): string {
  const normalization = normalizationOf(element, name);
  if (normalization) return normalization._unit;
  if (TRANSFORMS.includes(name)) return transformUnit(name);
  const isLength = !('ownerSVGElement' in element) && !supports(name, '1') && supports(name, '1px');
  return isLength ? 'px' : '';
}

/** Gives a number its unit, and turns division, which kit lacks, into multiplication. */
function valueOf(given: unknown, unit: string): Value {
  if (typeof given !== 'string') return (unit && Number.isFinite(given) ? given + unit : (given ?? NaN)) as Value;
  const [, operator = '', operand] = /^\s*(?:([*/]|[-+](?==))=?)?([^]*)/.exec(given)!;
  const quantity = parseQuantity(operand);
  if (!quantity) return given;
  const { _number: number, _unit: own } = quantity;
  if (operator === '*' || operator === '/') return `*=${operator === '*' ? number : 1 / number}`;
  return `${operator && `${operator}=`}${number}${own || unit}`;
}

/** Calls a value function for an element. Anything else is returned as it is. */
export const resolve = (given: unknown, { element, elements, _index: index }: Place): unknown =>
  typeof given === 'function' ? attempt(() => given.call(element, index, elements.length, elements)) : given;

function tweenOf(place: Place, name: string, given: unknown): Tween {
  const value = resolve(given, place);
  const [goal, second, third] = Array.isArray(value) ? value : [value];
  const hasEasing = third != null || isEasing(second);
  const start = hasEasing ? third : second;
  const unit = unitOf(place.element, name);
  return {
    _to: valueOf(resolve(goal, place), unit),
    _from: start == null ? undefined : valueOf(resolve(start, place), unit),
    _easing: hasEasing && second != null ? easingOf(second) : undefined,
  };
}

/** Reads a map of properties for one element. */
export function tweensOf(place: Place, properties: VelocityProperties | undefined): Tweens {
  const tweens: Tweens = new Map();
  for (const [given, value] of Object.entries(properties ?? {})) {
    const name = given === 'transformPerspective' ? 'perspective' : given;
    if (isForbidden(name)) continue;
    if (isKnown(place.element, name)) tweens.set(name, tweenOf(place, name, value));
    else warn('property', name);
  }
  place._dialect?._refine?.(tweens, place);
  return tweens;
}
