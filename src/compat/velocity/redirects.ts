import { attempt } from '../../base/report.js';
import type { DOMTarget } from '../../targets/types.js';
import type { Command } from './call.js';
import type { Dispatch } from './dialect.js';
import { millisecondsOr } from './options.js';
import type { VelocityOptions, VelocityRedirect } from './types.js';
import { resolve } from './values.js';

/** The `Redirects` of a version: what programs put there, and a function for each name that has a command. */
export function viewOfRedirects(
  own: Record<string, VelocityRedirect>,
  dispatch: Dispatch,
  commandFor: (name: string) => Command | undefined,
): Record<string, VelocityRedirect> {
  const redirectFor = (name: string | symbol): VelocityRedirect | undefined => {
    const command = typeof name === 'string' && commandFor(name);
    if (!command) return;
    return (element, options, index = 0, total = 1, elements = [element], promise) => {
      const isLast = index === total - 1;
      // The command itself is passed on, since a program may put a wrapper of this function under the same name.
      dispatch(element, command, {
        ...options,
        stagger: 0,
        begin: index ? undefined : (_, run) => options?.begin?.call(elements, elements, run),
        complete(_, run) {
          if (!isLast) return;
          promise?.resolver(elements);
          options?.complete?.call(elements, elements, run);
        },
      } satisfies VelocityOptions);
    };
  };
  return new Proxy(own, {
    get: (_, name) => Reflect.get(own, name) ?? redirectFor(name),
    has: (_, name) => name in own || !!redirectFor(name),
  });
}

/** Calls a program's redirect for each element. Gives the promise that it is to settle. */
export function callRedirect(
  redirect: VelocityRedirect,
  elements: DOMTarget[],
  options: VelocityOptions,
): Promise<DOMTarget[]> {
  const settlers = {} as NonNullable<Parameters<VelocityRedirect>[5]>;
  settlers.promise = new Promise((resolver, rejecter) => Object.assign(settlers, { resolver, rejecter }));
  const ordered = options.backwards ? [...elements].reverse() : elements;
  ordered.forEach((element, index) => {
    const { stagger } = options;
    const wait = millisecondsOr('stagger', resolve(stagger, { element, elements, _index: index }), 0);
    const delay = millisecondsOr('delay', options.delay, 0) + wait * (typeof stagger === 'function' ? 1 : index);
    const own = stagger ? { ...options, delay } : { ...options };
    attempt(() => redirect.call(element, element, own, index, ordered.length, ordered, settlers));
  });
  return settlers.promise;
}
