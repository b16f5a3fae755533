import { supports } from '../targets/computed.js';
import { isScale, TRANSFORMS, transformUnit } from '../targets/transform-parts.js';
import { warnIfOffset } from '../targets/transform-properties.js';
import type { DOMTarget } from '../targets/types.js';
import { parseQuantity, type Value } from '../values/quantity.js';
import { type Snapshot, type Transform, transformOf, type TransformSource } from './transform.js';
import type { Writer } from '../targets/writer.js';

/** One individual transform of an element. */
export class TransformWriter implements Writer {
  _transform: Transform;
  _snapshot: Snapshot;
  private _original: string | undefined;

  constructor(
    public _element: DOMTarget,
    private _part: number,
    source: TransformSource,
  ) {
    const transform = (this._transform = transformOf(_element));
    transform._open(_part, source);
    this._snapshot = transform._snapshot;
    this._original = transform._inline(_part);
  }

  _read(): Value {
    return this._transform._get(this._part) ?? +isScale(this._part) + transformUnit(TRANSFORMS[this._part]);
  }

  _isWaiting(): boolean {
    return this._transform._waiting;
  }

  _warnIfPointless(): void {
    if (!this._transform._get(this._part)) warnIfOffset(this._element, this._part);
  }

  _unit(): string {
    const inline = this._transform._inline(this._part);
    return (inline && parseQuantity(inline)?._unit) || transformUnit(TRANSFORMS[this._part]);
  }

  _accepts(value: string): boolean {
    return supports('transform', `${TRANSFORMS[this._part]}(${value})`);
  }

  _write(value: Value): void {
    this._transform._set(this._part, `${value}`);
  }

  _restore(): void {
    this._transform._restore(this._part, this._original, this._snapshot);
  }
}
