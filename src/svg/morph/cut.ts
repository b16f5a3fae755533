import { clamp } from '../../math/number.js';
import { type Curve, sliceCurve } from '../geometry/curve.js';
import type { Ruler } from '../geometry/ruler.js';
import type { Knot } from './strain.js';

/** Shares closer than this are the same place. */
const SAME = 1e-9;

/** Joints this close along a stretch become one, so that morphs that interrupt each other do not pile up points. */
const NEAR = 0.01;

/** Goes along a subpath, lap after lap, and cuts off one curve at a time. */
class Cutter {
  _pieces: Curve[] = [];
  /** The curve that it is on, counted on through the laps, and the `t` that it has reached there. */
  private _index: number;
  private _t: number;

  constructor(
    private _ruler: Ruler,
    share: number,
  ) {
    const lap = Math.floor(share + SAME);
    this._index = lap * _ruler._curves.length;
    while (this._jointAhead(1) <= share + SAME) this._index++;
    this._t = share > this._jointAhead(0) + SAME ? this._tAt(share) : 0;
  }

  /** The share at which a later curve starts. */
  _jointAhead(count: number): number {
    const { _starts: starts, _length: length } = this._ruler;
    const lap = Math.floor((this._index + count) / starts.length);
    return lap + starts[this._index + count - lap * starts.length] / length;
  }

  private _tAt(share: number): number {
    const ruler = this._ruler;
    const lap = Math.floor(this._index / ruler._curves.length);
    return clamp(ruler._locate((share - lap) * ruler._length) + lap * ruler._curves.length - this._index, 0, 1);
  }

  /** Cuts at a share that is no further than the next joint. */
  _cutAt(share: number): void {
    const curves = this._ruler._curves;
    const isJoint = share >= this._jointAhead(1) - SAME;
    const t = isJoint ? 1 : this._tAt(share);
    this._pieces.push(sliceCurve(curves.at(this._index % curves.length)!, this._t, t));
    this._t = isJoint ? 0 : t;
    if (isJoint) this._index++;
  }
}

/** The curves of a ring, once round from a share of its length. */
export function cutOpen(ring: Ruler, share: number): Curve[] {
  const cutter = new Cutter(ring, share);
  while (cutter._jointAhead(1) < share + 1 - SAME) cutter._cutAt(cutter._jointAhead(1));
  cutter._cutAt(share + 1);
  return cutter._pieces;
}

/** How far from one share to another a joint lies, from 0 to 1. One at the end or past it is infinitely far. */
const alongOf = (joint: number, start: number, end: number): number =>
  joint < end - SAME ? (joint - start) / (end - start) : Infinity;

/** Cuts both subpaths at each joint that either has between two knots, and at the second knot. */
function cutStretch(source: Cutter, goal: Cutter, start: Knot, end: Knot): void {
  for (;;) {
    let own = alongOf(source._jointAhead(1), start[0], end[0]);
    let other = alongOf(goal._jointAhead(1), start[1], end[1]);
    if (own === Infinity && other === Infinity) break;
    // Two joints join up only if no third lies between them.
    const joins =
      Math.abs(own - other) < NEAR &&
      (own < other
        ? alongOf(source._jointAhead(2), start[0], end[0])
        : alongOf(goal._jointAhead(2), start[1], end[1])) >
        Math.max(own, other) + SAME;
    if (!joins) own = other = Math.min(own, other);
    source._cutAt(start[0] + own * (end[0] - start[0]));
    goal._cutAt(start[1] + other * (end[1] - start[1]));
  }
  source._cutAt(end[0]);
  goal._cutAt(end[1]);
}

/** Cuts two subpaths into equally many curves. Every joint of both is kept, so neither changes shape. */
export function cutAlike(from: Ruler, to: Ruler, knots: Knot[]): Curve[][] {
  const source = new Cutter(from, knots[0][0]);
  const goal = new Cutter(to, knots[0][1]);
  for (let index = 1; index < knots.length; index++) cutStretch(source, goal, knots[index - 1], knots[index]);
  return [source._pieces, goal._pieces];
}
