import { clamp } from '../math/number.js';
import { lengthOf, lineageOf } from '../targets/elements.js';
import { pinAims } from '../targets/pins.js';

const NAMES = {
  x: { _side: 'left', _scroll: 'scrollLeft', _border: 'clientLeft', _size: 'Width' },
  y: { _side: 'top', _scroll: 'scrollTop', _border: 'clientTop', _size: 'Height' },
} as const;

/** One axis of a scrolling element, or of the page. */
export class Scroller {
  private _names: (typeof NAMES)['x' | 'y'];
  private _isPage: boolean;

  constructor(
    public _element: Element,
    axis: 'x' | 'y',
  ) {
    this._names = NAMES[axis];
    this._isPage = _element === _element.ownerDocument.scrollingElement;
  }

  /** Where its input events can be heard. */
  _events(): EventTarget {
    return this._isPage ? this._element.ownerDocument : this._element;
  }

  _position(): number {
    return this._element[this._names._scroll];
  }

  /** How far it can scroll. */
  _range(): number {
    const { _element: element, _names: names } = this;
    return element[`scroll${names._size}`] - element[`client${names._size}`];
  }

  _moveTo(position: number): void {
    // Or `scroll-behavior: smooth` would animate every frame's step.
    this._element.scrollTo?.({ [this._names._side]: position, behavior: 'instant' });
  }

  /** The nearest position that it can reach. Right to left, positions are negative. */
  _limit(position: number): number {
    const range = this._range();
    const style = getComputedStyle(this._element);
    const mirrored =
      this._names === NAMES.x
        ? style.direction === 'rtl' || style.flexDirection === 'row-reverse' || style.writingMode === 'vertical-rl'
        : style.flexDirection === 'column-reverse';
    return clamp(position, mirrored ? -range : 0, range);
  }

  /** The position that puts an element at its start edge, leaving room for scroll margin and padding. */
  _positionOf(target: Element): number {
    const { _element: element, _names: names } = this;
    const { _side: side, _size: size } = names;
    for (const node of lineageOf(target)) pinAims.get(node)?.(target as HTMLElement);
    let distance = target.getBoundingClientRect()[side];
    if (!this._isPage) {
      const box = element.getBoundingClientRect();
      const scale = box[size === 'Width' ? 'width' : 'height'] / (element as HTMLElement)[`offset${size}`] || 1;
      distance = (distance - box[side]) / scale - element[names._border];
    }
    const padding = lengthOf(element, `scroll-padding-${side}`, element[`client${size}`]);
    return this._position() + distance - padding - lengthOf(target, `scroll-margin-${side}`, 0);
  }
}
