import { clamp } from '../math/number.js';
import { html } from './dom.js';

/** The height of a row, in pixels. */
const ROW_HEIGHT = 28;

/** What a list does with its items. */
export interface ListBehavior<Item> {
  _draw(item: Item): HTMLElement;
  /** The pointer or the keyboard is on an item, or on none. */
  _point(item: Item | undefined): void;
  /** An item was clicked, or reached by keyboard. */
  _choose?(item: Item): void;
}

/** A list box that has elements only for the rows in sight, so that its length costs nothing. */
export class VirtualList<Item> {
  _element: HTMLElement;
  /** The elements of the rows in sight, by index. */
  _shown = new Map<number, HTMLElement>();
  _items: Item[] = [];
  private _content = html('div', { class: 'content', role: 'none' });
  private _current = -1;

  constructor(
    label: string,
    private _behavior: ListBehavior<Item>,
  ) {
    const list = html('div', { class: 'list', role: 'listbox', tabindex: 0, 'aria-label': label }, this._content);
    this._element = list;
    const indexAt = ({ clientY }: MouseEvent): number => {
      const { top, height } = this._content.getBoundingClientRect();
      return Math.floor(((clientY - top) / height) * this._items.length);
    };
    list.addEventListener('scroll', () => this._fill());
    list.addEventListener('click', (event) => this._items[indexAt(event)] && this._goTo(indexAt(event)));
    list.addEventListener('pointermove', (event) => _behavior._point(this._items[indexAt(event)]));
    list.addEventListener('pointerleave', () => _behavior._point(undefined));
    list.addEventListener('blur', () => _behavior._point(undefined));
    list.addEventListener('keydown', (event) => this._onKey(event));
  }

  private _onKey(event: KeyboardEvent): void {
    const page = Math.floor(this._element.clientHeight / ROW_HEIGHT);
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity };
    const move = moves[event.key as keyof typeof moves];
    if (!move || !this._items.length) return;
    event.preventDefault();
    this._goTo(clamp(this._current + move, 0, this._items.length - 1));
  }

  private _goTo(index: number): void {
    const list = this._element;
    const item = this._items[index];
    this._current = index;
    list.scrollTop = clamp(list.scrollTop, (index + 1) * ROW_HEIGHT - list.clientHeight, index * ROW_HEIGHT);
    this._fill();
    this._behavior._choose?.(item);
    this._behavior._point(item);
  }

  /** Replaces the items. Rows whose item is the same stay, so that a click on one is not lost. */
  _setItems(items: Item[], current?: Item): void {
    for (const index of this._shown.keys()) if (items[index] !== this._items[index]) this._drop(index);
    this._items = items;
    this._current = items.indexOf(current as Item);
    this._content.style.height = `${items.length * ROW_HEIGHT}px`;
    this._fill();
  }

  /** Draws the rows in sight anew. */
  _redraw(): void {
    for (const index of this._shown.keys()) this._drop(index);
    this._fill();
  }

  private _drop(index: number): void {
    this._shown.get(index)!.remove();
    this._shown.delete(index);
  }

  /** Adds the rows that have come into sight, and drops those that have left it. */
  _fill(): void {
    const { _element: list, _items: items, _shown: shown } = this;
    const first = Math.max(Math.floor(list.scrollTop / ROW_HEIGHT) - 2, 0);
    const end = Math.min(Math.ceil((list.scrollTop + list.clientHeight) / ROW_HEIGHT) + 2, items.length);
    for (const index of shown.keys()) if (index < first || index >= end) this._drop(index);
    for (let index = end; index-- > first;) {
      const row = shown.get(index) ?? this._add(index);
      row.setAttribute('aria-selected', `${index === this._current}`);
      row.setAttribute('aria-setsize', `${items.length}`);
    }
    const current = shown.get(this._current);
    if (current) list.setAttribute('aria-activedescendant', current.id);
    else list.removeAttribute('aria-activedescendant');
  }

  /** The row after it must be there already, if that is in sight. */
  private _add(index: number): HTMLElement {
    const row = this._behavior._draw(this._items[index]);
    row.id = `${this._element.getAttribute('aria-label')}-${index}`;
    row.setAttribute('role', 'option');
    row.setAttribute('aria-posinset', `${index + 1}`);
    row.style.top = `${index * ROW_HEIGHT}px`;
    row.style.height = `${ROW_HEIGHT}px`;
    this._shown.set(index, row);
    return this._content.insertBefore(row, this._shown.get(index + 1) ?? null);
  }
}
