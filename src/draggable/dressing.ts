import { isElement } from '../targets/resolve.js';
import { StyleWriter } from '../writers/style-writer.js';
import type { DraggableState } from './state.js';
import type { DraggableCursorParams } from './types.js';

/** The highest `z-index` given so far, so that what was grabbed last lies on top. */
let topLayer = 0;

/** The styles and attributes that a draggable puts on the page, each undone when it no longer applies. */
export class Dressing {
  /** How to undo each, in the order they were applied. */
  private _undos = new Map<string, () => void>();

  constructor(private _state: DraggableState) {}

  private _style(role: string, element: HTMLElement, property: string, value: string | undefined): void {
    this._undo(role);
    if (!value) return;
    const writer = new StyleWriter(element, property);
    writer._write(value);
    this._undos.set(role, () => writer._restore());
  }

  private _undo(role: string): void {
    this._undos.get(role)?.();
    this._undos.delete(role);
  }

  private _cursors(): DraggableCursorParams {
    const { cursor, isFinePointer } = this._state;
    return Object(isFinePointer && cursor);
  }

  _enable(): void {
    const { $trigger: trigger, disabled, parameters } = this._state;
    this._clear();
    // The browser keeps the direction in which it does not move.
    this._style('touch', trigger, 'touchAction', ['none', 'pan-x', 'pan-y', 'auto'][disabled[0] + 2 * disabled[1]]);
    if (!parameters.keyboard || trigger.hasAttribute('tabindex') || trigger.tabIndex >= 0) return;
    trigger.tabIndex = 0;
    this._undos.set('focus', () => trigger.removeAttribute('tabindex'));
  }

  _disable(): void {
    const { $target: target } = this._state;
    this._clear();
    if (!isElement(target) || target.classList.contains('is-disabled')) return;
    const hadAttribute = target.hasAttribute('class');
    target.classList.add('is-disabled');
    this._undos.set('class', () => {
      target.classList.remove('is-disabled');
      if (!hadAttribute && !target.classList.length) target.removeAttribute('class');
    });
  }

  _hover(): void {
    this._style('cursor', this._state.$trigger, 'cursor', this._cursors().onHover);
  }

  _grab(): void {
    const { $target: target, $trigger: trigger } = this._state;
    this._style('cursor', trigger, 'cursor', this._cursors().onGrab);
    this._style('page', trigger.ownerDocument.body, 'cursor', this._cursors().onGrab);
    if (!isElement(target)) return;
    topLayer = Math.max(topLayer, +getComputedStyle(target).zIndex || 0) + 1;
    this._style('layer', target, 'zIndex', `${topLayer}`);
  }

  /** Lets what lies under the trigger see the pointer, as a drop zone needs to. */
  _drag(): void {
    this._style('events', this._state.$trigger, 'pointerEvents', 'none');
  }

  _release(): void {
    this._undo('events');
    this._undo('page');
    this._hover();
  }

  _clear(): void {
    for (const role of [...this._undos.keys()].reverse()) this._undo(role);
  }
}
