import { drawPostponed } from '../animation/first-draw.js';
import { resetWarnings } from '../base/report.js';
import { globals } from '../base/settings.js';
import { round } from '../math/number.js';
import { isElement, requireTargets, resolveTargets } from '../targets/resolve.js';
import type { Fields } from '../targets/types.js';
import { isForbidden } from '../base/options.js';
import { propertyOf } from '../targets/properties.js';
import { readValue, writerFor } from '../writers/choose-writer.js';
import type { DOMTargetsParam, Target, TargetOf, TargetsParam } from '../targets/types.js';
import { isMath } from '../values/sum.js';
import { parseQuantity, type Value } from '../values/quantity.js';
import { convertUnit } from './convert-unit.js';

/** The distinct targets of any way of naming them. */
export function get<Targets extends TargetsParam>(targets: Targets): TargetOf<Targets>[];
/**
 * A property of the first element; converted, if a unit is given.
 * @example const width = utils.get('.card', 'width', 'rem');
 */
export function get(targets: DOMTargetsParam, propertyName: string, unit?: string): string;
/** A property of the first target as a number, without its unit. */
export function get(targets: TargetsParam, propertyName: string, unit: false): number;
/** A property of the first target. */
export function get(targets: TargetsParam, propertyName: string, unit?: string | boolean): Value;
export function get(
  targets: TargetsParam,
  propertyName?: string,
  unit?: string | boolean,
): Target[] | Value | undefined {
  if (propertyName === undefined) return resolveTargets(targets);
  resetWarnings();
  const [target] = requireTargets(targets);
  if (!target || isForbidden(propertyName)) return;
  drawPostponed();
  const property = propertyOf(target, propertyName);
  const writer = writerFor(target, property);
  const read = (writer ? writer._read() : (target as Fields)[property]) ?? 0;
  const value = read === 'auto' && writer?._css ? '0' : read;
  const quantity = typeof value === 'number' || typeof value === 'string' ? parseQuantity(value) : undefined;
  if (unit === undefined || unit === true || !(quantity || (typeof value === 'string' && isMath(value)))) return value;
  if (quantity && !unit) return quantity._number;
  const converts = isElement(target) && quantity?._unit !== unit && quantity?._unit !== '';
  const goal = unit || writer?._unit?.() || 'px';
  const number = round(
    converts ? convertUnit(target, property, `${value}`, goal) : (quantity?._number ?? 0),
    globals.precision,
  );
  return unit ? number + unit : number;
}

/** The present value of a property by any of its names, as it was written. */
export function currentValue(target: Target, name: string): Value {
  const property = propertyOf(target, name);
  return readValue(target, property, writerFor(target, property));
}
