import { enqueue, type PendingWrite, transformQueue } from '../targets/flush.js';
import { restoreStyle } from '../targets/inline-style.js';
import { TRANSFORMS, transformUnit } from '../targets/transform-parts.js';
import type { DOMTarget } from '../targets/types.js';
import type { Value } from '../values/quantity.js';

const BETWEEN_FUNCTIONS = / (?=(?:translate|rotate|scale|skew|matrix|perspective)\w*\()/;

/** What a missing part reads as. No tween writes the plus sign, so getting it back means "as it was": missing. */
const missing = (name: string): string => (transformUnit(name) ? `+0${transformUnit(name)}` : '+1');

/**
 * An object that is animated in place of an element's transform. kit writes transforms in one fixed order; Anime.js v3
 * and Velocity 1 write them in the order they are first named, and programs rely on it: `rotate`, then `translateX`, is an orbit.
 */
export class OrderedTransform implements PendingWrite {
  _queued = false;
  /** A function that is written first, whenever it was named. */
  _leading = '';
  private _parts = new Map<string, string>();

  constructor(private _element: DOMTarget) {}

  /** Catches up with the element, whose style anyone may have changed. */
  _load(): this {
    if (this._queued) return this;
    this._parts.clear();
    for (const call of this._element.style.transform.split(BETWEEN_FUNCTIONS)) {
      const open = call.indexOf('(');
      if (open > 0) this._parts.set(call.slice(0, open), call.slice(open + 1, -1));
    }
    return this;
  }

  /** Makes one of `TRANSFORMS` a property of this object. */
  _expose(name: string): void {
    if (name in this) return;
    const [unit, neutral] = [transformUnit(name), missing(name)];
    Object.defineProperty(this, name, {
      get: () => this._parts.get(name) ?? neutral,
      set: (value: Value) => {
        if (value === neutral) this._parts.delete(name);
        else this._parts.set(name, isNaN(+value) ? `${value}` : value + unit);
        enqueue(transformQueue, this);
      },
    });
  }

  _flush(): void {
    let text = '';
    for (const [name, value] of this._parts) {
      const call = `${name}(${value}) `;
      text = name === this._leading ? call + text : text + call;
    }
    if (text) this._element.style.transform = text;
    else restoreStyle(this._element, 'transform', null);
  }
}

const transforms = /* @__PURE__ */ new WeakMap<object, OrderedTransform>();

/** Whether a property is one of the individual transforms. */
export const isTransform = (name: string): boolean => TRANSFORMS.includes(name);

/** The stand-in that a target has, if any. */
export const knownTransformOf = (target: object): OrderedTransform | undefined => transforms.get(target);

/** The stand-in for an element's transform, up to date and with this property. */
export function transformOf(element: DOMTarget, name: string): OrderedTransform {
  const transform = transforms.get(element) ?? new OrderedTransform(element);
  transforms.set(element, transform);
  transform._load()._expose(name);
  return transform;
}
