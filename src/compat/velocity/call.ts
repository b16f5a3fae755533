import { attempt } from '../../base/report.js';
import { context } from '../../base/settings.js';
import { dragFactor } from '../../effects/drag.js';
import type { DOMTarget } from '../../targets/types.js';
import type { Dialect } from './dialect.js';
import type { QueueHost } from './host-queue.js';
import type { Play } from './motion.js';
import { mergeOptions, type Settings, millisecondsOr } from './options.js';
import { end, enqueue, isDue } from './queues.js';
import { Run } from './run.js';
import type { VelocityOptions } from './types.js';
import { resolve } from './values.js';

/** What a call plays: a map of properties, a sequence, an effect or a command. */
export interface Command {
  _play: Play;
  /** Its own defaults, which come before Velocity's. */
  _defaults?: VelocityOptions;
  /** Whether it brings elements into view. */
  _entrance?: boolean;
  /** Whether it is a map of properties, rather than something named. */
  _isMap?: boolean;
}

/** One call of Velocity: a run for each element, and the callbacks and promise that they share. */
export class Call {
  _runs: Run[];
  /** How many runs are still behind others in their queues. */
  _waiting: number;
  /** Resolves when the last run ends, however it ends. */
  _promise: Promise<DOMTarget[]>;
  private _resolve!: (elements: DOMTarget[]) => void;
  private _unfinished: number;
  private _begun = false;

  constructor(
    public _elements: DOMTarget[],
    public _command: Command,
    given: VelocityOptions,
    public _dialect: Dialect,
    public _host: QueueHost | undefined,
  ) {
    const instant = _dialect._mock === true ? { duration: 0, delay: 0, stagger: 0 } : {};
    const merged = mergeOptions(_dialect._defaults, _command._defaults ?? {}, given, instant);
    const settings = _dialect._restate?.(merged, _command) ?? merged;
    this._promise = new Promise((resolve) => (this._resolve = resolve));
    this._waiting = this._unfinished = _elements.length;
    this._runs = _elements.map((_, index) => this._createRun(index, settings));
    this._runs.forEach(enqueue);
    context._scope?.register(this);
    const [first] = this._runs;
    if (_dialect._beginsAtOnce && isDue(first) && !settings.delay) this._begin(first);
  }

  private _createRun(index: number, settings: Settings): Run {
    const { stagger, drag, backwards, duration } = settings;
    const elements = this._elements;
    const element = elements[index];
    const turn = backwards ? elements.length - 1 - index : index;
    const wait = millisecondsOr('stagger', resolve(stagger, { element, elements, _index: turn }), 0);
    const options = { ...settings, duration: drag ? duration * dragFactor(turn, elements.length) : duration };
    return new Run(this, element, index, options, typeof stagger === 'function' ? wait : wait * turn);
  }

  private _notify(name: 'begin' | 'complete', run: Run): void {
    attempt(() => run.options[name]?.call(this._elements, this._elements, run));
  }

  /** Told when a run is about to start. */
  _begin(run: Run): void {
    if (this._begun) return;
    this._begun = true;
    this._notify('begin', run);
  }

  /** Told when a run has ended. */
  _end(run: Run, completed: boolean): void {
    if (--this._unfinished) return;
    if (completed) this._notify('complete', run);
    this._resolve(this._elements);
  }

  /** Stops it and undoes what it wrote, for the scope it was made in. */
  revert(): void {
    for (const run of this._runs) {
      end(run, false);
      run._motion?._players.forEach((player) => player.revert());
    }
  }
}
