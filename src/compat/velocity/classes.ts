import { asOneCall, resetWarnings, warn } from '../../base/report.js';
import { noop } from '../../base/settings.js';
import { resolveTargets } from '../../targets/resolve.js';
import type { DOMTarget } from '../../targets/types.js';
import { elementsOf } from './arguments.js';
import type { Dispatch } from './dialect.js';
import type { VelocityElements, VelocityOptions } from './types.js';

function playClassesOf(dispatch: Dispatch, element: DOMTarget, options: VelocityOptions): unknown {
  const classes = ` ${[...element.classList].join(' ')} `;
  const [, group, name] = / velocity-(transition|callout)-(\S+)/.exec(classes) ?? [];
  const duration = / velocity-duration-(\d+) /.exec(classes)?.[1];
  if (name) return dispatch(element, `${group}.${name}`, duration ? { ...options, duration: +duration } : options);
}

/** Plays the effect that each element's classes name. Resolves with the elements when all have ended. */
export async function playClasses(
  dispatch: Dispatch,
  source: VelocityElements | string,
  options: VelocityOptions = {},
): Promise<DOMTarget[]> {
  const elements = elementsOf(typeof source === 'string' ? resolveTargets(source) : source);
  resetWarnings();
  if (!elements.length) warn('elements', source);
  const calls = asOneCall(() => elements.map((element) => playClassesOf(dispatch, element, options)));
  await Promise.all(calls.map((call) => Promise.resolve(call).catch(noop)));
  return elements;
}
