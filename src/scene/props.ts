import type { TweenKeyValue, TweenParamValue } from '../animation/types.js';
import { warn } from '../base/report.js';
import { checkProperty, readValue } from './allowed.js';
import type { Field } from './field.js';
import { readTiming, TIMING, type Timing } from './options.js';
import type { Reading } from './reading.js';

/** A keyframe with plain times. */
export type Keyframe = Timing & Pick<TweenKeyValue, 'from' | 'to'>;

/** A text counts as one more tween for each run of this many characters, since each target parses it. */
const CHARACTERS_PER_TWEEN = 100;

/** Reads the values of one property of some elements. */
export class PropertyReader {
  constructor(
    private _name: string,
    private _count: number,
    private _reading: Reading,
  ) {}

  /** A value, or `{ values }` with one for each target. */
  _value(field: Field): TweenParamValue {
    const items = field._isObject() ? field._fields(['values']).values?._items() : [field];
    const values = (items ?? field._child('values')._fail('missing')).map((item) => readValue(item, this._name));
    const longest = values.reduce<number>((max, value) => Math.max(max, `${value}`.length), 0);
    this._reading._spend(field, this._count * Math.floor(longest / CHARACTERS_PER_TWEEN));
    return values.length > 1 ? (_, index) => values[index % values.length] : values[0];
  }

  /** Any form of a property, as a list of keyframes. */
  _keyframes(field: Field): Keyframe[] {
    const items = field._items();
    const start = items.length > 1 && !isKeyframe(items[0]) ? this._value(items.shift()!) : undefined;
    // The first was counted with the property.
    this._reading._spend(field, this._count * (items.length - 1));
    const keyframes = items.map((item) => (isKeyframe(item) ? this._keyframe(item) : { to: this._value(item) }));
    keyframes[0] = { from: start, ...keyframes[0] };
    return keyframes;
  }

  private _keyframe(field: Field): Keyframe {
    const fields = field._fields(['from', 'to', ...TIMING]);
    if (!fields.from && !fields.to) field._fail('a keyframe needs "from" or "to"');
    if (!fields.to && 'to' in (field._value as object))
      warn(
        `${field._path}.to`,
        'an empty goal is read as the value that the property has by then; leave "to" out for that',
      );
    return {
      ...readTiming(fields, this._reading),
      ...(fields.from && { from: this._value(fields.from) }),
      ...(fields.to && { to: this._value(fields.to) }),
    };
  }
}

const isKeyframe = (field: Field): boolean => field._isObject() && !field._fields().values;

/** Reads each property of a step's `props` or `set`, once it is known to be allowed. */
export function readProperties<Result>(
  field: Field,
  targets: Element[],
  reading: Reading,
  read: (reader: PropertyReader, field: Field) => Result,
): Record<string, Result> {
  const entries = Object.entries(field._fields()) as [string, Field][];
  if (!entries.length) field._fail('no property has a value');
  const count = targets.length || 1;
  return Object.fromEntries(
    entries.map(([name, property]) => {
      reading._spend(property, count);
      checkProperty(property, name, targets);
      return [name, read(new PropertyReader(name, count, reading), property)];
    }),
  );
}
