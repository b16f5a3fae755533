import { Animation } from '../animation/animation.js';
import { FOREVER, INSTANT } from '../base/settings.js';
import type { Target } from '../targets/types.js';
import { Timeline } from '../timeline/timeline.js';
import type { Timer } from '../timer/timer.js';
import { childrenOf, propertyNames } from '../reader/index.js';

/** One line of the tracks: a property of an animation, a timer, or the heading of a synced timeline. */
export interface Row {
  _timer: Timer;
  /** The index of the property, or -1. */
  _property: number;
  /** The property's name, or what kind of thing it is. */
  _detail: string;
  /** Where its timer's time 0 is on the ruler. */
  _zero: number;
  /** How much of the ruler a unit of its time takes. */
  _scale: number;
  /** How many timelines lie between it and what is inspected; -1 for that itself. */
  _depth: number;
  /** Rows of the same property share a number. */
  _color: number;
}

type Placement = Pick<Row, '_zero' | '_scale' | '_depth'>;

function collect(rows: Row[], timer: Timer, place: Placement, native = false): Row[] {
  const names = propertyNames(timer);
  names.forEach((name, index) => rows.push({ _timer: timer, _property: index, _detail: name, _color: 0, ...place }));
  if (!names.length && !(timer instanceof Timeline && place._depth < 0)) {
    const detail = native ? 'native' : timer.duration <= INSTANT ? 'call' : '';
    rows.push({ _timer: timer, _property: -1, _detail: detail, _color: 0, ...place });
  }
  for (const child of childrenOf(timer)) {
    const inner = {
      _zero: place._zero + child._start * place._scale,
      _scale: place._scale * (child._length / child._timer.duration || 1),
      _depth: place._depth + 1,
    };
    collect(rows, child._timer, inner, child._native);
  }
  return rows;
}

/** The rows of a timer, in the order they were added. */
export function rowsOf(timer: Timer): Row[] {
  const rows = collect([], timer, { _zero: 0, _scale: 1, _depth: -1 });
  const colors = new Map<string, number>();
  for (const row of rows) colors.set(row._detail, (row._color = colors.get(row._detail) ?? colors.size));
  return rows;
}

/** When the last row has been through once, leaving out those that never are. */
export function firstPassEnd(rows: Row[]): number {
  return rows.reduce((end, { _timer: timer, _zero: zero, _scale: scale }) => {
    const own = zero + timer.iterationDuration * scale;
    return own < FOREVER ? Math.max(end, own) : end;
  }, 0);
}

/** What a timer and all its children move. */
export const targetsOf = (timer: Timer): Target[] =>
  timer instanceof Animation ? timer.targets : childrenOf(timer).flatMap((child) => targetsOf(child._timer));
