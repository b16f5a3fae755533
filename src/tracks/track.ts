import { isFade } from '../base/reduced-motion.js';
import { warnOnce } from '../base/report.js';
import { FOREVER, SELDOM_CHANGED } from '../base/settings.js';
import type { Fields, Target } from '../targets/types.js';
import { localTimeAt, type Position } from '../timer/time-map.js';
import type { Timer } from '../timer/timer.js';
import type { Mixer } from '../values/mixer.js';
import type { Value } from '../values/quantity.js';
import type { FieldSetter } from '../writers/field-setters.js';
import type { Writer } from '../targets/writer.js';
import { itemAt, numberAt, type Numbers, type PerTarget } from './per-target.js';
import { Tween } from './tween.js';

/** How a tween treats others on the same property. */
export type Composition = 'replace' | 'none' | 'add';

/** What tracks know of their animation. */
export interface Animated extends Timer {
  targets: Target[];
  _tracks: Track[];
  /** The local time last drawn, or `BEFORE_START`. */
  _shownTime: number;
  /** Whether its movement is being skipped. */
  _reduced: boolean;
  /** Whether it shows its start values before it starts, rather than what was there. */
  _showsStart(): boolean;
}

/** Why a track does not write to a target itself. Several can hold at once. */
export const enum Silence {
  /** The target's value is composed from this track and others. */
  Composed = 1,
  /** A later animation took the property over. */
  Replaced = 2,
  /** The target was removed, or its value is muted or unusable. */
  Removed = 4,
  Lost = Replaced | Removed,
  Any = Composed | Lost,
}

/** What `refresh()` works out again. */
export const enum Refresh {
  Nothing,
  /** It starts where a tween ends that is itself worked out again. */
  Inherited,
  /** It has function values or variables. */
  All,
}

/** One property of all of an animation's targets. It is its own first tween, since most have no other. */
export class Track extends Tween {
  /** Each target's name for the property, which can differ between objects and elements. */
  _property: PerTarget<string>;
  _composition: Composition = 'replace';
  _writer: PerTarget<Writer | undefined> = undefined;
  /** What the targets that need no writer held. */
  _original: Numbers = SELDOM_CHANGED;
  /** Present when no target needs a writer. */
  _setter: FieldSetter | undefined = undefined;
  _refresh = Refresh.Nothing;
  /** Made when the first target falls silent. */
  _silences: Silence[] | undefined = undefined;
  private _lostCount = 0;

  constructor(
    public _animation: Animated,
    public _name: string,
    /** The value that the parameters gave it. */
    public _given: unknown,
  ) {
    super();
    this._property = _name;
    this._original = 0;
  }

  _is(index: number, silence: Silence): boolean {
    return !!this._silences && !!(this._silences[index] & silence);
  }

  _mark(index: number, silence: Silence, on: boolean): void {
    if (this._is(index, silence) === on) return;
    this._lostCount -= +this._is(index, Silence.Lost);
    (this._silences ??= Array(this._animation.targets.length).fill(0))[index] ^= silence;
    this._lostCount += +this._is(index, Silence.Lost);
  }

  /** Whether it still has the property of any target. */
  _hasWork(): boolean {
    return this._lostCount < this._animation.targets.length;
  }

  /** The local time that it comes to rest at; the end of an iteration if it never does. */
  _finalTime(): number {
    const animation = this._animation;
    return animation.duration < FOREVER ? localTimeAt(animation, Infinity) : animation.iterationDuration;
  }

  /** Whether it shows its end at once, as all but fades do under reduced motion. */
  _isSkipped(): boolean {
    return this._animation._reduced && !isFade(this._name) && (itemAt(this._format, 0) as Mixer)?._shape !== 'color';
  }

  /** The local time that it shows when its animation is at a position. */
  _timeAt(position: Position): number {
    return this._isSkipped() ? this._finalTime() : position._localTime;
  }

  /** The tween that a target shows at a local time. */
  _tweenAt(index: number, time: number): Tween {
    let tween = this as Tween;
    while (tween._next && time >= numberAt(tween._next._start, index)) tween = tween._next;
    return tween;
  }

  /** A target's value at a local time, before its modifier. */
  _valueAt(index: number, time: number): Value {
    const tween = this._tweenAt(index, time);
    return tween._mix(index, tween._easedAt(index, time));
  }

  /** Writes one value, unless a modifier made nonsense of it. */
  _write(tween: Tween, index: number, value: Value, forced: boolean): void {
    if (tween._modifier && !isWritable(value)) return warnOnce(tween, 'modifier result', value);
    const writer = itemAt(this._writer, index);
    // Without composition, anyone may have written in between.
    if (writer) writer._write(value, forced || this._composition === 'none', itemAt(tween._format, index) as Mixer);
    else (this._animation.targets[index] as Fields)[this._name] = value;
  }

  /** Puts back what a target held before this track wrote to it. */
  _restore(index: number): void {
    const writer = itemAt(this._writer, index);
    if (writer) writer._restore();
    else (this._animation.targets[index] as Fields)[this._name] = numberAt(this._original, index);
  }
}

const isWritable = (value: Value | undefined): boolean =>
  typeof value === 'number' ? isFinite(value) : value != null && !/(^|[( ,])(NaN|undefined|-?Infinity)/.test(value);

/** One target of a track. */
export interface TrackTarget {
  _track: Track;
  _index: number;
}
