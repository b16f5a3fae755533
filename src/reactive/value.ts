import { checkFunction } from '../base/checks.js';
import { attempt, resetWarnings, warn } from '../base/report.js';
import { context, noop } from '../base/settings.js';
import { engineTime } from '../reader/index.js';

/** A value that has not changed for this many milliseconds is at rest. */
const STILL = 100;

export const tracking = {
  /** While a derived value is worked out, the values that it reads, with what they held. */
  _reads: undefined as Map<ReadableValue<unknown>, unknown> | undefined,
  /** Counts the changes of all values, so that a derived one can tell at a glance that it is up to date. */
  _revision: 0,
};

/** A value that can be read and followed. */
export abstract class ReadableValue<Held = number> {
  _held!: Held;
  private _watchers = new Set<() => void>();
  private _time = engineTime();
  private _previous: unknown = undefined;
  private _previousTime = 0;

  /** What it holds. Inside `mapValue(() => …)`, reading it makes it a source. */
  get(): Held {
    const held = this._peek();
    tracking._reads?.set(this, held);
    return held;
  }

  /** The same as `get()`. */
  get value(): Held {
    return this.get();
  }

  /** How fast its number is changing, in units a second. At rest, and for what is not a number, 0. */
  get velocity(): number {
    const distance = parseFloat(this.get() as string) - parseFloat(this._previous as string);
    const velocity = (distance * 1000) / (this._time - this._previousTime);
    return engineTime() - this._time < STILL && isFinite(velocity) ? velocity : 0;
  }

  /** Calls a listener with the value now, and after each change. Returns what stops that, as a Svelte store does. */
  subscribe(listener: (value: Held) => unknown): () => void {
    if (!checkFunction('listener', listener)) return noop;
    const revert = this._onChange(listener);
    context._scope?.register({ revert });
    attempt(listener, this._peek());
    return revert;
  }

  /** What it holds, without becoming a source. */
  _peek(): Held {
    return this._held;
  }

  /** Calls a listener after each change. */
  _onChange(listener: (value: Held) => unknown): () => void {
    let last = this._peek();
    const watcher = (): void => {
      const held = this._peek();
      if (!Object.is(held, last)) attempt(listener, (last = held));
    };
    this._watchers.add(watcher);
    if (this._watchers.size === 1) this._setWatched(true);
    return () => void (this._watchers.delete(watcher) && !this._watchers.size && this._setWatched(false));
  }

  /** Told when it gets its first listener, and loses its last. */
  _setWatched(_watched: boolean): void {}

  /** Holds a new value, and notes when, for `velocity`. */
  _store(held: Held): void {
    const time = engineTime();
    if (time !== this._time) {
      this._previous = this._held;
      this._previousTime = this._time;
      this._time = time;
    }
    this._held = held;
  }

  /** Holds a new value, and tells those who follow it. */
  _change(held: Held): void {
    if (Object.is(held, this._held)) return;
    this._store(held);
    tracking._revision++;
    this._notify();
  }

  _notify(): void {
    for (const watcher of [...this._watchers]) if (this._watchers.has(watcher)) watcher();
  }
}

/** A value that can also be set, and animated as `animate(it, { value: 100 })`. */
export class ReactiveValue<Held = number> extends ReadableValue<Held> {
  private _refusing = false;

  constructor(initial: Held) {
    super();
    this._held = initial;
  }

  /** Replaces what it holds. `NaN` is refused. */
  set(value: Held): void {
    const refuses = Number.isNaN(value);
    if (!refuses) this._change(value);
    else if (!this._refusing) {
      resetWarnings();
      warn('value', value);
    }
    this._refusing = refuses;
  }

  /** The same as `get()` and `set()`. */
  override get value(): Held {
    return this.get();
  }
  override set value(value: Held) {
    this.set(value);
  }
}

/** Whether something is a reactive value. */
export const isReactive = (given: unknown): given is ReadableValue<unknown> => given instanceof ReadableValue;

/** What a reactive value holds, or anything else as it is. */
export const unwrap = (given: unknown): unknown => (isReactive(given) ? given._peek() : given);

/**
 * Makes a value that others can follow.
 * @example const count = createValue(0); count.subscribe(console.log); animate(count, { value: 100 });
 */
export const createValue = <Held = number>(initial: Held): ReactiveValue<Held> => new ReactiveValue(initial);
