import type { ValueMaker, FunctionValueReturn } from '../animation/types.js';
import { numberOr, resetWarnings, warn } from '../base/report.js';
import { computed } from '../targets/computed.js';
import { isElement } from '../targets/resolve.js';
import type { DOMTarget, Target, TargetsParam } from '../targets/types.js';
import { customMixer, mixAt, type Mixer } from '../values/mixer.js';
import { type Command, parseCommands } from './geometry/commands.js';
import { toContours } from './geometry/contours.js';
import { closeContour, type Contour, distanceBetween, endOf, startOf } from './geometry/curve.js';
import { flatten } from './morph/flatten.js';
import { MOST_POINTS, MOST_SUBPATHS, requireAtMost } from './morph/limits.js';
import { matchShapes } from './morph/pair.js';
import { mixerAsDrawn, strandMixer } from './morph/print.js';
import { dataOf, pointsData, requireShape } from './shapes.js';

const DEFAULT_PRECISION = 0.33;

const hasPoints = (element: Element | undefined): boolean => /^poly(gon|line)$/.test(element?.localName ?? '');

function commandsOf(data: string): Command[] {
  // One more than the limit leaves room for a closing command.
  const commands = parseCommands(data, MOST_POINTS + 1);
  requireAtMost(MOST_POINTS, commands.length - +/z/i.test(commands.at(-1)?._letter ?? ''), 'points');
  return commands;
}

function contoursOf(commands: Command[]): Contour[] {
  const contours = toContours(commands);
  requireAtMost(MOST_SUBPATHS, contours.length, 'subpaths');
  return contours;
}

/** Closes the subpaths that look closed on a target: those whose ends meet, and those that only a fill shows. */
function closeAsShown(contours: Contour[], target: DOMTarget | undefined): void {
  const open = contours.filter((contour) => !contour._closed);
  if (!open.length) return;
  const isFill =
    target?.localName === 'polygon' ||
    (target?.localName === 'path' && computed(target, 'stroke') === 'none' && computed(target, 'fill') !== 'none');
  for (const contour of open) {
    const gap = distanceBetween(startOf(contour._curves[0]), endOf(contour._curves.at(-1)!));
    if (isFill || gap < 1e-6) closeContour(contour);
  }
}

/** The goal as the target would spell it: its own data, unless a list of points has to stand in for curves. */
function endValue(goal: SVGGeometryElement, contours: Contour[], target: DOMTarget | undefined): string {
  if (!hasPoints(target)) return dataOf(goal);
  const isPolygon = target!.localName === 'polygon';
  if (hasPoints(goal) && (isPolygon || goal.localName === 'polyline')) return goal.getAttribute('points') ?? '';
  const still = contours.map(({ _curves: curves, _closed: closed }) => ({ _ends: [curves, curves], _closed: closed }));
  return mixAt(strandMixer(still, isPolygon, true), 1) as string;
}

function morphMixer(start: string, goal: SVGGeometryElement, precision: number, target?: DOMTarget): Mixer {
  const asPoints = hasPoints(target);
  const startData = asPoints ? pointsData(start, target!.localName === 'polygon') : start;
  const fromCommands = commandsOf(startData);
  const toCommands = commandsOf(dataOf(goal));
  if (!toCommands.length && dataOf(goal).trim()) {
    warn('morphTo shape', dataOf(goal));
    return customMixer(() => start);
  }
  const from = contoursOf(fromCommands);
  const to = asPoints ? flatten(contoursOf(toCommands), precision || DEFAULT_PRECISION) : contoursOf(toCommands);
  closeAsShown([...from, ...to], target);
  const evenOdd = !!target && from.length + to.length > 2 && computed(target, 'fillRule') === 'evenodd';
  const mixer =
    (precision ? undefined : mixerAsDrawn(fromCommands, toCommands, asPoints)) ??
    strandMixer(matchShapes(from, to, evenOdd), target?.localName !== 'polyline', asPoints);
  return Object.assign(mixer, { _start: start, _end: endValue(goal, to, target) });
}

/**
 * A value for the `d` of a path, or the `points` of a polygon or polyline, that morphs it into another shape. @param
 * shape A path, polygon, polyline, rect, circle, ellipse or line. @param precision Points to a unit of length, where
 * `points` has to stand in for curves; 0.33 by default. With 0, shapes made of the same commands move point for point,
 * without any matching. @throws RangeError from the animation that uses it, for a shape of over 100,000 points or 2,000
 * subpaths.
 * @example animate('#circle', { d: morphTo('#star') });
 */
export function morphTo(shape: TargetsParam, precision = DEFAULT_PRECISION): ValueMaker {
  resetWarnings();
  const goal = requireShape('morphTo shape', shape);
  const density = numberOr('precision', precision, DEFAULT_PRECISION, 0);
  return (target: Target): FunctionValueReturn => {
    const element = isElement(target) ? target : undefined;
    if (element && element.localName !== 'path' && !hasPoints(element)) {
      // Without a value the property is dropped; this takes the place of the warning for that.
      warn('d', `morphTo() on a <${element.localName}>`);
      return;
    }
    // A keyframe without values leaves the target as it is.
    if (!goal) return {};
    return {
      kind: 'morph',
      // A missing attribute is read as 0.
      _mixFrom: (from) => morphMixer(typeof from === 'string' ? from : '', goal, density, element),
    };
  };
}
