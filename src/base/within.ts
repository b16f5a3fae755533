import { context, globals, type ScopeContext } from './settings.js';

/** Runs a function in a scope, or in none, and with these defaults in force. */
export function within<Result>(
  scope: ScopeContext | undefined,
  action: () => Result,
  defaults = globals.defaults,
): Result {
  const outerScope = context._scope;
  const outerDefaults = globals.defaults;
  context._scope = scope;
  globals.defaults = defaults;
  try {
    return action();
  } finally {
    context._scope = outerScope;
    globals.defaults = outerDefaults;
  }
}
