import { attempt, warn } from '../base/report.js';
import { FOREVER } from '../base/settings.js';
import { clamp } from '../math/number.js';
import { operate } from '../values/quantity.js';
import { endOf } from './child-index.js';
import type { Timeline } from './timeline.js';
import type { TimelineAnimationPosition, TimelinePosition } from './types.js';

/** The time that a position stands for. An unusable one warns, and stands for the timeline's end. */
export function timeOf(timeline: Timeline, position: TimelinePosition | null | undefined): number {
  const { labels, iterationDuration: end } = timeline;
  if (position == null) return end;
  let time = typeof position === 'number' ? position : NaN;
  if (typeof position === 'string') {
    const last = timeline._children.at(-1);
    const start = last ? last._offset + last._delay : 0;
    // `<=` is another spelling of `<`, and `<=+100` of `<+=100`.
    const text = position.trim().replace(/^<=([+-]?)/, (_, sign: string) => (sign ? `<${sign}=` : '<'));
    const split = Object.hasOwn(labels, position) ? -1 : text.search(/[-+*]=/);
    const anchor = split < 0 ? text : text.slice(0, split).trim();
    if (Object.hasOwn(labels, position)) time = labels[position];
    else if (Object.hasOwn(labels, anchor)) time = labels[anchor];
    else time = !anchor ? end : anchor === '<<' ? start : anchor === '<' ? (last ? endOf(last) : 0) : +anchor;
    if (split >= 0) time = operate(text[split], time, +text.slice(split + 2));
  }
  if (!isNaN(time)) return clamp(time, -FOREVER, FOREVER * 1e3);
  warn('position', position);
  return end;
}

/** The time that a function such as `stagger()` gives each of some things, on the timeline as it is before any is added. */
export const timesOf = (
  timeline: Timeline,
  position: Exclude<TimelineAnimationPosition, TimelinePosition>,
  items: object[],
): number[] => items.map((item, index) => timeOf(timeline, attempt(position, item, index, items, null, timeline)));
