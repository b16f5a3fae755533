import { readSoon, runDeferredReads } from '../targets/deferred-reads.js';
import { restoreStyle, scratchStyle } from '../targets/inline-style.js';
import {
  type OrderedParts,
  mayHaveTransform,
  parseStylesheetTransform,
  stylesheetTransformOf,
  takeAxis,
} from '../targets/stylesheet-transform.js';
import {
  isNeutral,
  isScale,
  parseTransform,
  Part,
  type TransformParts,
  TRANSFORMS,
} from '../targets/transform-parts.js';
import { isCollapsed } from '../targets/transform-properties.js';
import { suspendTransition } from '../targets/transitions.js';
import type { DOMTarget } from '../targets/types.js';
import { enqueue, type PendingWrite, transformQueue } from '../targets/flush.js';
import { layoutOf, printTransform, type TransformLayout } from './transform-text.js';

/** Where a new writer gets an element's present transform from. */
export const enum TransformSource {
  /** Its inline style, or else its stylesheets. */
  Page,
  /** Its inline style alone. */
  Inline,
  /** What kit last wrote, since a tween of it is running. */
  Memory,
}

/** An element's `style` attribute at some moment, and the parts that its inline transform had then, if any. */
export interface Snapshot {
  _attribute: string | null;
  _parts: TransformParts | undefined;
}

/** Shared by all the elements that stylesheets give no transform, so nobody may change it. */
const NONE: OrderedParts = { _parts: [], _order: [] };

const holds = (parts: TransformParts, snapshot: Snapshot): boolean =>
  TRANSFORMS.every((_, part) => parts[part] === snapshot._parts?.[part]);

const overlay = (below: TransformParts, above: TransformParts): TransformParts =>
  Array.from({ length: Part.Rest + 1 }, (_, part) => above[part] ?? below[part]);

/** Whether two sets of parts give the same picture. */
function areAlike(a: TransformParts, b: TransformParts): boolean {
  for (let part = 0; part < a.length || part < b.length; part++) {
    if (a[part] !== b[part] && !(isNeutral(part, a[part]) && isNeutral(part, b[part]))) return false;
  }
  return true;
}

/**
 * An element's `transform`, shared by every tween that feeds a part of it and written once in a frame. A stylesheet's
 * transform is borrowed: it shows under the animated parts, and is given back when they rest where it had them.
 */
export class Transform implements PendingWrite {
  _queued = false;
  /** How a writer made now finds the element. */
  _snapshot!: Snapshot;
  /** How kit first found it, or last found it without an inline transform. */
  private _first: Snapshot | undefined = undefined;
  /** Whether reading the stylesheet's transform has been put off. */
  _waiting = false;
  /** The parts that were written inline. */
  _own: TransformParts = [];
  /** The stylesheet's, while it is borrowed. */
  _base: OrderedParts | undefined = undefined;
  /** Whether it was read from the page, rather than known to be empty. */
  private _isRead = false;
  /** The parts that have been animated, as bits. */
  private _animated = 0;
  /** Whether the stylesheet's transform must be read again before it is written, since it may have changed. */
  private _outdated = false;
  /** Whether a `scale` property of zero is being overridden. Unknown until a scale is animated. */
  _overridesScale: boolean | undefined = undefined;
  /** The own parts over the stylesheet's, and how they are written. Dropped when a part comes or goes. */
  private _shown: TransformParts = this._own;
  private _layout: TransformLayout | undefined = undefined;
  /** What a restore in this frame may have brought it back to. */
  private _restoring: Snapshot | undefined = undefined;
  /** The inline text for which the parts are known to be right; dropped by a write. */
  private _seen: string | undefined = undefined;
  private _written = '';
  private _style: CSSStyleDeclaration;

  constructor(private _element: DOMTarget) {
    this._style = _element.style;
  }

  /** Catches up with the element, whose style anyone may have changed, for a writer of a part. */
  _open(part: number, source: TransformSource): void {
    const isNew = !(this._animated & (1 << part));
    this._animated |= 1 << part;
    if (!this._queued && (source !== TransformSource.Memory || !this._snapshot)) this._load(source);
    if (!this._waiting && (isNew || (isScale(part) && this._overridesScale === undefined))) this._takeAxis(part);
  }

  private _load(source: TransformSource): void {
    const inline = this._style.transform;
    if (inline === this._seen) return;
    // Parsing what kit wrote over a stylesheet's parts would freeze those too.
    const isOwn =
      inline && this._base?._parts.length && scratchStyle(`transform:${this._written}`).transform === inline;
    if (!isOwn) this._own = parseTransform(inline);
    this._snapshot = {
      _attribute: this._element.getAttribute('style'),
      _parts: inline ? this._own.slice() : undefined,
    };
    if (!inline || !this._first) this._first = this._snapshot;
    this._seen = inline || undefined;
    this._layout = undefined;
    if (inline) return;
    this._base = this._overridesScale = undefined;
    this._outdated = this._isRead = false;
    if (source === TransformSource.Inline || this._waiting) return;
    if (!mayHaveTransform(this._element)) return void (this._base = NONE);
    this._waiting = true;
    readSoon(() => this._borrow());
  }

  _borrow(): void {
    this._waiting = false;
    this._overridesScale = undefined;
    if (this._style.transform) return this._load(TransformSource.Inline);
    const text = stylesheetTransformOf(this._element);
    // An element that is not on the page yet has no style, and percentages are lost in the matrix of a hidden one.
    this._outdated =
      !this._element.isConnected || (text.startsWith('matrix') && !this._element.getClientRects().length);
    this._base = text === 'none' ? NONE : parseStylesheetTransform(text);
    this._isRead = true;
    this._layout = undefined;
    for (let part = 0; this._animated >> part; part++) if (this._animated & (1 << part)) this._takeAxis(part);
  }

  private _takeAxis(part: number): void {
    if (this._base?._order.length) {
      this._layout = undefined;
      takeAxis(this._base, part);
    }
    if (!isScale(part) || this._overridesScale !== undefined) return;
    this._overridesScale = isCollapsed(this._element);
    if (!this._overridesScale) return;
    this._layout = undefined;
    const { _parts: parts, _order: order } = this._base ?? NONE;
    this._base = { _parts: Object.assign([...parts], { [part]: '0' }), _order: order };
  }

  /** The argument that a part has inline. */
  _inline(part: number): string | undefined {
    return this._own[part];
  }

  /** The argument that a part shows. */
  _get(part: number): string | undefined {
    if (this._waiting) runDeferredReads();
    return this._own[part] ?? this._base?._parts[part];
  }

  _set(part: number, argument: string | undefined): void {
    const previous = this._own[part];
    if (argument === previous) return;
    if (!argument || !previous) this._layout = undefined;
    this._own[part] = this._shown[part] = argument;
    enqueue(transformQueue, this);
  }

  _restore(part: number, argument: string | undefined, snapshot: Snapshot): void {
    this._set(part, argument);
    this._restoring = snapshot;
    enqueue(transformQueue, this);
  }

  _flush(): void {
    const { _element: element, _restoring: restoring } = this;
    this._restoring = this._seen = undefined;
    suspendTransition(element, 'transform');
    const restored = restoring && [this._first!, restoring].find((snapshot) => holds(this._own, snapshot));
    if (restored) return this._giveBack(restored);
    if (this._waiting) runDeferredReads();
    if (this._outdated && element.isConnected) {
      this._giveBack(this._first!);
      this._borrow();
    }
    const base = this._base;
    if (!this._layout) {
      this._shown = base?._parts.length ? overlay(base._parts, this._own) : this._own;
      this._layout = layoutOf(this._shown, (base ?? NONE)._order);
    }
    // As in Anime.js, a transform that does nothing stays inline, unless it could be in a stylesheet's way.
    if (base && areAlike(this._shown, base._parts) && (base._parts.length || mayHaveTransform(element)))
      return this._giveBack(this._first!);
    this._style.transform = this._written = printTransform(this._shown, this._layout);
    if (!this._overridesScale) return;
    suspendTransition(element, 'scale');
    this._style.scale = '1';
  }

  /** Puts back the inline transform that a snapshot had, or the lack of one. */
  private _giveBack({ _attribute: attribute, _parts: parts }: Snapshot): void {
    // A class or a breakpoint may give it another before it moves again.
    if (this._style.transform && this._isRead && this._base!._parts.length && !parts) this._outdated = true;
    if (this._overridesScale) {
      suspendTransition(this._element, 'scale');
      restoreStyle(this._element, 'scale', attribute);
    }
    restoreStyle(this._element, 'transform', attribute);
  }
}

const transforms = /* @__PURE__ */ new WeakMap<DOMTarget, Transform>();

/** The one record of an element's transform. */
export function transformOf(element: DOMTarget): Transform {
  let transform = transforms.get(element);
  if (!transform) transforms.set(element, (transform = new Transform(element)));
  return transform;
}
