import { report } from '../base/report.js';
import { ReadableValue, tracking } from './value.js';

/**
 * A value that is worked out from others when it is read, so it never shows a mix of old and new. Its sources know of
 * it only while something listens to it, so it needs no cleaning up.
 */
export class DerivedValue<Held> extends ReadableValue<Held> {
  private _sources: Map<ReadableValue<unknown>, unknown> | undefined = undefined;
  private _checked = -1;
  /** While it has listeners, what stops following each source. */
  private _stops: Map<ReadableValue<unknown>, () => void> | undefined = undefined;

  constructor(private _compute: () => Held) {
    super();
  }

  override _peek(): Held {
    if (this._checked === tracking._revision) return this._held;
    // Noted first, so that a value which reads itself gets what it last held.
    this._checked = tracking._revision;
    if (!this._sources || [...this._sources].some(([source, seen]) => !Object.is(source._peek(), seen))) this._update();
    return this._held;
  }

  private _update(): void {
    const outer = tracking._reads;
    const sources = (this._sources = tracking._reads = new Map());
    try {
      const held = this._compute();
      if (!Object.is(held, this._held)) this._store(held);
    } catch (error) {
      report(error);
    }
    tracking._reads = outer;
    sources.delete(this);
    this._followSources();
  }

  /** Works it out anew, for a function that reads more than reactive values. */
  _refresh(): void {
    const before = this._held;
    this._update();
    if (Object.is(before, this._held)) return;
    tracking._revision++;
    this._notify();
  }

  private _followSources(): void {
    const { _stops: stops, _sources: sources } = this;
    if (!stops) return;
    for (const [source, stop] of stops) if (!sources!.has(source) && stops.delete(source)) stop();
    for (const source of sources!.keys())
      if (!stops.has(source))
        stops.set(
          source,
          source._onChange(() => this._notify()),
        );
  }

  override _setWatched(watched: boolean): void {
    this._stops?.forEach((stop) => stop());
    this._stops = watched ? new Map() : undefined;
    this._followSources();
  }
}
