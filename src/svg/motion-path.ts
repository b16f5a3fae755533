import type { CustomValue, ValueMaker } from '../animation/types.js';
import { numberOr, resetWarnings, warn } from '../base/report.js';
import { globals } from '../base/settings.js';
import { clamp, radToDeg, round, wrap } from '../math/number.js';
import { isElement } from '../targets/resolve.js';
import type { Writer } from '../targets/writer.js';
import type { Target, TargetsParam } from '../targets/types.js';
import type { Mixer } from '../values/mixer.js';
import type { Value } from '../values/quantity.js';
import type { Point } from './geometry/curve.js';
import { Route } from './route.js';
import { dataOf, requireShape } from './shapes.js';
import { matrixBetween, pixelMatrixOf, rootOf } from './space.js';

/** Values that carry a target along a path. Spread it into the parameters of an animation, or pick from it. */
export interface MotionPath {
  /** The x coordinate. */
  translateX: ValueMaker;
  /** The y coordinate. */
  translateY: ValueMaker;
  /** The direction of the path, in degrees. */
  rotate: ValueMaker;
  /** Another name for `translateX`. Spreading leaves it out. */
  readonly x: ValueMaker;
  /** Another name for `translateY`. Spreading leaves it out. */
  readonly y: ValueMaker;
  /** Another name for `rotate`. Spreading leaves it out. */
  readonly angle: ValueMaker;
}

/** Reads one number off a route at a distance. With `loops`, a closed path has no ends. */
type Reading = (route: Route, distance: number, matrix: DOMMatrix | undefined, loops: boolean) => number;

const project = ([x, y]: Point, matrix?: DOMMatrix): Point =>
  matrix ? [matrix.a * x + matrix.c * y + matrix.e, matrix.b * x + matrix.d * y + matrix.f] : [x, y];

const readCoordinate =
  (axis: number): Reading =>
  (route, distance, matrix) => {
    const { _ruler: ruler, _start: start } = route._legAt(distance);
    return project(ruler._pointAt(distance - start), matrix)[axis];
  };

const readAngle: Reading = (route, distance, matrix, loops) => {
  const { _ruler: ruler, _start: start } = route._legAt(distance);
  // A short chord rather than the tangent, so that a follower swings round a corner.
  const reach = Math.min(1, route._length / 50);
  const [behind, ahead] = [distance - start - reach, distance - start + reach].map((along) =>
    project(ruler._pointAt(loops && ruler._closed ? wrap(along, 0, ruler._length) : along), matrix),
  );
  // Rounding errors would make a level line flicker between 180 and -180 degrees.
  return radToDeg(Math.atan2(round(ahead[1] - behind[1], 9) || 0, ahead[0] - behind[0]));
};

/** Gives the matrix from the path's coordinates to those that a follower moves in. */
function matrixFor(path: SVGGeometryElement, follower: Target): () => DOMMatrix | undefined {
  if (!isElement(follower) || !(follower as SVGElement).ownerSVGElement) return pixelMatrixOf(path);
  const isNeighbour = rootOf(follower as SVGElement) === rootOf(path);
  const matrix = isNeighbour ? matrixBetween(path, follower.parentNode as SVGGraphicsElement) : undefined;
  return () => matrix;
}

/**
 * A keyframe over the length of a path, whose modifier turns a distance into a value. It is also a custom
 * value, so that a later tween starts from where the follower is, and `refresh()` measures again.
 */
function travel(length: number, modifier: (distance: number) => number, unit: string): CustomValue {
  const custom: CustomValue = {
    kind: 'motionPath',
    _mixFrom(_from: Value, writer: Writer | undefined): Mixer {
      const suffix = writer?._accepts?.(`1${unit}`) && writer._unit?.() ? unit : '';
      return {
        _from: [0],
        _to: [length],
        _print([distance], adjust) {
          const value = adjust ? adjust(modifier(distance)) : modifier(distance);
          return suffix ? value + suffix : value;
        },
      };
    },
  };
  // Inherited, so that a copy made by spreading is a plain keyframe.
  return Object.assign(Object.create(custom), { from: 0, to: length, modifier });
}

/**
 * Makes values that carry a target along a path or basic shape. An SVG follower moves in its parent's coordinates;
 * anything else moves in CSS pixels from the top left of the `<svg>`, and follows its size. @param offset Where to
 * start, as a share of the length. The follower goes once round from there.
 * @example animate('.car', { ...createMotionPath('#road'), ease: 'linear' });
 */
export function createMotionPath(path: TargetsParam, offset = 0): MotionPath {
  resetWarnings();
  const shape = requireShape('path', path);
  let shift = numberOr('offset', offset, 0);
  if (!isFinite(shift)) {
    warn('offset', offset);
    shift = 0;
  }
  let latest: Route | undefined;

  const follow =
    (read: Reading, unit: string): ValueMaker =>
    (follower: Target) => {
      // A keyframe without values leaves the target where it is.
      if (!shape) return {};
      const data = dataOf(shape);
      const route = latest?._data === data ? latest : (latest = new Route(data));
      const length = route._length;
      if (!route._legs.length) {
        warn('path', path);
        return {};
      }
      const matrix = matrixFor(shape, follower);
      const valueAt = (distance: number): number => {
        const along = shift ? wrap(distance + shift * length, 0, length) : clamp(distance, 0, length);
        return round(read(route, along, matrix(), !!shift), globals.precision);
      };
      return travel(length, valueAt, unit);
    };

  const [x, y, angle] = [follow(readCoordinate(0), 'px'), follow(readCoordinate(1), 'px'), follow(readAngle, 'deg')];
  return Object.defineProperties({ translateX: x, translateY: y, rotate: angle } as MotionPath, {
    x: { value: x },
    y: { value: y },
    angle: { value: angle },
  });
}
