import { round } from '../math/number.js';
import { kebabCase } from '../targets/computed.js';
import type { Value } from '../values/quantity.js';
import { type End, errorsAt } from './correct.js';
import {
  cellStyles,
  hasFixedRows,
  holdsSticky,
  holdsText,
  isHomeless,
  isInline,
  isInTopLayer,
  isScroller,
  isShifted,
  outerMargin,
  standsOnBaseline,
} from './flow.js';
import { isResized, type Move } from './moves.js';
import type { Pins } from './pins.js';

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

/** Adds an offset to a computed `translate`. */
function shifted(translate: Value, shift: number[]): string {
  if (translate === 'none') return offset(shift[0], shift[1]);
  const own = `${translate}`.match(/calc\(.*?\)|\S+/g)!;
  return shift.map((length, axis) => `calc(${own[axis] ?? '0px'} + ${round(length, 3)}px)`).join(' ');
}

/** An error of less than this many pixels is the browser's rounding. */
const SLACK = 0.1;

/** Decides how each element is held in place while it moves. */
export class Arrangement {
  _changes = new Map<Move, Changes>();
  /** The `x` and `y` that each element is shifted by at each end. */
  private _shifts = new Map<Move, Record<End, number[]>>();
  private _lifted = new Set<Move>();
  /** Whether every element is known to be where the flow had it. */
  private _isExact = true;

  constructor(
    private _pins: Pins,
    /** Whether entering or leaving changes an element's size. */
    private _reshapes: boolean,
  ) {}

  /** Plans the styles of all elements, and leaves the page as it was. */
  _arrange(root: Move): void {
    this._place(root);
    this._translate();
    if (this._isExact || this._reshapes) return;
    this._correct();
    this._translate();
  }

  /**
   * Where no size changes, elements stay in the flow and are only shifted. Otherwise they are lifted out, so that none
   * pushes another about, unless text, a scroll range, a sticky element or a baseline depends on the flow.
   */
  private _place(move: Move, lifted = false, parentIsSteady = true, givesBaseline = false): void {
    const { _element: element, _node: node, _children: children } = move;
    const steady = node._hasBox && !isResized(move) && children.every((child) => this._keepsSize(child));
    const scrolls = !!children[0] && isScroller(move);
    // Margins that collapsed through a lifted element no longer do; a scroller never let them.
    const canShift = steady && !children.some((child) => isInline(child) && isShifted(child)) && (!lifted || scrolls);
    const hasBaseline = !lifted && (givesBaseline || standsOnBaseline(move));
    const needsFlow = (): boolean =>
      !this._reshapes &&
      (holdsSticky(move) ||
        (!lifted && !!move._parent && node.measuredDisplay.startsWith('table-')) ||
        ((scrolls || hasBaseline) && hasFixedRows(move)));
    const flows = canShift || !children.length || (isInline(move) && !lifted) || holdsText(move) || needsFlow();
    const lifts = (child: Move): boolean => (!flows || isHomeless(child)) && !isInTopLayer(child);

    this._changes.set(move, new Map());
    this._shifts.set(move, { start: [0, 0], finish: [0, 0] });
    if (lifted) this._lift(move);
    else {
      if (!isInline(move) && (!flows || !parentIsSteady || isResized(move))) this._sizeInFlow(move, flows);
      if (parentIsSteady && move._parent) this._shift(move);
      if (node.measuredPosition === 'static' && children.some(lifts))
        this._pins._set(element, { position: 'relative', inset: 'auto' });
      // In WebKit a part of a table holds what is lifted in it only if it is transformed.
      if (node.measuredDisplay.startsWith('table-') && children.some(lifts))
        this._pins._set(element, { translate: '0px' });
    }
    // The browser must not scroll after an element that is on its way somewhere.
    if (scrolls && !steady) this._pins._set(element, { overflowAnchor: 'none' });
    this._reveal(move);
    for (const child of children) this._place(child, lifts(child), steady, hasBaseline);
  }

  private _keepsSize(move: Move): boolean {
    const reshaped = this._reshapes && move._role !== 'animating';
    // A shift is written to `translate`, which must be free for it.
    return !reshaped && !isResized(move) && (isHomeless(move) || move._node.properties.translate === 'none');
  }

  private _lift(move: Move): void {
    const { _element: element, _node: node, _before: before, _from: from, _to: to } = move;
    // An inline element's box is as high as its font, not as its line.
    this._pins._set(element, isInline(move) ? { ...LIFTED, lineHeight: 'normal' } : LIFTED);
    if ([node, before].some((each) => each?.measuredDisplay === 'table-cell'))
      this._pins._set(element, cellStyles(element));
    this._lifted.add(move);
    this._shifts.set(move, {
      start: [from.x / node._zoom, from.y / node._zoom],
      finish: [to.x / node._zoom, to.y / node._zoom],
    });
    this._size(move);
  }

  private _shift(move: Move): void {
    const { _node: node, _from: from, _to: to } = move;
    if (isShifted(move)) this._shifts.get(move)!.start = [(from.x - to.x) / node._zoom, (from.y - to.y) / node._zoom];
  }

  private _translate(): void {
    for (const [move, { start: from, finish: to }] of this._shifts) {
      // The recorded place of what is lifted already counts its own `translate`.
      const isLifted = this._lifted.has(move);
      const own = isLifted ? 'none' : move._node.properties.translate;
      if (isLifted || [...from, ...to].some(Boolean))
        this._change(move, 'translate', shifted(own, from), shifted(own, to));
    }
  }

  /** Shifts each element by what it is still off at each end, so that neither the first nor the last frame jumps. */
  private _correct(): void {
    const moves = [...this._changes.keys()];
    const canShift = (move: Move): boolean =>
      !!move._parent && !isInTopLayer(move) && (this._lifted.has(move) || !isInline(move));
    // Text takes room too.
    for (const move of moves) {
      const [from, to] = [`${move._from.fontSize}`, `${move._to.fontSize}`];
      if (from !== to) this._change(move, 'fontSize', from, to);
    }
    this._pins._putOn();
    for (const end of ['start', 'finish'] as const) {
      for (const [{ _element: element }, changes] of this._changes)
        for (const [name, values] of changes)
          element.style.setProperty(kebabCase(name), `${values[+(end === 'finish')]}`);
      for (const [move, error] of errorsAt(end, moves, canShift)) {
        const shift = this._shifts.get(move)![end];
        error.forEach((length, axis) => (shift[axis] += Math.abs(length) > SLACK ? length : 0));
      }
    }
    this._pins._takeOff();
  }

  private _size(move: Move, sides = ['width', 'height']): void {
    const { _element: element, _node: node } = move;
    this._isExact = false;
    this._pins._set(element, SIZED);
    for (const side of sides) {
      // A tween of a drawing's `width` would go to its attribute, which any style overrules.
      const name = 'ownerSVGElement' in element ? (side === 'width' ? 'inlineSize' : 'blockSize') : side;
      this._change(move, name, `${+move._from[side] / node._zoom}px`, `${+move._to[side] / node._zoom}px`);
    }
  }

  private _sizeInFlow(move: Move, flows: boolean): void {
    // A table shares out any height that it is given among the rows in its flow.
    this._size(move, flows && /table$|table-.*group/.test(move._node.measuredDisplay) ? ['width'] : undefined);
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
      this._pins._set(element, {
        ...LIFTED,
        position: 'fixed',
        translate: offset(left / node._zoom, top / node._zoom),
      });
    }
  }

  private _change(move: Move, name: string, from: string, to: string): void {
    this._pins._set(move._element, { [name]: to });
    if (from === to) this._changes.get(move)!.delete(name);
    else this._changes.get(move)!.set(name, [from, to]);
  }
}
