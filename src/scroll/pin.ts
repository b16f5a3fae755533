import { clamp } from '../math/number.js';
import { lengthOf } from '../targets/elements.js';
import { pinAims } from '../targets/pins.js';
import type { ScrollContainer } from './container.js';
import { Flow, siblingsAfter } from './flow.js';
import { isRendered, laidOutSpan } from './geometry.js';
import { timelineFor } from './native.js';
import type { ScrollRange } from './range.js';
import { makeRoom } from './room.js';
import { prepareSticky } from './sticky.js';

/** The scroll positions between which an element is held. */
type Hold = [start: number, end: number];

/**
 * Holds an element in place through its ranges, with styles alone: the page's tree is left as it is. It is sticky
 * where the layout allows, and otherwise translated on a scroll timeline. A pin lasts from one measuring to the next.
 */
export class Pin {
  _ranges: ScrollRange[] = [];
  _holds: Hold[] = [];
  _flow: Flow | undefined;
  /** While it is sticky, the sizes of the siblings on which the end of its hold depends. */
  private _tail = new Map<Element, number>();
  private _beside: unknown[] = [];
  private _isLoose = false;
  private _inset: number | undefined;
  private _translation: Animation | undefined;
  /** What links and `scrollIntoView` may aim at in it, and the scroll margin of each. */
  private _goals = new Map<HTMLElement, number>();
  private _aimed = 0;

  constructor(
    public _element: HTMLElement,
    private _container: ScrollContainer,
  ) {}

  /** How far the element has been carried from its place at a scroll position. */
  private _travelAt(scroll: number): number {
    return this._holds.reduce((sum, [start, end]) => sum + clamp(scroll - start, 0, end - start), 0);
  }

  /** Locates its ranges, and makes room for them. */
  _reserve(): void {
    const { _element: element, _ranges: ranges } = this;
    let room = 0;
    let reached = 0;
    ranges.forEach((range) => range._locate());
    for (const range of ranges.sort((a, b) => a.offsetStart - b.offsetStart)) {
      if (!range._placed || !isRendered(element)) continue;
      // An earlier hold has carried the target along.
      if (element.contains(range.target)) range._locate(this._travelAt(Infinity));
      // A start that scrolling cannot reach would displace the element from the outset.
      const start = Math.max(range.offsetStart, reached);
      if (range.offsetEnd <= start) continue;
      this._holds.push([start, (reached = range.offsetEnd)]);
      if (range._isSpaced) room += reached - start;
      this._flow ??= new Flow(element, range);
    }
    if (room) makeRoom(this, this._flow!, room);
  }

  /**
   * Finds out whether it can be sticky, which depends on the room of all the pins after it. Its turn is put off by
   * the holds of the pins around it, which have been fitted already.
   */
  _fit(): void {
    const { _element: element, _flow: flow, _holds: holds, _tail: tail } = this;
    if (!flow) return;
    const around = this._container._pins.filter((pin) => pin !== this && pin._flow && pin._element.contains(element));
    if (holds.length === 1 && around.every((pin) => pin._inset !== undefined)) {
      this._inset = prepareSticky(tail, flow, holds[0][0], this._travelAt(Infinity));
    }
    for (const [start, end] of around.flatMap((pin) => pin._holds).sort((a, b) => a[0] - b[0])) {
      if (start > holds[0][0]) break;
      holds.forEach((hold, index) => (holds[index] = [hold[0] + end - start, hold[1] + end - start]));
      for (const range of this._ranges) range._locate(range._carried + end - start);
    }
    if (this._inset === undefined) this._container._overrides._undo(tail);
    else for (const each of siblingsAfter(element)) tail.set(each, laidOutSpan(each, flow._range.horizontal)[1]);
  }

  /** Takes hold. This comes after all measuring, since it moves the element. */
  _hold(): void {
    const { _element: element, _flow: flow } = this;
    if (!flow) return;
    this._beside = this._neighbours();
    if (this._inset === undefined) this._translate(flow);
    else flow._set(this._tail, element, { [flow._start]: this._inset });
    const add = (goal: HTMLElement): unknown =>
      this._goals.has(goal) || this._goals.set(goal, lengthOf(goal, `scroll-margin-${flow._start}`));
    add(element);
    // Not controls, which the browser scrolls to whenever they are used.
    for (const each of element.querySelectorAll<HTMLElement>('[id]:not(svg *)')) if (each.tabIndex < 0) add(each);
    pinAims.set(element, (goal) => {
      add(goal);
      this._aimed = NaN;
      this._follow(true);
    });
    this._follow(true);
  }

  private _translate(flow: Flow): void {
    const { _element: element, _holds: holds } = this;
    const range = flow._range;
    const points = holds.flat();
    const [start, end] = [points[0], points.at(-1)!];
    const keyframes = points.map((point) => ({
      offset: (point - start) / (end - start),
      translate: `${range.horizontal ? '' : '0 '}${(range._sign * this._travelAt(point)) / flow._unit}px`,
    }));
    // An added value is not left to the compositor, so it is only for an element that has a `translate`.
    const composite = getComputedStyle(element).translate === 'none' ? 'replace' : 'add';
    const native = timelineFor(range, element, start, end);
    const effect = new KeyframeEffect(element, keyframes, { fill: 'both', composite, duration: end - start });
    this._translation = Object.assign(new Animation(effect, null), native);
    if (native) this._translation.play();
  }

  /** Keeps up with the scroll position, in what the browser does not do by itself. It reads nothing from the page. */
  _follow(atRest?: boolean): void {
    const { _flow: flow, _translation: translation, _goals: goals, _holds: holds } = this;
    if (!flow) return;
    const { scroll } = flow._range;
    const { _overrides: overrides, [flow._size]: view } = this._container;
    const travel = this._travelAt(scroll);
    if (translation && !translation.timeline) translation.currentTime = scroll - holds[0][0];
    if (this._isLoose && scroll > holds[0][0] - view && scroll < holds[0][1] + view) this._container._queue();
    // A scroll margin as long as the travel makes the browser's own scrolling aim at the start of the hold.
    if (travel === this._aimed || !(atRest || !travel || travel === this._travelAt(Infinity))) return;
    this._aimed = travel;
    overrides._undo(goals, false);
    if (!travel) return;
    goals.forEach((margin, goal) =>
      overrides._set(goals, goal, { [`scroll-margin-${flow._start}`]: margin + travel / flow._unit }),
    );
  }

  /** A sibling of a new size moves the end of a sticky hold, which cannot wait for a rest if the hold is near. */
  _notice({ target, borderBoxSize: [box] }: ResizeObserverEntry): void {
    const size = this._flow?._range.horizontal ? box.inlineSize : box.blockSize;
    if (Math.abs(size - (this._tail.get(target) ?? size)) > 1) this._loosen();
  }

  _loosen(): void {
    this._isLoose = this._inset !== undefined;
    this._follow();
  }

  private _neighbours(): unknown[] {
    const next = this._flow?._next;
    return [this._element.parentNode, this._element.nextElementSibling, next?.parentNode, next?.previousElementSibling];
  }

  /** Whether it, or what comes right after it, has been moved, replaced or removed. */
  _hasNewNeighbour(): boolean {
    return !!this._flow && this._neighbours().some((node, index) => node !== this._beside[index]);
  }

  /** Leaves the page as it would be without the pin. */
  _release(): void {
    this._translation?.cancel();
    this._flow = undefined;
    pinAims.delete(this._element);
    for (const owner of [this._goals, this._tail, this]) this._container._overrides._undo(owner);
  }
}

/** The pins of some ranges, in the order in which their room moves what follows: from the top, and from inside out. */
export function pinsOf(ranges: ScrollRange[], container: ScrollContainer): Pin[] {
  const pins = new Map<HTMLElement, Pin>();
  const endsFirst = ({ target: a }: ScrollRange, { target: b }: ScrollRange): number =>
    b!.contains(a) || a!.compareDocumentPosition(b!) === Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  for (const range of ranges.filter((each) => each._pinned).sort(endsFirst)) {
    const element = range._pinned!;
    if (!pins.has(element)) pins.set(element, new Pin(element, container));
    pins.get(element)!._ranges.push(range);
  }
  return [...pins.values()];
}
