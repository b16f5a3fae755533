import { warn } from '../base/report.js';
import { isSvgAttribute } from '../targets/properties.js';
import { isElement } from '../targets/resolve.js';
import { TRANSFORMS } from '../targets/transform-parts.js';
import { noteTransition } from '../targets/transitions.js';
import type { Fields, Target } from '../targets/types.js';
import type { Value } from '../values/quantity.js';
import { AttributeWriter } from './attribute-writer.js';
import { StyleWriter } from './style-writer.js';
import { TransformSource } from './transform.js';
import { TransformWriter } from './transform-writer.js';
import type { Writer } from '../targets/writer.js';

/** Lets adapters take over properties of targets they know. Set when the first one is registered. */
export const adapters: { _writerFor?: (target: Target, name: string) => Writer | undefined } = {};

/** A field of an object or an element, whatever it holds. */
export class FieldWriter implements Writer {
  private _original: Value;
  /** Writing a property such as `tabIndex` gives an element an attribute. */
  private _addsAttribute: boolean;

  constructor(
    private _holder: Fields,
    private _key: string,
  ) {
    this._original = _holder[_key];
    this._addsAttribute = isElement(_holder) && !_holder.hasAttribute(_key);
  }

  _read(): Value {
    return this._holder[this._key];
  }

  _write(value: Value): void {
    this._holder[this._key] = value;
  }

  _restore(): void {
    if (this._original === undefined) delete this._holder[this._key];
    else this._write(this._original);
    if (this._addsAttribute) (this._holder as unknown as Element).removeAttribute(this._key);
  }
}

/** Names a property that cannot be reached, and writes it nowhere. */
function deadWriter(name: string): Writer {
  warn('property', name);
  return new FieldWriter({}, name);
}

function pathWriter(target: Target, path: string): Writer {
  const keys = path.split('.');
  const last = keys.pop()!;
  const holder = keys.reduce<unknown>((object, key) => (object as Fields | undefined)?.[key], target);
  return Object(holder) === holder ? new FieldWriter(holder as Fields, last) : deadWriter(path);
}

/**
 * How to read and write a property named by `propertyOf`; nothing for an object's own field. `isNoted` says that an
 * element's transitions are known already.
 */
export function writerFor(
  target: Target,
  property: string,
  source = TransformSource.Page,
  isNoted = false,
): Writer | undefined {
  const adapted = adapters._writerFor?.(target, property);
  if (adapted) return adapted;
  if (property.includes('.') && !Object.hasOwn(target, property)) return pathWriter(target, property);
  if (!isElement(target)) return;
  if (!isNoted) noteTransition(target);
  if (isSvgAttribute(target, property)) return new AttributeWriter(target, property);
  const transform = TRANSFORMS.indexOf(property);
  if (transform >= 0) return new TransformWriter(target, transform, source);
  if (property.startsWith('--') || property in target.style) return new StyleWriter(target, property);
  if (property in target) return new FieldWriter(target as unknown as Fields, property);
  // `setAttribute` would throw in every frame.
  return /^[^\s/=>]+$/.test(property) ? new AttributeWriter(target, property) : deadWriter(property);
}

/** The present value of a property. What is neither text nor a finite number counts as 0. */
export function readValue(target: Target, property: string, writer: Writer | undefined): Value {
  const value: unknown = writer ? writer._read() : (target as Fields)[property];
  if (typeof value === 'number') return isFinite(value) ? value : 0;
  return typeof value === 'string' ? value : +(value === true);
}
