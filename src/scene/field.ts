import { isRecord } from '../base/checks.js';
import { warn } from '../base/report.js';
import { globals } from '../base/settings.js';
import { checkLimit } from './limits.js';

/** The pattern of a number without a sign. */
export const UNSIGNED = '(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?';

const AMOUNT = /* @__PURE__ */ new RegExp(`^\\s*${UNSIGNED}\\s*$`);
const TIME = /* @__PURE__ */ new RegExp(`^\\s*${UNSIGNED}\\s*(?:m?s\\s*)?$`);
const WHOLE = /^\s*\d+(\.0*)?\s*$/;

/** R has no scalars, and writes each as a list of one. */
const unbox = (value: unknown): unknown => (Array.isArray(value) && value.length === 1 ? value[0] : value);

/** Tables write a missing cell as `null`; R writes `NA` as `[null]`, and `NULL` as `{}` or `[]`. */
const isAbsent = (value: unknown): boolean =>
  unbox(value) == null || (typeof value === 'object' && !Object.keys(value!).length);

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  return Array.isArray(value) ? 'a list' : isRecord(value) ? 'an object' : String(value);
}

/** The fields of an object that have a value, by name. */
export type Fields = Partial<Record<string, Field>>;

/** A value in a scene, and the path to it. Each way of reading it throws if it is something else. */
export class Field {
  /** The value, out of its list if that holds nothing else. */
  _scalar: unknown;

  constructor(
    public _value: unknown,
    public _path: string,
  ) {
    this._scalar = unbox(_value);
  }

  /** Rejects the scene, naming this place in it. */
  _fail(cause: string): never {
    throw Object.assign(new TypeError(`kit: ${this._path || 'scene'}: ${cause}`), { path: this._path });
  }

  _expected(what: string): never {
    this._fail(`expected ${what}, found ${describe(this._scalar)}`);
  }

  _isObject(): boolean {
    return isRecord(this._value);
  }

  _child(name: string, value?: unknown): Field {
    return new Field(value, this._path ? `${this._path}.${name}` : name);
  }

  /** Its fields. Given the known names, any other is a mistake. */
  _fields(known?: string[]): Fields {
    if (!isRecord(this._value)) new Field([this._value], this._path)._expected('an object');
    const fields: Fields = Object.create(null);
    for (const [name, value] of Object.entries(this._value as object)) {
      if (isAbsent(value)) continue;
      const field = (fields[name] = this._child(name, value));
      if (known && !known.includes(name)) field._fail(`unknown field; the fields here are ${known.join(', ')}`);
    }
    return fields;
  }

  /** Its items. Something that is not a list counts as a list of one, as R and PowerShell can write it. */
  _items(): Field[] {
    const list = this._value;
    return Array.isArray(list) ? Array.from(list, (item, index) => new Field(item, `${this._path}[${index}]`)) : [this];
  }

  _text(what: string, pattern = /\S/): string {
    const text = this._scalar;
    if (typeof text !== 'string') this._expected(what);
    checkLimit(this._path, 'characters in one text', text.length);
    return pattern.test(text) ? text.trim() : this._expected(what);
  }

  /** A number that is not negative, given as one or as text. */
  _amount(what: string, pattern = AMOUNT): number {
    const amount = +(typeof this._scalar === 'number' ? this._scalar : this._text(what, pattern));
    if (!(amount >= 0)) this._expected(what);
    checkLimit(this._path, 'as a number', amount);
    return amount;
  }

  _whole(what = 'a whole number, 0 or more'): number {
    const amount = this._amount(what, WHOLE);
    return Number.isInteger(amount) ? amount : this._expected(what);
  }

  /** Milliseconds, or a text that ends in `ms` or `s`; in the engine's unit. */
  _time(): number {
    const what = 'a number of milliseconds, 0 or more';
    if (typeof this._scalar === 'number') return this._amount(what) * globals.timeScale;
    const text = this._text(what, TIME);
    const milliseconds = parseFloat(text) * (/[^m]s$/.test(text) ? 1000 : 1);
    checkLimit(this._path, 'as a number', milliseconds);
    // In much of the world the point is between thousands.
    if (/^[1-9]\d{0,2}\.\d{3}\s*(ms)?$/.test(text))
      warn(this._path, `"${text}" is read as ${milliseconds} ms; write "${milliseconds}ms" or "${milliseconds}s"`);
    return milliseconds * globals.timeScale;
  }

  /** True or false, given as such or as text; nothing for any other value. */
  _asFlag(): boolean | undefined {
    const value = this._scalar;
    if (typeof value === 'boolean') return value;
    if (typeof value === 'string' && /^\s*(true|false)\s*$/i.test(value)) return /t/i.test(value);
  }

  _flag(): boolean {
    return this._asFlag() ?? this._expected('true or false');
  }
}

/** A field that cannot be left out. */
export const required = (parent: Field, fields: Fields, name: string): Field =>
  fields[name] ?? parent._child(name)._fail('missing');
