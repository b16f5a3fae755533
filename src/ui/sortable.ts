import { animate } from '../animation/animation.js';
import type { AnimationParams } from '../animation/types.js';
import { attempt, resetWarnings, warn } from '../base/report.js';
import { globals } from '../base/settings.js';
import { Draggable } from '../draggable/draggable.js';
import { listen } from '../gestures/gesture.js';
import { clamp } from '../math/number.js';
import { get } from '../utils/get.js';
import { remove } from '../utils/target.js';
import { announce } from './announce.js';

/** The parameters of a list that can be sorted. */
export interface ReorderParams<Item = unknown> {
  /** The items, one for each child element, in the same order. */
  values: readonly Item[];
  /** Called with the new order, at a drop or a key. Render that order, or the item goes back. */
  onReorder: (values: Item[]) => unknown;
  /** The direction in which the list runs. @defaultValue 'y' */
  axis?: 'x' | 'y';
  /** A selector for the part of an item to take hold of. @defaultValue the whole item */
  handle?: string;
  /** Options of `animate`, for items that make way or settle. @defaultValue `{ duration: 250, ease: 'out(3)' }` */
  transition?: AnimationParams;
  /** What a screen reader says after a move. `position` counts from 1. @defaultValue `'2 / 5'` and the like */
  announce?: (value: Item, position: number, count: number) => string;
}

/** A list whose children are sorted by dragging, or with the arrow keys. It moves no element: its owner renders the order. */
export class Sortable<Item> {
  private _draggables = new Map<HTMLElement, Draggable>();
  /** The triggers that it made focusable. */
  private _focusable = new WeakSet<HTMLElement>();
  /** Where each item was laid out when a new order was asked for. */
  private _places: Map<HTMLElement, number> | undefined = undefined;
  private _focused: HTMLElement | undefined = undefined;
  /** The index that the dragged item would be dropped at. */
  private _slot = -1;
  private _request = 0;
  private _observer = new MutationObserver(() => this._sync());
  private _stopKeys: () => void;
  private _axis: 'x' | 'y';

  constructor(
    private _list: HTMLElement,
    private _parameters: ReorderParams<Item>,
  ) {
    this._axis = _parameters?.axis === 'x' ? 'x' : 'y';
    this._observer.observe(_list, { childList: true });
    this._stopKeys = listen<KeyboardEvent>(_list, 'keydown', (event) => this._onKey(event));
    this._sync();
  }

  private get _items(): HTMLElement[] {
    return [...this._list.children].filter((child) => !child.hasAttribute('inert')) as HTMLElement[];
  }

  private _placeOf(item: HTMLElement): number {
    return this._axis === 'x' ? item.offsetLeft : item.offsetTop;
  }

  private _sizeOf(item: HTMLElement): number {
    return this._axis === 'x' ? item.offsetWidth : item.offsetHeight;
  }

  private _glide(item: HTMLElement, to: number, from?: number): void {
    const options = { duration: 250 * globals.timeScale, ease: 'out(3)', ...this._parameters.transition };
    animate(item, { ...options, [this._axis]: { from, to } } as AnimationParams);
  }

  /** Catches up with the children, and lets those that a new order has moved glide from where they showed. */
  private _sync(): void {
    const items = this._items;
    const places = this._places;
    this._observer.takeRecords();
    for (const item of this._draggables.keys()) if (item.parentNode !== this._list) this._release(item);
    for (const item of items) if (!this._draggables.has(item)) this._adopt(item);
    if (!places) return;
    this._places = undefined;
    cancelAnimationFrame(this._request);
    const offsets = items.map((item) => get(item, this._axis, false) + (places.get(item) ?? NaN) - this._placeOf(item));
    items.forEach((item, index) => isNaN(offsets[index]) || this._glide(item, 0, offsets[index]));
    // An element that is moved in the document loses the focus.
    this._focused?.focus();
    this._focused = undefined;
  }

  /** Takes in the parameters of a new render. */
  _update(parameters: ReorderParams<Item>): void {
    this._parameters = parameters;
    if (this._observer.takeRecords().length) this._sync();
  }

  private _adopt(item: HTMLElement): void {
    const { handle } = this._parameters ?? {};
    const trigger = (handle && item.querySelector<HTMLElement>(handle)) || item;
    const draggable = new Draggable(item, {
      trigger,
      container: this._list,
      [this._axis === 'x' ? 'y' : 'x']: false,
      maxVelocity: 0,
      onGrab: () => void (this._slot = this._items.indexOf(item)),
      onUpdate: (self) => self.grabbed && this._makeWay(item, self[this._axis]),
      onRelease: (self) => {
        this._makeWay(item, self[this._axis]);
        self.stop();
        this._move(item, this._slot);
      },
    });
    this._draggables.set(item, draggable);
    if (trigger.tabIndex >= 0 || trigger.hasAttribute('tabindex')) return;
    trigger.tabIndex = 0;
    this._focusable.add(trigger);
  }

  private _release(item: HTMLElement): void {
    const { $trigger: trigger } = this._draggables.get(item)!.revert();
    if (this._focusable.delete(trigger)) trigger.removeAttribute('tabindex');
    this._draggables.delete(item);
  }

  /** Shifts the items whose middle the dragged one's leading edge has passed. */
  private _makeWay(dragged: HTMLElement, offset: number): void {
    const items = this._items;
    const from = items.indexOf(dragged);
    if (from < 0) return;
    const [place, size] = [this._placeOf(dragged), this._sizeOf(dragged)];
    const passed = items.filter((item) => {
      const middle = this._placeOf(item) + this._sizeOf(item) / 2;
      return item !== dragged && (middle > place ? place + size + offset > middle : place + offset < middle);
    });
    const direction = Math.sign(items.indexOf(passed[0]) - from);
    const slot = from + direction * passed.length;
    if (slot === this._slot) return;
    this._slot = slot;
    // What the dragged item leaves free is its own size and a gap.
    const next = passed.length ? items[from + direction] : dragged;
    const start = this._placeOf(next);
    const shift = start > place ? place - start : place + size - start - this._sizeOf(next);
    for (const item of items) if (item !== dragged) this._glide(item, passed.includes(item) ? shift : 0);
  }

  private _onKey(event: KeyboardEvent): void {
    const items = this._items;
    const item = items.find((each) => this._draggables.get(each)?.$trigger === event.target);
    if (!item || event.ctrlKey || event.metaKey) return;
    const index = items.indexOf(item);
    const forwards = items.length > 1 && this._placeOf(items[1]) < this._placeOf(items[0]) ? -1 : 1;
    const [back, on] = this._axis === 'x' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const slot = { [back]: index - forwards, [on]: index + forwards, Home: 0, End: items.length - 1 }[event.key];
    if (slot === undefined) return;
    event.preventDefault();
    this._move(item, clamp(slot, 0, items.length - 1));
  }

  private _move(item: HTMLElement, to: number): void {
    const { _items: items, _parameters: parameters } = this;
    const from = items.indexOf(item);
    const focused = item.ownerDocument.activeElement as HTMLElement;
    this._places = new Map(items.map((each) => [each, this._placeOf(each)]));
    this._focused = item.contains(focused) ? focused : undefined;
    // If the owner keeps the old order, nothing in the list changes, and everything goes back.
    cancelAnimationFrame(this._request);
    this._request = requestAnimationFrame(() => (this._request = requestAnimationFrame(() => this._sync())));
    if (from === to || from < 0) return;
    resetWarnings();
    if (parameters?.values?.length !== items.length) return warn('values', parameters?.values);
    const values = [...parameters.values];
    values.splice(to, 0, ...values.splice(from, 1));
    attempt(() => {
      parameters.onReorder(values);
      announce(this._list, parameters.announce?.(values[to], to + 1, values.length) ?? `${to + 1} / ${values.length}`);
    });
  }

  revert(): void {
    this._observer.disconnect();
    this._stopKeys();
    cancelAnimationFrame(this._request);
    for (const item of this._draggables.keys()) {
      remove(item, null, this._axis);
      this._release(item);
    }
  }
}
