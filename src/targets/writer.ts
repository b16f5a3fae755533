import type { DOMTarget } from './types.js';
import type { Mixer } from '../values/mixer.js';
import type { Value } from '../values/quantity.js';

/** Reads and writes one property of one target. A field that holds a number needs none. */
export interface Writer {
  /** The element that CSS values are resolved against. Its presence means that values are written as text. */
  _element?: DOMTarget;
  /** The CSS property that is written, if the browser can mix its values. */
  _css?: string;
  /** The present value. */
  _read(): Value;
  /** As much of the present value as setting this goal depends on, where reading all of it costs more. */
  _readForSetting?(goal: Value): Value;
  /** Whether writing what it read would change nothing. */
  _holdsValue?(): boolean;
  /** Whether reading has been put off, and would be cheaper later. */
  _isWaiting?(): boolean;
  /** Told of a tween whose goal is where it starts. */
  _warnIfPointless?(): void;
  /** A value that it has just written may be skipped, unless `forced`. */
  _write(value: Value, forced?: boolean, mixer?: Mixer): void;
  /** Puts back what was there when the writer was made. */
  _restore(): void;
  /** The unit that a bare number stands for. */
  _unit?(): string;
  /** What some values come to, if the property is an SVG length. */
  _toUserUnits?(values: Value[]): number[] | undefined;
  /** Whether the browser would take this value. */
  _accepts?(value: string): boolean;
}
