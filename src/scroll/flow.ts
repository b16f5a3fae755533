import { lengthOf, lineageOf } from '../targets/elements.js';
import { holderOf, isRendered, namesOf, paintedSpan, scaleOf, zoomIn } from './geometry.js';
import type { ScrollRange } from './range.js';

/** Farther than any margin or offset of the page's own, in pixels. */
export const FAR = 1e4;

/** The elements that are laid out as children of this one. */
const childrenOf = (element: Element): Element[] =>
  [...(element.shadowRoot?.children ?? (element as HTMLSlotElement).assignedElements?.() ?? element.children)].flatMap(
    (child) => (getComputedStyle(child).display === 'contents' ? childrenOf(child) : child),
  );

/** The elements that come after this one in its holder. */
export function siblingsAfter(element: Element): HTMLElement[] {
  const siblings = childrenOf(holderOf(element));
  return siblings.slice(siblings.indexOf(element) + 1) as HTMLElement[];
}

/** Whether an element takes up room. */
export const isInFlow = (element: Element): boolean =>
  isRendered(element) && !/absolute|fixed/.test(getComputedStyle(element).position);

/**
 * The layout around a pinned element along a range's axis. Lengths are the container's pixels, counted in the
 * direction of scrolling. It is read by trial, since margins collapse and each kind of parent has rules of its own.
 */
export class Flow {
  _holder: HTMLElement;
  /** The elements around it, inside the container. */
  _ancestors: HTMLElement[];
  /** Whether the holder is neither a flex nor a grid container. */
  _isBlock: boolean;
  /** Whether its children follow each other along the axis, rather than lie side by side or in cells. */
  _isStack: boolean;
  /** The sibling that is stacked after it, if there is one. */
  _next: HTMLElement | undefined;
  /** Whether bare text comes first, which has no margin to move it by. */
  _isBeforeText = false;
  /** An ancestor's next sibling, which is the first thing after the holder, and that ancestor. */
  _beyond: HTMLElement | undefined;
  _last: HTMLElement | undefined;
  /** What its ancestors' transforms scale it by. */
  _scale: number;
  /** The length of one of its CSS pixels. */
  _unit: number;
  _start: string;
  _size: 'width' | 'height';
  _end: string;

  constructor(
    public _element: HTMLElement,
    public _range: ScrollRange,
  ) {
    const { container, horizontal } = _range;
    const holder = (this._holder = holderOf(_element));
    const lineage = lineageOf(_element) as HTMLElement[];
    const { display, flexDirection } = getComputedStyle(holder);
    [this._start, this._size, this._end] = namesOf(horizontal, _range._sign);
    this._ancestors = lineage.slice(1, lineage.indexOf(container._scroller));
    this._isBlock = !/flex|grid/.test(display);
    this._isStack = this._isBlock || (/flex/.test(display) && flexDirection.startsWith('row') === horizontal);
    if (this._isStack) this._next = siblingsAfter(_element).find(isInFlow);
    for (let node = _element.nextSibling; node && node !== this._next; node = node.nextSibling) {
      this._isBeforeText ||= node.nodeType === Node.TEXT_NODE && !!node.nodeValue!.trim();
    }
    this._last = this._ancestors.filter(isRendered).find((each) => (this._beyond = siblingsAfter(each).find(isInFlow)));
    const zoom = zoomIn(holder, container);
    const laidOut = horizontal ? holder.offsetWidth : holder.offsetHeight;
    this._scale = scaleOf(this._sizeOf(holder), laidOut, zoom) / zoom;
    this._unit = this._unitOf(_element);
  }

  /** The length of one of an element's CSS pixels. */
  _unitOf(element: Element): number {
    return zoomIn(element, this._range.container) * this._scale;
  }

  /** Where an element starts. */
  _placeOf(element: Element): number {
    const { container, horizontal, _sign: sign } = this._range;
    const [offset, size] = paintedSpan(element, container, horizontal);
    return sign > 0 ? offset : -offset - size;
  }

  _sizeOf(element: Element): number {
    return paintedSpan(element, this._range.container, this._range.horizontal)[1];
  }

  _set(owner: unknown, element: HTMLElement, styles: Record<string, string | number>): void {
    this._range.container._overrides._force(owner, element, styles);
  }

  /** Lengthens a computed length of an element. */
  _add(owner: unknown, element: HTMLElement, property: string, length: number, to = property): void {
    this._set(owner, element, { [to]: lengthOf(element, property) + length / this._unitOf(element) });
  }

  /** Gives an element a size through this property. A computed size may or may not include a scrollbar. */
  _resize(owner: unknown, element: HTMLElement, property: string, size: number): void {
    this._add(owner, element, this._size, size - this._sizeOf(element), property);
    this._add(owner, element, property, size - this._sizeOf(element));
  }

  /** Gives one side of an element the margin that puts `moved` at a place. */
  _push(owner: unknown, element: HTMLElement, side: string, moved: Element, place: number): void {
    const unit = this._unitOf(element);
    const gap = (): number => (place - this._placeOf(moved)) / unit;
    const setMargin = (length: number): void => this._set(owner, element, { [`margin-${side}`]: length });
    if (Math.abs(gap()) < 0.02) return;
    setMargin(0);
    // Of margins that collapse only the greatest and the most negative count, so the trial is one of those.
    const trial = gap() + (gap() < 0 ? -FAR : FAR);
    setMargin(trial);
    setMargin(trial + gap());
  }
}
