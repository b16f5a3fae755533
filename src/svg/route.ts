import { countUpTo } from '../math/search.js';
import { parseCommands } from './geometry/commands.js';
import { toContours } from './geometry/contours.js';
import { Ruler } from './geometry/ruler.js';

/** A subpath, and how far along the whole path it starts. */
export interface Leg {
  _ruler: Ruler;
  _start: number;
}

/** All the subpaths of some path data, end to end. */
export class Route {
  _legs: Leg[];
  _length = 0;

  constructor(public _data: string) {
    this._legs = toContours(parseCommands(_data)).map((contour) => {
      const leg = { _ruler: new Ruler(contour), _start: this._length };
      this._length += leg._ruler._length;
      return leg;
    });
  }

  /** The subpath that a distance falls on. */
  _legAt(distance: number): Leg {
    return this._legs[Math.max(0, countUpTo(this._legs, distance, (leg) => leg._start) - 1)];
  }
}
