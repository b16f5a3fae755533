import { Hold } from '../composition/index.js';
import { attempt, warn } from '../base/report.js';
import { isElement } from '../targets/resolve.js';
import { noteTransition } from '../targets/transitions.js';
import type { Fields } from '../targets/types.js';
import { isForbidden } from '../base/options.js';
import { propertyOf } from '../targets/properties.js';
import { readValue, writerFor } from '../writers/choose-writer.js';
import type { Writer } from '../targets/writer.js';
import type { Target } from '../targets/types.js';
import { convertUnit } from '../utils/convert-unit.js';
import type { TweenModifier } from '../values/mixer.js';
import { formatNumber, parseQuantity, type Value } from '../values/quantity.js';
import { isMath } from '../values/sum.js';
import type { Glide } from './timers.js';
import type { DraggableAxisParam } from './types.js';

/** One direction of a draggable, and the property of the target that it moves. */
export class Axis {
  /** The property as the user named it. */
  _name: string;
  /** Its position before the modifier. */
  _value = 0;
  /** How far the latest step took it. */
  _delta = 0;
  _destination = 0;
  /** Where a pointer last held it. */
  _held = 0;
  _glide: Glide | undefined = undefined;
  /** That of the container's scroll position. */
  _scrollGlide: Glide | undefined = undefined;
  /** Whether the property shifts the target's box, as a translation does and a rotation does not. */
  _shifts: boolean;
  private _property: string;
  private _writer: Writer | undefined;
  private _original: Value;
  private _unit: string;
  private _modifier: TweenModifier | undefined;
  /** The number last written, which tells when someone else has moved the target. */
  private _written = NaN;
  /** Its entry among the owners of the property, if it replaces others. */
  private _hold: Hold | undefined;

  constructor(
    private _target: Target,
    public _index: 0 | 1,
    { mapTo, modifier, composition }: DraggableAxisParam,
  ) {
    const usual = (isElement(_target) ? ['translateX', 'translateY'] : 'xy')[_index];
    this._name = mapTo && !isForbidden(mapTo) ? `${mapTo}` : usual;
    this._property = propertyOf(_target, this._name);
    this._shifts = /^(translate[XY]|left|top|margin(Left|Top)|c?[xy])$/.test(this._property);
    this._writer = writerFor(_target, this._property);
    this._original = (_target as Fields)[this._property];
    this._modifier = modifier;
    this._hold = !composition || composition === 'replace' ? new Hold() : undefined;
    const unit = this._writer?._unit?.() ?? '';
    // A pointer moves in pixels, so lengths are written in them.
    this._unit = /^(deg|g?rad|turn|m?s|)$/.test(unit) ? unit : 'px';
    if (isElement(_target)) noteTransition(_target);
    this._destination = this._sync();
    // A length such as -50% stays as it is, and follows the layout, until it is first moved.
    if (unit === this._unit) this._write(this._value);
  }

  /** The number that the target holds, whoever wrote it. */
  _read(): number {
    const writer = writerFor(this._target, this._property);
    const value = readValue(this._target, this._property, writer);
    const quantity = parseQuantity(value);
    const foreign = quantity ? quantity._number && quantity._unit && quantity._unit !== this._unit : isMath(`${value}`);
    const number =
      foreign && writer?._element && this._unit
        ? convertUnit(writer._element, this._property, `${value}`, this._unit)
        : (quantity?._number ?? 0);
    // A style gives back only six digits of what was written to it.
    return writer?._element && Math.abs(number - this._written) <= Math.abs(number) * 1e-5 ? this._written : number;
  }

  /** Catches up with the target, and gives the position. */
  _sync(): number {
    const shown = this._read();
    if (shown !== this._written) this._value = this._written = shown;
    return this._value;
  }

  /** Moves to a position. A transform is written by the next flush. */
  _write(value: number): void {
    const result = this._modifier ? attempt(this._modifier, value) : value;
    const text = typeof result === 'number' && this._writer?._element ? formatNumber(result) + this._unit : result!;
    this._delta = value - this._value;
    this._value = value;
    this._written = parseFloat(`${text}`);
    if (!isFinite(this._written)) warn('modifier result', result);
    else if (!this._writer) (this._target as Fields)[this._property] = text;
    else this._writer._write(text);
  }

  /** Ends its own glide, and takes the property from any animation that has it. */
  _take(): void {
    this._halt();
    // A CSS transition would trail the pointer.
    if (isElement(this._target)) noteTransition(this._target);
    this._sync();
    this._hold?._take(this._target, this._property);
  }

  /** Whether an animation has taken the property since. */
  _isReplaced(): boolean {
    return !!this._hold && !this._hold._has(this._target, this._property);
  }

  _halt(): void {
    this._glide?._timer.cancel();
    this._glide = undefined;
  }

  _haltScroll(): void {
    this._scrollGlide?._timer.cancel();
    this._scrollGlide = undefined;
  }

  /** Puts back what the target held. */
  _restore(): void {
    if (this._writer) this._writer._restore();
    else (this._target as Fields)[this._property] = this._original;
  }
}
