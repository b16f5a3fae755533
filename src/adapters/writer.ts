import { attempt } from '../base/report.js';
import type { Writer } from '../targets/writer.js';
import type { Target } from '../targets/types.js';
import type { Mixer } from '../values/mixer.js';
import { parseQuantity, type Value } from '../values/quantity.js';
import { numbersOf } from './numbers.js';
import type { AdapterTween, TargetAdapterEntry } from './types.js';

const NO_NUMBERS: number[] = [];

/** A property that an adapter reads and writes. It is also the `tween` that the setter is given. */
export class AdapterWriter implements Writer, AdapterTween {
  _numbers = NO_NUMBERS;
  private _original: Value | (() => void);

  constructor(
    public target: Target,
    public property: string,
    private _entry: TargetAdapterEntry,
  ) {
    this._original = _entry._save?.(target) ?? this._read();
  }

  _read(): Value {
    const value = attempt(() => this._entry.get(this.target));
    // A boolean stays one, as that of a plain object does: `utils.get` gives it, and a tween counts it as 0 or 1.
    return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value) ? (value as Value) : 0;
  }

  _write(value: Value, _forced?: boolean, mixer?: Mixer): void {
    let given: Value | undefined = value;
    if (typeof value === 'string') {
      const quantity = mixer?._shape === 'color' ? undefined : parseQuantity(value);
      this._numbers = quantity ? NO_NUMBERS : numbersOf(value, mixer);
      given = quantity?._number ?? (this._numbers.length ? undefined : value);
    }
    this._entry.set(this.target, given as number, this);
  }

  _restore(): void {
    const original = this._original;
    attempt(
      typeof original === 'function'
        ? original
        : () => this._write(typeof original === 'boolean' ? +original : original),
    );
  }
}
