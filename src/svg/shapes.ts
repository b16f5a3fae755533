import { warn } from '../base/report.js';
import { computed } from '../targets/computed.js';
import { resolveTargets } from '../targets/resolve.js';
import type { TargetsParam } from '../targets/types.js';
import { parseQuantity } from '../values/quantity.js';
import { measurePath } from './geometry/measure.js';

/** Whether a target is a path or a basic shape. `instanceof` would miss those of an iframe. */
export const isShape = (target: object): target is SVGGeometryElement =>
  /^(path|poly(gon|line)|rect|circle|ellipse|line)$/.test((target as Element).localName) && 'ownerSVGElement' in target;

/** The first target of a parameter. Warns, and gives nothing, unless that is a shape. */
export function requireShape(parameter: string, targets: TargetsParam): SVGGeometryElement | undefined {
  const [first] = resolveTargets(targets);
  if (first && isShape(first)) return first;
  warn(parameter, targets);
}

/** A length of a shape in user units, whether it comes from CSS or from an attribute in any unit. */
function lengthOf(shape: SVGElement, name: string): number {
  const styled = parseQuantity(computed(shape, name));
  if (styled?._unit === 'px') return styled._number;
  try {
    return (shape as unknown as Record<string, SVGAnimatedLength>)[name].baseVal.value;
  } catch {
    // Outside a rendered document, relative units have nothing to resolve against.
    return parseFloat(shape.getAttribute(name)!) || 0;
  }
}

/** The two radii of an ellipse or a rectangle's corners: one that is not given is the same as the other. */
function radiiOf(shape: SVGElement): number[] {
  const isGiven = (name: string): boolean => shape.hasAttribute(name) || /\d/.test(computed(shape, name));
  return [lengthOf(shape, isGiven('rx') ? 'rx' : 'ry'), lengthOf(shape, isGiven('ry') ? 'ry' : 'rx')];
}

function rectangleData([x, y, width, height]: number[], radii: number[]): string {
  const [right, bottom] = [x + width, y + height];
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  if (!(rx > 0 && ry > 0)) return `M${x} ${y}H${right}V${bottom}H${x}Z`;
  const arc = `A${rx} ${ry} 0 0 1 `;
  return (
    `M${x + rx} ${y}H${right - rx}${arc}${right} ${y + ry}V${bottom - ry}${arc}${right - rx} ${bottom}` +
    `H${x + rx}${arc}${x} ${bottom - ry}V${y + ry}${arc}${x + rx} ${y}Z`
  );
}

function ellipseData([x, y, rx, ry]: number[]): string {
  const arc = `A${rx} ${ry} 0 0 1 `;
  return `M${x + rx} ${y}${arc}${x - rx} ${y}${arc}${x + rx} ${y}Z`;
}

/** The path data for the `points` of a polygon or polyline. */
export function pointsData(points: string, closed: boolean): string {
  const list = points.trim().replace(/,$/, '');
  return list && `M${list}${closed ? 'Z' : ''}`;
}

/** The path data of any shape. It starts where the shape's own stroke does, and runs the same way. */
export function dataOf(shape: SVGGeometryElement): string {
  const lengths = (...names: string[]): number[] => names.map((name) => lengthOf(shape, name));
  switch (shape.localName) {
    case 'path':
      return shape.getAttribute('d') ?? /"(.*)"/.exec(computed(shape, 'd'))?.[1] ?? '';
    case 'rect':
      return rectangleData(lengths('x', 'y', 'width', 'height'), radiiOf(shape));
    case 'circle':
      return ellipseData(lengths('cx', 'cy', 'r', 'r'));
    case 'ellipse':
      return ellipseData([...lengths('cx', 'cy'), ...radiiOf(shape)]);
    case 'line':
      return `M${lengths('x1', 'y1').join(' ')}L${lengths('x2', 'y2').join(' ')}`;
    default:
      return pointsData(shape.getAttribute('points') ?? '', shape.localName === 'polygon');
  }
}

/** The length of a shape's outline, even if the shape is not rendered. */
export function totalLengthOf(shape: SVGGeometryElement): number {
  let length = 0;
  try {
    length = shape.getTotalLength();
  } catch {
    // For a basic shape that is not rendered, some browsers throw and others give 0. All will measure a path.
  }
  return length || measurePath(dataOf(shape));
}
