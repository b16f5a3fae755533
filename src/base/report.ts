const warned = /* @__PURE__ */ new Set<string>();
let depth = 0;

/** Names a bad parameter and the value given, once for each call into the library. */
export function warn(parameter: string, value: unknown): void {
  if (warned.has(parameter)) return;
  warned.add(parameter);
  // String() throws on objects without a prototype, so objects go to the console as they are.
  if (Object(value) === value) console.warn(`kit: unusable ${parameter}:`, value);
  else console.warn(`kit: unusable ${parameter}: ${String(value)}`);
}

const warnedOf = /* @__PURE__ */ new WeakSet<object>();

/** As `warn`, once for its owner, for a mistake that frame after frame would name again. */
export function warnOnce(owner: object, parameter: string, value: unknown): void {
  if (!warnedOf.has(owner)) warn(parameter, value);
  warnedOf.add(owner);
}

/** Marks the start of a call into the library, so that its own mistakes are named afresh. */
export function resetWarnings(): void {
  if (warned.size && !depth) warned.clear();
}

/** Runs something that makes many animations as one call, so that each mistake in it is named once. */
export function asOneCall<Result>(action: () => Result): Result {
  resetWarnings();
  depth++;
  try {
    return action();
  } finally {
    depth--;
  }
}

/** Surfaces an exception from user code without interrupting the frame. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** Calls user code. An exception is reported, and gives `undefined`. */
export function attempt<Args extends unknown[], Result>(
  action: (...args: Args) => Result,
  ...args: Args
): Result | undefined {
  try {
    return action(...args);
  } catch (error) {
    report(error);
  }
}

/** Reads a numeric parameter. Numeric strings count; anything else warns and gives the fallback. */
export function numberOr(parameter: string, value: unknown, fallback: number, min = -Infinity): number {
  if (value == null) return fallback;
  const number = typeof value === 'string' && value.trim() ? +value : value;
  if (typeof number === 'number' && number >= min) return number;
  warn(parameter, value);
  return typeof number === 'number' && number < min ? min : fallback;
}
