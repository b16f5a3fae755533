import { memo } from '../base/memo.js';
import { parseQuantity, type Value } from '../values/quantity.js';
import { computed, supports } from './computed.js';
import { enqueue, type PendingWrite, transformQueue } from './flush.js';
import { decompose } from './matrix.js';
import { restoreStyle } from './style-slot.js';
import {
  adoptSynonym,
  layoutOf,
  parseTransform,
  printTransform,
  type TransformLayout,
  type TransformParts,
  TRANSFORMS,
  transformUnit,
} from './transform-parts.js';
import type { DOMTarget, Slot } from './types.js';

/** An element's parts and `style` attribute at some moment. */
interface Snapshot {
  _parts: TransformParts;
  _attribute: string | null;
}

/** An element's `transform`, shared by every tween that feeds a part of it. */
class Transform implements PendingWrite {
  _queued = false;
  _parts: TransformParts = [];
  /** Dropped when a part comes or goes. */
  _layout?: TransformLayout;
  /** The order of the parts that came from a stylesheet. */
  private _order: number[] = [];
  /** How kit first found it, and how it last did. */
  private _first?: Snapshot;
  _latest!: Snapshot;
  /** What a restore in this frame may have brought it back to. */
  private _restoring?: Snapshot;
  /** The inline text for which the parts are known to be right; dropped by a write. */
  private _seen?: string;

  private _style: CSSStyleDeclaration;

  constructor(private _element: DOMTarget) {
    this._style = _element.style;
  }

  /** Catches up with the element, whose style anyone may have changed. `base` stands in for a stylesheet's transform. */
  _load(base?: string): void {
    if (this._queued) return;
    const inline = this._style.transform;
    if (inline === this._seen) return;
    const given = inline || base || computed(this._element, 'transform');
    this._parts = inline
      ? parseTransform(inline)
      : parseTransform(given.startsWith('matrix') ? decompose(given) : given, (this._order = []));
    this._latest = { _parts: this._parts.slice(), _attribute: this._element.getAttribute('style') };
    if (!inline || !this._first) this._first = this._latest;
    this._layout = undefined;
    this._seen = inline || (base && '');
  }

  /** A part as it is now, under the name it is about to be animated by. */
  _open(index: number): string | undefined {
    if (this._order.length && !this._parts[index]) {
      for (const { _parts: parts } of [this._first!, this._latest]) adoptSynonym(parts, index, this._order.slice());
      adoptSynonym(this._parts, index, this._order);
      this._layout = undefined;
    }
    return this._parts[index];
  }

  _set(index: number, text: string | undefined): void {
    const previous = this._parts[index];
    if (text === previous) return;
    if (!text || !previous) this._layout = undefined;
    this._parts[index] = text;
    enqueue(transformQueue, this);
  }

  _restore(index: number, text: string | undefined, snapshot: Snapshot): void {
    this._set(index, text);
    this._restoring = snapshot;
    enqueue(transformQueue, this);
  }

  _flush(): void {
    const untouched = this._restoring && this._matching([this._first!, this._restoring]);
    this._restoring = this._seen = undefined;
    if (untouched) return restoreStyle(this._element, 'transform', untouched._attribute);
    this._style.transform = printTransform(this._parts, (this._layout ??= layoutOf(this._parts, this._order)));
  }

  private _matching(snapshots: Snapshot[]): Snapshot | undefined {
    return snapshots.find(({ _parts: parts }) => TRANSFORMS.every((_, index) => parts[index] === this._parts[index]));
  }
}

const transforms = /* @__PURE__ */ new WeakMap<DOMTarget, Transform>();

function transformOf(element: DOMTarget): Transform {
  let transform = transforms.get(element);
  if (!transform) transforms.set(element, (transform = new Transform(element)));
  return transform;
}

/** Takes it that no stylesheet gives an element a transform, until the next write. That saves reading its computed style. */
export const assumeNoStylesheetTransform = (element: DOMTarget): void => transformOf(element)._load('none');

/** The argument with which a part does nothing. */
const neutralOf = /* @__PURE__ */ memo((name) => (transformUnit(name) ? 0 : 1) + transformUnit(name));

/** One individual transform of an element. */
export class TransformSlot implements Slot {
  private _transform: Transform;
  private _original?: string;
  private _snapshot: Snapshot;

  /** `fresh` promises that the element's transform is as kit last knew it, which saves reading it. */
  constructor(
    public _element: DOMTarget,
    private _index: number,
    fresh: boolean,
  ) {
    const transform = (this._transform = transformOf(_element));
    if (!fresh || !transform._latest) transform._load();
    this._original = transform._open(_index);
    this._snapshot = transform._latest;
  }

  _read(): Value {
    return this._transform._parts[this._index] ?? neutralOf(TRANSFORMS[this._index]);
  }

  _unit(): string {
    return parseQuantity(this._read())?._unit || transformUnit(TRANSFORMS[this._index]);
  }

  _accepts(value: string): boolean {
    return supports('transform', `${TRANSFORMS[this._index]}(${value})`);
  }

  _write(value: Value): void {
    this._transform._set(this._index, `${value}`);
  }

  _restore(): void {
    this._transform._restore(this._index, this._original, this._snapshot);
  }
}
