import type { Area } from './area.js';
import type { Axis } from './axis.js';
import { excess, rangeOf, resist, widen } from './range.js';
import { toLocal, totalScroll } from './space.js';
import type { DraggableState } from './state.js';
import type { Pair } from './types.js';

/** Pixels that a container scrolls in a millisecond, at a `scrollSpeed` of 1. */
const SCROLL_RATE = 0.625;

/** One pointer's hold on a draggable: turns where the pointer is into where the target should be. */
export class Grip {
  /** Where the target would be without friction when it was grabbed, less the scrolling until then. */
  private _origin: number[];

  constructor(
    private _state: DraggableState,
    private _area: Area,
    axes: Axis[],
    public _pointerId: number,
  ) {
    const { containerFriction: friction, containerBounds: bounds } = _state;
    const scrolled = totalScroll(_area._space, _area._carriers);
    this._origin = axes.map(({ _value: value }, index) => {
      const held = friction < 1 ? (excess(value, rangeOf(bounds, index)) * friction) / (1 - friction) : 0;
      return value + held - scrolled[index];
    });
  }

  /** How far the pointer has moved since this was last asked. */
  _takeMovement(): Pair {
    const { pointer } = this._state;
    const movement = toLocal(this._area._space, pointer[0] - pointer[4], pointer[1] - pointer[5]);
    pointer.copyWithin(4, 0, 2);
    return movement;
  }

  /** Scrolls the container for some milliseconds, if the target is far enough out of view. */
  _autoScroll({ _index: index, _value: value }: Axis, elapsed: number): void {
    const { _area: area, _state: state } = this;
    const direction =
      area._canScroll(index) && Math.sign(excess(value, widen(area._inView(index), state.scrollThreshold)));
    const distance = Math.ceil(SCROLL_RATE * state.scrollSpeed * elapsed);
    if (direction) area._scrollTo(index, area._scrolled()[index] + direction * distance);
  }

  /** The position that keeps the grabbed point under the pointer, as far as the limits allow. */
  _position(): number[] {
    const { pointer, dragSpeed, containerBounds: bounds, containerFriction: friction } = this._state;
    const { _space: space, _carriers: carriers } = this._area;
    const scrolled = totalScroll(space, carriers);
    return toLocal(space, pointer[0] - pointer[6], pointer[1] - pointer[7]).map((distance, index) =>
      resist(this._origin[index] + scrolled[index] + distance * dragSpeed, rangeOf(bounds, index), friction),
    );
  }
}
