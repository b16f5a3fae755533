import type { AnimationParams } from '../animation/types.js';
import { isRecord } from '../base/checks.js';
import { isProperty, PLAIN } from '../base/options.js';
import { resetWarnings, warn } from '../base/report.js';
import { context, defaults, globals } from '../base/settings.js';
import { within } from '../base/within.js';
import { enqueue, type PendingWrite, valueQueue } from '../targets/flush.js';
import type { ElementPropertyName } from '../targets/property-names.js';
import { requireTargets } from '../targets/resolve.js';
import type { Fields, Target, TargetsParam } from '../targets/types.js';
import { Timer } from '../timer/timer.js';
import { set } from '../utils/target.js';
import type { Value } from '../values/quantity.js';
import { isReactive, type ReadableValue, unwrap } from './value.js';

type Bound = ReadableValue<unknown> | Value;

/** Properties, each with the reactive value that it shows, or a fixed one. */
export type BoundValues = Record<string, Bound | undefined> & { [Name in ElementPropertyName]?: Bound };

let alarm: Timer | undefined;

/** Has the engine run a frame, at whose end the queued writes are made. */
function requestFrame(): void {
  if (alarm && !alarm.paused) return;
  alarm = within(undefined, () => new Timer({ ...PLAIN, duration: globals.timeScale }), defaults).resume();
}

/** Text is shown as it is: `set` would take it for a number to mix, or `+=1` for a sum. */
const isText = (property: string): boolean => /^(textContent|innerText)$/.test(property);

/** Writes values to the properties of some targets, at the end of each frame in which they changed. */
export class Binding implements PendingWrite {
  _queued = false;
  private _changed = new Map<string, unknown>();
  private _named = new Set<string>();
  private _stops: (() => void)[] = [];
  /** Its first write, which knows what the targets held before. */
  private _first: Timer | undefined;

  constructor(
    private _targets: Target[],
    values: BoundValues,
  ) {
    for (const [property, source] of Object.entries(values)) {
      if (!isProperty(property)) {
        warn('property', property);
        continue;
      }
      this._changed.set(property, unwrap(source));
      if (isReactive(source)) this._stops.push(source._onChange((value) => this._queue(property, value)));
    }
    this._first = this._flush();
  }

  private _queue(property: string, value: unknown): void {
    this._changed.set(property, value);
    enqueue(valueQueue, this);
    requestFrame();
  }

  _flush(): Timer | undefined {
    let values: AnimationParams | undefined;
    for (const [property, value] of this._changed) {
      if (typeof value !== 'string' && !Number.isFinite(value)) this._nameOnce(property, value);
      else if (isText(property)) for (const target of this._targets) (target as Fields)[property] = value as Value;
      else (values ??= {})[property] = value as Value;
    }
    this._changed.clear();
    return values && within(undefined, () => set(this._targets, values), defaults);
  }

  private _nameOnce(property: string, value: unknown): void {
    if (this._named.has(property)) return;
    this._named.add(property);
    resetWarnings();
    warn(property, value);
  }

  /** Stops writing, and leaves the targets as they are. */
  _stop(): void {
    for (const stop of this._stops.splice(0)) stop();
    this._changed.clear();
  }

  revert(): void {
    this._stop();
    this._first?.revert();
    this._first = undefined;
  }
}

/**
 * Writes reactive values to properties: now, and once in each frame in which they change. Returns what unbinds them.
 * @example bindValues('.ball', { x, opacity: mapValue(x, [0, 200], [1, 0]) });
 */
export function bindValues(targets: TargetsParam, values: BoundValues): () => void {
  resetWarnings();
  const found = requireTargets(targets);
  if (!isRecord(values)) warn('values', values);
  const binding = new Binding(found, found.length && isRecord(values) ? values : {});
  context._scope?.register(binding);
  return () => binding._stop();
}
