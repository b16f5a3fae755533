import type { DefaultsParams, Tickable } from '../animation/types.js';
import { checkFunction } from '../base/checks.js';
import { attempt, resetWarnings } from '../base/report.js';
import { context, globals, type Revertible } from '../base/settings.js';
import { within } from '../base/within.js';
import type { DOMTarget } from '../targets/types.js';
import { type CarryOn, rememberTime } from '../utils/time.js';
import { resolveRoot } from './root.js';
import type {
  ScopeCleanupCallback,
  ScopeConstructorCallback,
  ScopedCallback,
  ScopeMethod,
  ScopeParams,
} from './types.js';

/** What the `addOnce` and `keepTime` calls of one constructor left for its next run, in call order. */
interface Memory {
  _entries: (CarryOn | true)[];
  /** How many such calls the present run has made. */
  _calls: number;
}

/** Gives what is made inside it a root, defaults and media queries, and reverts it all together. */
export class Scope {
  /** The defaults of everything made inside it. */
  defaults: DefaultsParams;
  /** Where selectors are looked up. */
  root: Document | DOMTarget;
  /** The functions that `refresh` runs again. */
  constructors: ScopeConstructorCallback[] = [];
  /** The cleanup functions that those returned. */
  revertConstructors: ScopeCleanupCallback[] = [];
  /** What `refresh` and `revert` undo. */
  revertibles: Revertible[] = [];
  /** The functions that `addOnce` has run. */
  constructorsOnce: ScopeConstructorCallback[] = [];
  /** The cleanup functions that those returned. */
  revertConstructorsOnce: ScopeCleanupCallback[] = [];
  /** What only `revert` undoes. */
  revertiblesOnce: Revertible[] = [];
  /** Whether a function given to `addOnce` is running. */
  once = false;
  /** How many times `addOnce` and `keepTime` were called since the last refresh. */
  onceIndex = 0;
  /** The functions added by name. Each runs inside the scope. */
  methods: Record<string, ScopeMethod> = {};
  /** Whether each media query matched when the scope last ran. */
  matches: Record<string, boolean> = {};
  /** The media queries, by name. */
  mediaQueryLists: Record<string, MediaQueryList> = {};
  /** A place for values of your own. `revert` empties it. */
  data: Record<string, unknown> = {};
  /** One for each of `constructors`. */
  private _memories: Memory[] = [];
  /** That of the constructor that is running. */
  private _memory: Memory | undefined = undefined;

  constructor({ root, defaults, mediaQueries, reducedMotion }: ScopeParams = {}) {
    resetWarnings();
    const given = [...Object.entries(defaults ?? {}), ['reducedMotion', reducedMotion]];
    const own = given.filter(([, value]) => value !== undefined);
    this.defaults = own.length ? { ...globals.defaults, ...Object.fromEntries(own) } : globals.defaults;
    this.root = resolveRoot(root);
    for (const [name, query] of Object.entries(mediaQueries ?? {})) {
      const list = globalThis.matchMedia?.(query);
      if (list) (this.mediaQueryLists[name] = list).addEventListener('change', this);
    }
    context._scope?.register(this);
  }

  /** Has something reverted along with the scope. What kit makes inside the scope does this itself. */
  register(revertible: Revertible): void {
    (this.once ? this.revertiblesOnce : this.revertibles).push(revertible);
  }

  /** Runs a function inside the scope, once, and gives its result. */
  execute<Result>(callback: ScopedCallback<Result>): Result {
    for (const [name, list] of Object.entries(this.mediaQueryLists)) this.matches[name] = list.matches;
    return within(this, () => callback(this), this.defaults);
  }

  private _construct(callback: ScopeConstructorCallback, memory: Memory | undefined, once = false): void {
    const outer = [this._memory, this.once] as const;
    this._memory = memory;
    this.once = once;
    const cleanup = this.execute(() => attempt(callback, this));
    [this._memory, this.once] = outer;
    if (typeof cleanup === 'function')
      (once ? this.revertConstructorsOnce : this.revertConstructors).push(cleanup as ScopeCleanupCallback);
  }

  /** Newest first, so that each finds things as it left them. One that throws does not stop the rest. */
  private _undo(revertibles: Revertible[], cleanups: ScopeCleanupCallback[]): void {
    for (const revertible of revertibles.splice(0).reverse()) attempt(() => revertible.revert());
    for (const cleanup of cleanups.splice(0).reverse()) attempt(cleanup, this);
  }

  /** Reverts what the constructors and methods made, and runs the constructors again. */
  refresh(): this {
    this.onceIndex = 0;
    this.execute(() => this._undo(this.revertibles, this.revertConstructors));
    this.constructors.forEach((callback, index) => {
      this._memories[index]._calls = 0;
      this._construct(callback, this._memories[index]);
    });
    return this;
  }

  /** Adds a function to `methods`. */
  add(name: string, method: (...args: never[]) => unknown): this;
  /** Runs a function inside the scope, now and on each refresh. */
  add(constructor: ScopeConstructorCallback): this;
  add(first: string | ScopeConstructorCallback, method?: (...args: never[]) => unknown): this {
    if (!checkFunction('callback', typeof first === 'string' ? method : first)) return this;
    if (typeof first === 'string') this.methods[first] = (...args) => this.execute(() => method!(...(args as never[])));
    // A constructor added by another is added again whenever that one runs, so it is not kept.
    else if (this._memory) this._construct(first, this._memory);
    else {
      const memory: Memory = { _entries: [], _calls: 0 };
      this.constructors.push(first);
      this._memories.push(memory);
      this._construct(first, memory);
    }
    return this;
  }

  /** Runs a function inside the scope. A refresh neither reverts what it made nor runs it again. */
  addOnce(constructor: ScopeConstructorCallback): this {
    const memory = this._memory ?? { _entries: [], _calls: 0 };
    const call = memory._calls++;
    this.onceIndex++;
    if (memory._entries[call] || !checkFunction('callback', constructor)) return this;
    memory._entries[call] = true;
    this.constructorsOnce.push(constructor);
    this._construct(constructor, undefined, true);
    return this;
  }

  /** Inside a constructor, makes a timer that carries on from where that of the last run was. */
  keepTime<Made extends Tickable>(create: (scope: this) => Made): Made {
    const memory = this._memory;
    const call = memory ? memory._calls++ : 0;
    const timer = this.execute(() => create(this));
    this.onceIndex++;
    if (!memory || !timer?._startOf) return timer;
    const carryOn = memory._entries[call];
    if (typeof carryOn === 'function') carryOn(timer);
    // Registered after the timer, so it comes first when the two are reverted.
    this.register({ revert: () => (memory._entries[call] = rememberTime(timer)) });
    return timer;
  }

  /** Hears of a change in a media query. */
  handleEvent(event: Event): void {
    if (event.type === 'change') this.refresh();
  }

  /** Undoes everything made inside it, calls the cleanup functions, and forgets its constructors and methods. */
  revert(): void {
    for (const list of Object.values(this.mediaQueryLists)) list.removeEventListener('change', this);
    this._undo(this.revertibles, this.revertConstructors);
    this._undo(this.revertiblesOnce, this.revertConstructorsOnce);
    this.constructors.length = this.constructorsOnce.length = this._memories.length = this.onceIndex = 0;
    this.methods = {};
    this.matches = {};
    this.mediaQueryLists = {};
    this.data = {};
  }
}

/**
 * Makes a scope: a root, defaults and media queries for what is made inside it, and one `revert` for it all.
 * @example const scope = createScope({ root: '.menu' }).add(() => animate('li', { x: [20, 0] })); scope.revert();
 */
export const createScope = (parameters?: ScopeParams): Scope => new Scope(parameters);
