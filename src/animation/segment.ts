import { attempt, warn } from '../base/report.js';
import { globals, identity, STEADY } from '../base/settings.js';
import type { CurveEase } from '../eases/curves.js';
import { lerp, round } from '../math/number.js';
import { mixAt, type Mixer, type TweenModifier } from '../values/mixer.js';
import { formatNumber, type Value } from '../values/quantity.js';
import { type Column, itemAt, numberAt, type Numbers, shared } from './column.js';

/** How a tween is written: as a bare number (`undefined`), as a number and this unit, or by a mixer. */
export type Form = string | Mixer | undefined;

/** One keyframe of one property, for all targets. A target without this keyframe starts it at infinity. */
export class Segment {
  _start: Numbers = STEADY;
  _end: Numbers = STEADY;
  _ease: Column<CurveEase> = identity;
  _from: Numbers = STEADY;
  _to: Numbers = STEADY;
  _form: Column<Form> = undefined;
  _modifier: Column<TweenModifier | undefined> = undefined;
  _next: Segment | undefined = undefined;

  private _warned?: boolean;

  constructor() {
    this._start = this._end = Infinity;
    this._from = this._to = 0;
  }

  /** Names an unusable result of its ease or modifier, once however many frames repeat it. */
  _warn(parameter: string, value: unknown): void {
    if (!this._warned) warn(parameter, value);
    this._warned = true;
  }

  /** A row's eased progress at a local time. */
  _progressAt(row: number, time: number): number {
    const start = numberAt(this._start, row);
    const end = numberAt(this._end, row);
    const progress = time >= end && time > 0 ? 1 : time <= start ? 0 : (time - start) / (end - start);
    const ease = itemAt(this._ease, row);
    const eased = !ease._curve ? attempt(ease, progress)! : progress < 1 ? ease(progress) : 1;
    return isFinite(eased) ? eased : progress;
  }

  /** A row's value at an eased progress. `offsets` are added to its numbers. */
  _mix(row: number, progress: number, modifier?: TweenModifier, offsets?: number[]): Value {
    const form = itemAt(this._form, row);
    if (typeof form === 'object') return mixAt(form, progress, modifier, offsets);
    let number = lerp(numberAt(this._from, row), numberAt(this._to, row), progress);
    if (offsets) number += offsets[0];
    if (form === undefined) return modifier ? modifier(number) : number;
    // The two ends are written unrounded.
    const exact = !offsets && (progress === 0 || progress === 1);
    if (!modifier) return (exact ? number : formatNumber(number)) + form;
    return modifier(exact ? number : round(number, globals.precision)) + form;
  }
}

/** Multiplies the times of some first segments and all that follow them, then moves them. Equal times end up shared. */
export function retime(firsts: Segment[], factor: number, shift: number): void {
  const move = (time: number): number => time * factor + shift;
  const moved = (times: Numbers): Numbers => (typeof times === 'number' ? move(times) : times.map(move));
  for (let index = 0; index < firsts.length; index++) {
    const first = firsts[index];
    for (let segment: Segment | undefined = first; segment && (shift || factor !== 1); segment = segment._next) {
      segment._start = moved(segment._start);
      segment._end = moved(segment._end);
    }
    if (!index) continue;
    first._start = shared(first._start, firsts[index - 1]._start);
    first._end = shared(first._end, firsts[index - 1]._end);
  }
}
