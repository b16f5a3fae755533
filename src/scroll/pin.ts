import { createBox, namesOf, override, paintedSpan, stickyInset } from './geometry.js';
import type { ScrollRange } from './range.js';

/**
 * Holds an element in place with `position: sticky`, which the browser does in step with scrolling. A wrapper
 * takes the element's place in the layout, and is longer than it by the distance to hold it for.
 */
export class Pin {
  private _wrapper = createBox();
  private _room = createBox();
  private _sticky: Record<string, string> = {};
  private _undo: (() => void)[] = [];

  constructor(private _element: HTMLElement) {
    _element.before(this._wrapper);
    this._wrapper.append(_element, this._room);
  }

  /** Lets the element be laid out as if there were no pin. */
  _release(): void {
    while (this._undo.length) this._undo.pop()!();
    this._sticky = {};
    this._wrapper.style.cssText = 'display:contents';
    this._room.style.cssText = 'display:none';
  }

  /** Makes room for a range. The element stays where it is, at the size it has. */
  _reserve({ container, horizontal, offsetStart, offsetEnd }: ScrollRange): void {
    const { _element: element, _wrapper: wrapper } = this;
    const [side, size] = namesOf(horizontal);
    const style = getComputedStyle(element);
    const { width, height, margin, flex, gridArea, order, alignSelf } = style;
    const [left] = paintedSpan(element, container, true);
    // A start that scrolling cannot reach would displace the element from the outset.
    const start = Math.max(offsetStart, 0);
    Object.assign(wrapper.style, { margin, flex, gridArea, order, alignSelf });
    Object.assign(wrapper.style, horizontal ? { display: 'flex', flex: 'none' } : { display: 'block' });
    wrapper.style[size] = 'max-content';
    this._room.style.cssText = `${size}:${Math.max(offsetEnd - start, 0)}px`;
    this._undo.push(override(element, { margin: '0', flex: 'none' }));
    // Only a size that depended on the parent is fixed, so that the content can still grow.
    if (style.width !== width) this._undo.push(override(element, { width }));
    if (style.height !== height) this._undo.push(override(element, { height }));
    // Not everything that places it sideways can be copied: Firefox computes an `auto` margin as 0.
    const drift = horizontal ? 0 : left - paintedSpan(element, container, true)[0];
    if (drift) element.style.margin = `0 ${-drift}px 0 ${drift}px`;
    const [offset] = paintedSpan(wrapper, container, horizontal);
    this._sticky = { position: 'sticky', [side]: stickyInset(container, side, offset - start) };
  }

  /** Takes hold. This comes after all measuring, since it moves the element. */
  _stick(): void {
    this._undo.push(override(this._element, this._sticky));
  }

  _remove(): void {
    this._release();
    this._room.remove();
    this._wrapper.replaceWith(...this._wrapper.childNodes);
  }
}
