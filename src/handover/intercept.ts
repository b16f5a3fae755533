// A timer that is handed over gets a prototype between itself and its class, so that no other timer pays for it.
import type { Timer } from '../timer/timer.js';
import type { Outcome } from '../timer/types.js';

/** What a call does to the motion that a timer describes. */
export const enum Change {
  /** It only moves or stops the playhead. */
  None,
  /** It changes what is shown at a time. */
  Motion,
  /** The same, and more such calls are likely to follow. */
  Children,
}

/** Hears what is done to a timer. */
export interface Listener {
  _timer: Timer;
  /** Something is about to be read. */
  _catchUp(): void;
  _control<Result>(action: () => Result, change: Change): Result;
  /** The engine offers it a frame. */
  _frame(): void;
  /** Its run ends, and is about to call back. */
  _ending(outcome: Outcome): void;
}

type ListenerOf = (timer: Timer) => Listener | undefined;
type Method = (this: Timer, ...args: unknown[]) => unknown;

/** The fields of a timer that change as it plays, or that say what it needs frames for. */
const FIELDS = /^(on[A-Z]|muted$|backwards$)/;

const changeOf = (name: string): Change =>
  /^(add|set|call|sync|remove)$/.test(name)
    ? Change.Children
    : /^(init|reset|refresh|stretch|revert|muted|fps)$/.test(name)
      ? Change.Motion
      : Change.None;

/** A property whose uses are heard. */
function heard(name: string, { get, set, value }: PropertyDescriptor, listenerOf: ListenerOf): PropertyDescriptor {
  const change = changeOf(name);
  const asControl = (method: Method): Method =>
    function (...args) {
      const listener = listenerOf(this);
      return listener ? listener._control(() => method.apply(this, args), change) : method.apply(this, args);
    };
  if (!get) return { value: asControl(value), writable: true, configurable: true };
  return {
    configurable: true,
    get(this: Timer): unknown {
      listenerOf(this)?._catchUp();
      return get.call(this);
    },
    // The core sets `backwards` in every frame, which is no control.
    set: name === 'backwards' ? set : set && asControl(set as Method),
  };
}

/** The intercepting prototype of each class, and of itself. */
const prototypes = /* @__PURE__ */ new WeakMap<object, Timer>();

function createPrototype(original: Timer, listenerOf: ListenerOf): Timer {
  const prototype: Timer = Object.create(original);
  for (let level = original; level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (!/^(_|constructor$|parent$|then$)/.test(name) && !Object.hasOwn(prototype, name))
        Object.defineProperty(prototype, name, heard(name, descriptor, listenerOf));
    }
  }
  prototype._tick = function () {
    const listener = listenerOf(this);
    if (listener) listener._frame();
    else original._tick.call(this);
  };
  prototype._finish = function (outcome, callback) {
    const listener = listenerOf(this);
    if (listener?._timer === this) listener._ending(outcome);
    original._finish.call(this, outcome, callback);
  };
  prototypes.set(original, prototype).set(prototype, prototype);
  return prototype;
}

/** Makes every public use of a timer known to its listener, while it has one. */
export function intercept(timer: Timer, listenerOf: ListenerOf): void {
  const original = Object.getPrototypeOf(timer);
  Object.setPrototypeOf(timer, prototypes.get(original) ?? createPrototype(original, listenerOf));
  // A timeline's own children are only ever seen in their callbacks.
  for (const [name, field] of timer._parent ? [] : Object.entries(Object.getOwnPropertyDescriptors(timer))) {
    if (field.get || !FIELDS.test(name)) continue;
    const accessors = { get: () => field.value, set: (value: unknown) => void (field.value = value) };
    Object.defineProperty(timer, name, heard(name, accessors, listenerOf));
  }
}

/** Gives an intercepted timer a frame, as the engine would have. */
export function tickPlainly(timer: Timer): void {
  (Object.getPrototypeOf(Object.getPrototypeOf(timer)) as Timer)._tick.call(timer);
}
