import { parseQuantity, type Value } from '../values/quantity.js';
import { computed, supports } from './computed.js';
import { enqueue, type PendingWrite, transformQueue } from './flush.js';
import { restoreStyle } from './style-slot.js';
import {
  decompose,
  layoutOf,
  parseTransform,
  type TransformLayout,
  type TransformParts,
  TRANSFORMS,
  transformUnit,
} from './transform-parts.js';
import type { DOMTarget, Slot } from './types.js';

/** The transform that an element has without an inline one. */
function stylesheetParts(element: DOMTarget): TransformParts {
  const parts = parseTransform(computed(element, 'transform'), true);
  if (parts) return parts;
  const { transform } = getComputedStyle(element);
  return transform.startsWith('matrix') ? decompose(transform) : parseTransform(transform)!;
}

/** An element's `transform`, shared by every tween that feeds a part of it. */
class Transform implements PendingWrite {
  _queued = false;
  _parts: TransformParts = [];
  /** Dropped when a part comes or goes. */
  _layout?: TransformLayout;
  /** The parts and the `style` attribute as kit found them. */
  private _original: TransformParts = [];
  private _attribute: string | null = null;
  private _restoring = false;
  /** The inline text at the last `_load`; dropped by a write. */
  private _seen?: string;

  private _style: CSSStyleDeclaration;

  constructor(private _element: DOMTarget) {
    this._style = _element.style;
  }

  /** Catches up with the element, whose style anyone may have changed. */
  _load(): void {
    if (this._queued) return;
    const inline = this._style.transform;
    if (inline && inline === this._seen) return;
    const parts = inline ? parseTransform(inline)! : stylesheetParts(this._element);
    if (!inline || !this._parts.length) {
      this._original = parts.slice();
      this._attribute = this._element.getAttribute('style');
    }
    this._parts = parts;
    this._layout = undefined;
    this._seen = inline;
  }

  _set(index: number, text: string | undefined): void {
    const previous = this._parts[index];
    if (text === previous) return;
    if (!text || !previous) this._layout = undefined;
    this._parts[index] = text;
    enqueue(transformQueue, this);
  }

  _restore(index: number, text: string | undefined): void {
    this._set(index, text);
    this._restoring = true;
    enqueue(transformQueue, this);
  }

  _flush(): void {
    const parts = this._parts;
    const untouched = this._restoring && TRANSFORMS.every((_, index) => parts[index] === this._original[index]);
    this._restoring = false;
    this._seen = undefined;
    if (untouched) return restoreStyle(this._element, 'transform', this._attribute);
    const layout = (this._layout ??= layoutOf(parts));
    let text = layout[0] as string;
    for (let index = 1; index < layout.length; index += 2) text += parts[layout[index] as number]! + layout[index + 1];
    this._style.transform = text;
  }
}

const transforms = /* @__PURE__ */ new WeakMap<DOMTarget, Transform>();

/** One individual transform of an element. */
export class TransformSlot implements Slot {
  private _transform: Transform;
  private _original?: string;

  /** `fresh` promises that the element's transform is as kit last knew it, which saves reading it. */
  constructor(
    public _element: DOMTarget,
    private _index: number,
    fresh: boolean,
  ) {
    let transform = transforms.get(_element);
    if (!transform) transforms.set(_element, (transform = new Transform(_element)));
    if (!fresh) transform._load();
    this._transform = transform;
    this._original = transform._parts[_index];
  }

  _read(): Value {
    return (
      this._transform._parts[this._index] ??
      (transformUnit(TRANSFORMS[this._index]) ? 0 : 1) + transformUnit(TRANSFORMS[this._index])
    );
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
    this._transform._restore(this._index, this._original);
  }
}
