import { FOREVER } from '../base/settings.js';
import { clamp, round } from '../math/number.js';
import { screenBox, viewportScrollerOf } from '../targets/elements.js';
import { isElement } from '../targets/resolve.js';
import type { Axis } from './axis.js';
import { fitInside, type Range, rangeOf } from './range.js';
import { type Box, boxOf, carriersOf, type Space, spaceOf } from './space.js';
import type { DraggableState } from './state.js';
import type { Pair } from './types.js';

/** The parts of DOM names that differ between the axes. */
const NAMES = [
  ['Width', 'Left', 'X'],
  ['Height', 'Top', 'Y'],
] as const;

/** The layout around a draggable, measured once so that a drag only does arithmetic. */
export class Area {
  _space: Space;
  /** The elements whose scrolling carries the target along. */
  _carriers: Element[];
  /** The positions allowed on each axis. */
  _limits: Range[] = [];
  /** How far the target's edges, at position 0, are from those of what it is seen through. */
  _edges: Range[] = [];
  /** The target's units in a pixel of scrolling. */
  _scales: number[] = [];
  private _scrollRanges: Range[];
  /** The positions that are in view when nothing is scrolled. */
  private _views: Range[] = [];
  private _scroller: Element;

  /** A target in flight can stretch what there is to scroll, so then the scroll ranges of `inFlight` are kept. */
  constructor(
    private _state: DraggableState,
    axes: Axis[],
    inFlight?: Area,
  ) {
    const { $target: target, $container: container, useWin } = _state;
    const page = container.ownerDocument;
    const space = (this._space = spaceOf(target, useWin ? _state.$trigger : container));
    const scroller = (this._scroller = useWin ? viewportScrollerOf(page) : container);
    const box = isElement(target) ? boxOf(space, screenBox(target), target) : undefined;
    const outer = boxOf(space, screenBox(container), container);
    const frame = useWin ? boxOf(space, new DOMRect(0, 0, scroller.clientWidth, scroller.clientHeight)) : outer;
    this._carriers = box ? carriersOf(target) : useWin ? [] : [container];
    const pinned = useWin && !this._carriers.includes(page.body);
    const scrolls = _state.contained && !_state.containerArray && !pinned;
    this._scrollRanges =
      inFlight?._scrollRanges ?? [0, 1].map((index) => (scrolls ? this._scrollRange(index) : [0, 0]));
    for (const axis of axes) this._fit(axis, box, frame, pinned ? frame : outer);
  }

  private _scrollRange(index: number): Range {
    const [size, , axis] = NAMES[index];
    const style = getComputedStyle(this._scroller);
    const scrolls = this._state.useWin || /auto|scroll/.test(style[`overflow${axis}`]);
    const room = scrolls ? this._scroller[`scroll${size}`] - this._scroller[`client${size}`] : 0;
    return !index && style.direction === 'rtl' ? [-room, 0] : [0, room];
  }

  /** Works out an axis from the target's box, the box it is seen through, and the one it stays in. */
  private _fit(axis: Axis, box: Box | undefined, frame: Box, outer: Box): void {
    const { $target: target, $container: container, useWin, contained, containerArray, containerPadding } = this._state;
    const index = axis._index;
    const [size, side] = NAMES[index];
    const visible = this._scroller[`client${size}`];
    const scale = frame._size[index] / (useWin ? visible : container[`offset${size}`]) || 1;
    const scrolls = this._canScroll(index);
    const scrolled = scrolls ? this._scrolled()[index] * scale : 0;
    // What scrolls is seen through the box inside the borders and scroll bars.
    const edge = frame._start[index] + (scrolls && !useWin ? container[`client${side}`] * scale : 0);
    const view: Range = [edge, edge + (scrolls ? visible * scale : frame._size[index])];
    const content: Range = scrolls
      ? (view.map((each, end) => each + this._scrollRanges[index][end] * scale - scrolled) as Range)
      : [outer._start[index], outer._start[index] + outer._size[index]];
    // An object's position counts from the corner of its container.
    const start = box ? box._start[index] - (axis._shifts ? axis._read() : 0) : content[0];
    const length = box ? box._size[index] : +(target as Partial<DOMRect>)[index ? 'height' : 'width']! || 0;
    const padding = rangeOf(containerPadding, index);
    const limits = containerArray
      ? fitInside(rangeOf(containerArray, index), 0, 0, padding)
      : fitInside(content, start, length, padding);
    this._limits[index] = contained ? limits : [-FOREVER, FOREVER];
    this._views[index] = containerArray ? limits : fitInside(view, start + scrolled, length, padding);
    this._edges[index] = view.map((each, end) => round(start + scrolled + end * length - each, 3)) as Range;
    this._scales[index] = scale;
  }

  _canScroll(index: number): boolean {
    return this._scrollRanges[index][0] < this._scrollRanges[index][1];
  }

  _scrolled(): Pair {
    return [this._scroller.scrollLeft, this._scroller.scrollTop];
  }

  _scrollTo(index: number, position: number): void {
    const goal = clamp(position, ...this._scrollRanges[index]);
    this._scroller.scrollTo?.({ [index ? 'top' : 'left']: goal, behavior: 'instant' });
  }

  /** The positions at which the target is wholly in view now. */
  _inView(index: number): Range {
    const scrolled = this._canScroll(index) ? this._scrolled()[index] * this._scales[index] : 0;
    return this._views[index].map((edge) => edge + scrolled) as Range;
  }
}
