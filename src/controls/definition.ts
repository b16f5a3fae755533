import { isProperty } from '../base/options.js';
import type { AnimationParams } from '../animation/types.js';
import { isObject } from '../base/checks.js';
import { warn } from '../base/report.js';
import type { ControlsDefinition, ControlsValues } from './types.js';

/** The entry of a name. What objects inherit, such as `constructor`, is not an entry. */
export const entryOf = <Entry>(entries: Record<string, Entry> | undefined, name: string): Entry | undefined =>
  entries && Object.hasOwn(entries, name) ? entries[name] : undefined;

function flatten(values: ControlsValues): AnimationParams {
  const { transition, ...rest } = values;
  // As text, it is the CSS property.
  return (isObject(transition) ? { ...rest, ...transition } : values) as AnimationParams;
}

/** The parameters of `animate` that a definition stands for. An unusable part warns and is left out. */
export function parametersOf(
  definition: ControlsDefinition,
  variants?: Record<string, ControlsValues>,
): AnimationParams {
  let parameters: AnimationParams = {};
  for (const part of [definition].flat()) {
    const values = typeof part === 'string' ? entryOf(variants, part) : part;
    if (isObject(values)) parameters = { ...parameters, ...flatten(values) };
    else warn(typeof part === 'string' ? 'variant' : 'values', part);
  }
  return parameters;
}

/** The value that a property ends on: the last of its keyframes. */
function goalOf(given: unknown): unknown {
  if (Array.isArray(given)) return given.map(goalOf).findLast((goal) => goal !== undefined);
  return isObject(given) && !('kind' in given) ? goalOf((given as { to?: unknown }).to) : given;
}

/** The properties among parameters, as given, without the options. */
export const valuesOf = (parameters: object): AnimationParams =>
  Object.fromEntries(Object.entries(parameters).filter(([name]) => isProperty(name)));

/** The properties that parameters animate, also through `keyframes`, each with the value it ends on. */
export function goalsOf(parameters: AnimationParams): Record<string, unknown> {
  // Indexes and percentages both sort as numbers.
  const frames = Object.entries(parameters.keyframes ?? {}).sort(([a], [b]) => parseFloat(a) - parseFloat(b));
  const values = [parameters, ...frames.map(([, frame]) => frame ?? {})].flatMap((each) =>
    Object.entries(valuesOf(each)),
  );
  return Object.fromEntries(values.map(([name, given]) => [name, goalOf(given)]));
}
