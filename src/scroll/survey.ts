import { lineageOf, parentOf } from '../targets/elements.js';
import type { ScrollContainer } from './container.js';
import { holderOf, laidOutSpan, paintedSpan, scaleOf, signOf } from './geometry.js';

/** What the targets that have one parent have in common along an axis. */
export interface Surroundings {
  /** The container's sign, and the size of its view without scrollbars. */
  _sign: number;
  _view: number;
  /** Where the element that holds them starts as it is laid out and as it is painted, and how it is scaled. */
  _laidOut: number;
  _painted: number;
  _scale: number;
  /** Whether scrolling has moved that element or one around it. */
  _isMoved: boolean;
}

/** Reads the surroundings of targets, once for each parent. It is true until the layout changes. */
export class Survey {
  private _known = [new Map<unknown, Surroundings>(), new Map<unknown, Surroundings>()];

  constructor(private _container: ScrollContainer) {}

  _around(target: HTMLElement, horizontal: boolean): Surroundings {
    const [known, parent] = [this._known[+horizontal], parentOf(target)];
    if (!known.has(parent)) known.set(parent, this._read(target, horizontal));
    return known.get(parent)!;
  }

  private _read(target: HTMLElement, horizontal: boolean): Surroundings {
    const container = this._container;
    const { element, useWin, _scroller: scroller } = container;
    const holder = holderOf(target);
    const [laidOut, size] = laidOutSpan(holder, horizontal);
    // A scroller's own box does not move with its content, and a target can be the scroller.
    const isOutside = !useWin && (holder === element || target === element);
    const [painted, paintedSize] = isOutside ? [0, size] : paintedSpan(holder, container, horizontal);
    return {
      _sign: signOf(container, horizontal),
      _view: horizontal ? scroller.clientWidth : scroller.clientHeight,
      _laidOut: laidOut,
      _painted: painted,
      _scale: scaleOf(paintedSize, size),
      _isMoved: lineageOf(holder).some((node) => container._moved.has(node)),
    };
  }
}
