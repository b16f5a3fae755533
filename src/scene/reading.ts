import { warn } from '../base/report.js';
import type { Spring } from '../eases/spring.js';
import type { Timer } from '../timer/timer.js';
import type { Callback } from '../timer/types.js';
import type { Field } from './field.js';
import { checkLimit } from './limits.js';
import type { SceneOptions } from './types.js';

/** One reading of a scene: all that it may reach in the page, and what it has used so far. */
export class Reading {
  _labels = new Set<string>();
  _springs = new Map<string, Spring>();
  /** The text that the steps read so far leave in an element. */
  _texts = new Map<Element, string>();
  private _matches = new Map<string, Element[]>();
  private _tweens = 0;

  constructor(
    private _root: ParentNode,
    private _handlers: NonNullable<SceneOptions['handlers']>,
  ) {}

  /** Counts work towards the limit, which a short scene can reach by matching many elements. */
  _spend(field: Field, tweens: number): void {
    checkLimit(field._path, 'tweens', (this._tweens += tweens));
  }

  /** The elements inside the root that one or more selectors match. */
  _select(field: Field): Element[] {
    const found = new Set<Element>();
    for (const item of field._items()) {
      const matches = this._match(item);
      // Elements matched twice make no tween to be counted by.
      const expected = found.size + matches.length;
      for (const element of matches) found.add(element);
      this._spend(item, expected - found.size);
    }
    if (!found.size) warn(field._path, field._scalar);
    return [...found];
  }

  private _match(field: Field): Element[] {
    const selector = field._text('a CSS selector');
    checkLimit(field._path, 'characters in a selector', selector.length);
    try {
      if (!this._matches.has(selector)) this._matches.set(selector, [...this._root.querySelectorAll(selector)]);
    } catch {
      field._expected('a CSS selector');
    }
    return this._matches.get(selector)!;
  }

  _handler(field: Field): Callback<Timer> {
    const name = field._text('the name of a handler');
    const handler = Object.hasOwn(this._handlers, name) && this._handlers[name];
    return typeof handler === 'function' ? handler : field._expected('the name of a function in the handlers option');
  }
}
