import { INSTANT } from '../base/settings.js';
import type { Timer } from '../timer/timer.js';
import type { Span } from './child-index.js';
import type { Timeline } from './timeline.js';

/** A callback that a move crosses. */
interface Crossing {
  /** When, counted in the direction of travel. */
  _time: number;
  _span: Span;
  _begins: boolean;
}

/** Shows a child its part of a time on its timeline. */
function renderChild(span: Span, timeline: Timeline, silent: boolean): void {
  const child = span._child;
  child._previousTime = child._time;
  child._time = span._timeAt(timeline._index._cursor);
  child._render(silent, false);
}

const isInstant = (child: Timer): boolean => child.duration <= INSTANT;

/** The timed callbacks among these spans, in the order they are crossed. */
function crossingsOf(spans: Span[], timeline: Timeline): Crossing[] | undefined {
  const cursor = timeline._index._cursor;
  let crossings: Crossing[] | undefined;
  for (let index = 0; index < spans.length; index++) {
    const span = spans[index];
    if (!span._heard) continue;
    const child = span._child;
    const start = child._offset + child._delay / child._speed;
    if (timeline.backwards) {
      if (isInstant(child)) (crossings ??= []).push({ _time: -start, _span: span, _begins: false });
      continue;
    }
    if (!child.began && !isInstant(child) && !child._reversed && cursor > start)
      (crossings ??= []).push({ _time: start, _span: span, _begins: true });
    if (!child.completed && cursor >= span._end)
      (crossings ??= []).push({ _time: span._end, _span: span, _begins: false });
  }
  return crossings?.sort(
    (a, b) => a._time - b._time || (a._span._order - b._span._order) * (timeline.backwards ? -1 : 1),
  );
}

/**
 * Moves a timeline's children to the cursor. They go in the order they were added, except that one
 * is brought forward when its callback is due before that of the child whose turn it is.
 * Returns `false` if a callback moved the timeline meanwhile.
 */
export function sweep(timeline: Timeline, spans: Span[], silent: boolean): boolean {
  const renders = timeline._renders;
  const crossings = silent ? undefined : crossingsOf(spans, timeline);
  const lastCrossing = crossings && new Map(crossings.map((crossing, index) => [crossing._span, index]));
  const done = crossings && new Set<Span>();
  const backwards = timeline.backwards;
  let next = 0;
  for (let turn = 0; turn < spans.length && renders === timeline._renders; turn++) {
    const span = spans[backwards ? spans.length - 1 - turn : turn];
    for (const last = lastCrossing?.get(span) ?? -1; next <= last && renders === timeline._renders; next++) {
      const { _span: due, _begins: begins } = crossings![next];
      if (!begins || (due === span && next === last)) {
        done!.add(due);
        renderChild(due, timeline, silent);
      } else if (crossings![next + 1]?._span !== due) {
        due._child.backwards = false;
        due._child._begin(silent);
      }
    }
    if (!done?.has(span) && renders === timeline._renders) renderChild(span, timeline, silent);
  }
  return renders === timeline._renders;
}
