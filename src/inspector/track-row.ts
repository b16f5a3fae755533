import type { Animation } from '../animation/animation.js';
import { attempt } from '../base/report.js';
import type { EasingFunction } from '../eases/types.js';
import { clamp, lerp, round } from '../math/number.js';
import { type Tween, tweensOf } from '../reader/index.js';
import { html, svg } from './dom.js';
import { nameOf, shortText } from './names.js';
import type { Verdict } from './native.js';
import type { Row } from './rows.js';
import type { View } from './view.js';

/** How many targets of an animation have their curves drawn. */
const MAX_CURVES = 9;
const CURVE_POINTS = 48;
const COLORS = 5;
const BOLT = 'M9.5 1L3 9.2h4L6.5 15 13 6.8H9z';

/** Where a time of a row's own timer is in the view. */
type Place = (time: number) => number;

/** An ease's values at even steps, scaled to lie from 0 to 1 even if it overshoots. */
function sample(ease: EasingFunction): number[] {
  const values = Array.from({ length: CURVE_POINTS + 1 }, (_, step) => ease(step / CURVE_POINTS) || 0);
  const [low, high] = [Math.min(0, ...values), Math.max(1, ...values)];
  return values.map((value) => (value - low) / (high - low) || 0);
}

/** The curve of a tween, in a box 1000 wide and 100 high that covers the view. */
function curveOf({ _start: start, _end: end, _ease: ease }: Tween, place: Place, first: boolean): SVGElement {
  const points = (attempt(sample, ease) ?? []).map(
    (value, step) => `${round(1000 * place(lerp(start, end, step / CURVE_POINTS)), 2)},${round(100 - 100 * value, 1)}`,
  );
  return svg('polyline', { class: first ? 'curve' : 'curve echo', points: points.join(' ') });
}

/** A box between two places, cut to a little beyond the view; nothing if it is out of sight. */
function boxOf(kind: string, from: number, to: number): HTMLElement[] {
  const [left, right] = [Math.min(from, to), Math.max(from, to)].map((edge) => clamp(edge, -0.1, 1.1));
  if (right < 0 || left > 1 + 1e-9) return [];
  const box = html('i', { class: kind === 'bar' && Math.abs(to - from) < 1e-9 ? 'instant' : kind });
  box.style.left = `${100 * left}%`;
  box.style.width = `${100 * (right - left)}%`;
  return [box];
}

/** A bar for each keyframe, from the first target's start to the last one's end, and the ease curves over them. */
function keyframesOf(animation: Animation, property: number, place: Place): Element[] {
  const count = animation.targets.length;
  const spacing = Math.ceil(count / (MAX_CURVES - 1));
  const spans: [start: number, end: number][] = [];
  const curves = new Map<string, SVGElement>();
  for (let target = 0; target < count; target++) {
    tweensOf(animation, property, target).forEach((tween, index) => {
      const { _start: start, _end: end } = tween;
      const span = (spans[index] ??= [start, end]);
      span[0] = Math.min(span[0], start);
      span[1] = Math.max(span[1], end);
      if (target % spacing && target < count - 1) return;
      const [from, to] = [place(start), place(end)];
      const visible = end > start && Math.max(from, to) > 0 && Math.min(from, to) < 1;
      // Targets that move together share a curve.
      if (visible && !curves.has(`${from} ${to}`)) curves.set(`${from} ${to}`, curveOf(tween, place, !target));
    });
  }
  return [
    ...spans.flatMap(([start, end]) => boxOf('bar', place(start), place(end))),
    svg('svg', { viewBox: '0 0 1000 100', preserveAspectRatio: 'none', 'aria-hidden': 'true' }, ...curves.values()),
  ];
}

/** Draws a row: its name, and its lane as far as the view shows it. */
export function drawRow(row: Row, view: View, verdict?: Verdict): HTMLElement {
  const { _timer: timer, _property: property, _detail: detail, _zero: zero, _scale: scale, _depth: depth } = row;
  const { iterationDuration: length, duration } = timer;
  const place: Place = (time) => view._placeOf(zero + time * scale);
  // The ruler is in the inspected timer's own time, so only children show their direction and their loops.
  const isChild = depth >= 0;
  const inPass: Place = isChild && timer.reversed ? (time) => place(length - time) : place;
  const lane = html(
    'div',
    { class: 'lane' },
    ...(isChild && timer.iterationCount > 1 ? boxOf('repeats', place(length), place(duration)) : []),
    ...(property < 0 ? boxOf('bar', place(0), place(length)) : keyframesOf(timer as Animation, property, inPass)),
  );
  const name = html('div', { class: 'name' }, html('span', {}, nameOf(timer)), html('b', {}, detail));
  if (verdict && verdict._native !== 'none') {
    const attributes = { class: `bolt ${verdict._native}`, viewBox: '0 0 16 16', 'aria-hidden': 'true' };
    name.append(svg('svg', attributes, svg('path', { d: BOLT })));
  }
  name.style.textIndent = `${Math.max(depth, 0) * 10}px`;
  const times = `${shortText(zero)} to ${shortText(zero + (isChild ? duration : length) * scale)}`;
  const title = `${nameOf(timer)}${detail && ` ${detail}`}, ${times}${verdict ? `, ${verdict._text}` : ''}`;
  const color = property < 0 ? 'plain' : `color${row._color % COLORS}`;
  return html('div', { class: `track ${color}`, title, 'aria-label': title }, name, lane);
}
