import { context, globals, noop } from '../base/settings.js';
import { within } from '../base/within.js';

/** Runs a function in the surroundings that were noted. */
export type Within = <Result>(action: () => Result) => Result;

/**
 * Notes the root and defaults of the present scope, if there is one, so that what is started later still has them.
 * The scope is not told of each animation: controls revert their own, and its list would only grow.
 */
export function noteSurroundings(): Within {
  const scope = context._scope && { root: context._scope.root, register: noop };
  const { defaults } = globals;
  return (action) => (scope ? within(scope, action, defaults) : action());
}
