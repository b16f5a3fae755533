import { resetWarnings } from '../../base/report.js';
import { radToDeg } from '../../math/number.js';
import { requireShape, totalLengthOf } from '../../svg/shapes.js';
import type { Target, TargetsParam } from '../../targets/types.js';

/** A coordinate or the heading of a point that moves along a shape. */
export class PathValue {
  constructor(
    private _shape: SVGGeometryElement | undefined,
    /** What it gives. */
    readonly property: 'x' | 'y' | 'angle',
    /** How far along the shape it goes. */
    readonly totalLength: number,
  ) {}

  /** Its value by distance: in the drawing's units for an SVG target, and in the drawing's pixels for any other. */
  _follower(target: Target): (distance: number) => number {
    const { _shape: shape, property } = this;
    if (!shape || !this.totalLength) return () => 0;
    const matrix = (target as SVGElement).ownerSVGElement ? null : shape.getCTM();
    const pointAt = (distance: number): DOMPoint => {
      const point = shape.getPointAtLength(distance);
      return matrix ? point.matrixTransform(matrix) : point;
    };
    if (property !== 'angle') return (distance) => pointAt(distance)[property];
    return (distance) => {
      const [behind, ahead] = [pointAt(distance - 1), pointAt(distance + 1)];
      return radToDeg(Math.atan2(ahead.y - behind.y, ahead.x - behind.x));
    };
  }
}

/** Gives values that follow a shape, for all of its length or a percentage of it. */
export function path(targets: TargetsParam, percent = 100): (property: PathValue['property']) => PathValue {
  resetWarnings();
  const shape = requireShape('path', targets);
  const length = ((shape ? totalLengthOf(shape) : 0) * percent) / 100;
  return (property) => new PathValue(shape, property, length);
}

/** Makes a shape's stroke one dash of its whole length, and returns that length. */
export function setDashoffset(target: Target): number {
  const shape = requireShape('setDashoffset target', target);
  const length = shape ? totalLengthOf(shape) : 0;
  shape?.setAttribute('stroke-dasharray', `${length}`);
  return length;
}
