import type { Timer } from '../timer/timer.js';
import { isSynced, runningTimers } from '../reader/index.js';
import { html } from './dom.js';
import type { Highlight } from './highlight.js';
import { kindOf, nameOf } from './names.js';
import { VirtualList } from './virtual-list.js';

const drawEntry = (timer: Timer): HTMLElement =>
  html('div', { class: `entry ${kindOf(timer)}`, title: kindOf(timer) }, html('span', {}, nameOf(timer)), html('i'));

/** The list of live timers: those that are playing, and those that were and are only paused. */
export class Roster {
  _list: VirtualList<Timer>;
  /** Those asked for by name, which stay after they end. */
  _pinned = new WeakSet<Timer>();
  private _known = new Set<Timer>();

  constructor(highlight: Highlight, select: (timer: Timer) => void) {
    this._list = new VirtualList('Animations', {
      _draw: drawEntry,
      _point: (timer) => highlight._show(timer),
      _choose: select,
    });
  }

  /** Takes in what has started, and lets go of what has ended, unless it is selected. */
  _refresh(selected: Timer | undefined): void {
    const known = this._known;
    for (const timer of runningTimers()) known.add(timer);
    for (const timer of known) {
      const ended = timer.completed || timer.cancelled || isSynced(timer);
      if (ended && timer !== selected && !this._pinned.has(timer)) known.delete(timer);
    }
    if (selected) known.add(selected);
    this._list._setItems([...known], selected);
  }

  /** Shows how far each timer in sight has got. */
  _update(): void {
    this._list._shown.forEach((entry, index) => {
      const timer = this._list._items[index];
      entry.classList.toggle('paused', timer.paused);
      (entry.lastChild as HTMLElement).style.scale = `${timer.iterationProgress} 1`;
    });
  }

  /** Lets go of every timer. */
  _clear(): void {
    this._known.clear();
    this._list._setItems([]);
  }
}
