import { round } from '../math/number.js';
import type { Value } from '../values/quantity.js';
import { differ, isResized, type Move } from './moves.js';
import type { Pins } from './pins.js';
import type { LayoutNode } from './types.js';

/** The two ends of each property that an element animates. */
export type Changes = Map<string, [from: Value | undefined, to: Value | undefined]>;

/** Takes an element out of the flow, to its parent's corner, from where `translate` places it. */
const LIFTED = { position: 'absolute', inset: '0 auto auto 0', margin: '0', gridArea: 'auto' };

/** Leaves `width` and `height` the only say in an element's size. */
const SIZED = {
  boxSizing: 'border-box',
  flex: 'none',
  minWidth: '0',
  minHeight: '0',
  maxWidth: 'none',
  maxHeight: 'none',
};

const offset = (x: number, y: number): string => `${round(x, 3)}px ${round(y, 3)}px`;

const isInline = ({ _node: node }: Move): boolean => node.measuredDisplay === 'inline';

const isOutOfFlow = (node: LayoutNode): boolean => /absolute|fixed/.test(node.measuredPosition);

/** Whether a move has to be made out of the flow, because the new layout has no place for it there. */
const isHomeless = ({ _node: node, _after: after }: Move): boolean =>
  node.measuredDisplay === 'none' || isOutOfFlow(node) || (!!after && after !== node);

/** Modal dialogs and popovers are laid out against the viewport, whatever their parent. */
const isInTopLayer = ({ _element: element, _node: node }: Move): boolean =>
  isOutOfFlow(node) && (element.matches(':modal') || element.hasAttribute('popover'));

/** Text and shadow trees cannot be placed, so whatever is laid out among them has to stay in the flow too. */
const holdsText = ({ _element: element, _children: children }: Move): boolean =>
  !!element.shadowRoot ||
  [...element.childNodes].some((child) => child.nodeType === 3 && child.nodeValue!.trim()) ||
  children.some((child) => isInline(child) && child._element.getClientRects().length > 1);

/** An element's margin, or the larger one of a descendant that collapses through it. */
function outerMargin(node: LayoutNode, side: 'marginTop' | 'marginBottom'): number {
  const isTop = side === 'marginTop';
  const edgeOf = ({ properties: box }: LayoutNode): number => box.top + (isTop ? 0 : box.height);
  const child = node._children.filter((each) => each._hasBox && !isOutOfFlow(each)).at(isTop ? 0 : -1);
  const own = parseFloat(getComputedStyle(node.$el)[side]) || 0;
  return child && !differ(edgeOf(child), edgeOf(node)) ? Math.max(own, outerMargin(child, side)) : own;
}

/** Decides how each element is held in place while it moves. It reads the page, and writes nothing yet. */
export class Arrangement {
  _changes = new Map<Move, Changes>();

  constructor(
    private _pins: Pins,
    /** Whether entering or leaving changes an element's size. */
    private _reshapes: boolean,
  ) {}

  /**
   * Where no size changes, elements stay in the flow and are only shifted, which keeps tables and
   * scroll ranges whole. Otherwise they are lifted out, so that none pushes another about.
   */
  _place(move: Move, lifted = false, parentIsSteady = true): void {
    const { _element: element, _node: node, _children: children } = move;
    const steady = node._hasBox && !isResized(move) && children.every((child) => this._keepsSize(child));
    // Margins that collapsed through a lifted element no longer do; a scroller never let them.
    const canShift =
      steady && !children.some(isInline) && (!lifted || /auto|scroll/.test(getComputedStyle(element).overflow));
    const flows = canShift || !children.length || (isInline(move) && !lifted) || holdsText(move);
    const lifts = (child: Move): boolean => (!flows || isHomeless(child)) && !isInTopLayer(child);

    this._changes.set(move, new Map());
    if (lifted) this._lift(move);
    else {
      if (!isInline(move) && (!flows || !parentIsSteady || isResized(move))) this._sizeInFlow(move);
      if (parentIsSteady && move._parent) this._shift(move);
      if (node.measuredPosition === 'static' && children.some(lifts))
        this._pins._set(element, { position: 'relative', inset: 'auto' });
    }
    this._reveal(move);
    for (const child of children) this._place(child, lifts(child), steady);
  }

  private _keepsSize(move: Move): boolean {
    const reshaped = this._reshapes && move._role !== 'animating';
    // A shift is written to `translate`, which must be free for it.
    return !reshaped && !isResized(move) && (isHomeless(move) || move._node.properties.translate === 'none');
  }

  private _lift(move: Move): void {
    const { _element: element, _from: from, _to: to } = move;
    // An inline element's box is as high as its font, not as its line.
    this._pins._set(element, isInline(move) ? { ...LIFTED, lineHeight: 'normal' } : LIFTED);
    this._change(move, 'translate', offset(from.x, from.y), offset(to.x, to.y));
    this._size(move);
  }

  private _shift(move: Move): void {
    const { _from: from, _to: to } = move;
    if (differ(from.x, to.x) || differ(from.y, to.y))
      this._change(move, 'translate', offset(from.x - to.x, from.y - to.y), offset(0, 0));
  }

  private _size(move: Move): void {
    this._pins._set(move._element, SIZED);
    for (const name of ['width', 'height']) this._change(move, name, `${move._from[name]}px`, `${move._to[name]}px`);
  }

  private _sizeInFlow(move: Move): void {
    this._size(move);
    for (const side of ['marginTop', 'marginBottom'] as const) {
      const margin = outerMargin(move._node, side);
      if (margin > Math.max(parseFloat(getComputedStyle(move._element)[side]), 0))
        this._pins._set(move._element, { [side]: `${margin}px` });
    }
  }

  /** Keeps an element that has been hidden in view until it has left. */
  private _reveal({ _element: element, _node: node, _before: before, _after: after, _parent: parent }: Move): void {
    if (!before || node === after) return;
    this._pins._set(element, { display: before.measuredDisplay, visibility: 'visible' });
    if (after) this._pins._set(after.$el, { visibility: 'hidden' });
    // A dialog that has closed is no longer centred by the browser.
    if (!parent && before.measuredPosition === 'fixed') {
      const { left, top } = before.properties;
      this._pins._set(element, { ...LIFTED, position: 'fixed', translate: offset(left, top) });
    }
  }

  private _change(move: Move, name: string, from: string, to: string): void {
    this._pins._set(move._element, { [name]: to });
    if (from !== to) this._changes.get(move)!.set(name, [from, to]);
  }
}
