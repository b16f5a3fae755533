import { attempt, warn } from '../base/report.js';
import { FOREVER, noop } from '../base/settings.js';
import type { Callback } from '../timer/types.js';
import type { ScrollObserver } from './observer.js';
import { ScrollRange } from './range.js';
import type { ScrollObserverParams } from './types.js';

type Listener = Callback<ScrollObserver>;

/** The crossings, in the order that a `sync` of two methods and then one of four name them. */
const CROSSINGS = ['Enter', 'Leave', 'EnterForward', 'LeaveForward', 'EnterBackward', 'LeaveBackward'] as const;

/** What is called when a threshold is crossed, and in which order. */
export abstract class ScrollCallbacks extends ScrollRange {
  /** Called when the range is entered, from either side. */
  declare onEnter: Listener;
  /** Called when the range is left, on either side. */
  declare onLeave: Listener;
  /** Called when the range is entered at its start. */
  declare onEnterForward: Listener;
  /** Called when the range is left at its end. */
  declare onLeaveForward: Listener;
  /** Called when the range is entered at its end. */
  declare onEnterBackward: Listener;
  /** Called when the range is left at its start. */
  declare onLeaveBackward: Listener;
  /** Called when progress changes. */
  declare onUpdate: Listener;
  /** Called when the container's size or the range has changed. */
  declare onResize: Listener;
  /** Called when progress has reached 1, and a smoothed animation has caught up. */
  declare onSyncComplete: Listener;
  /** Each of these calls the method that `sync` names for a crossing, just before that crossing's callback. */
  declare onSyncEnter: Listener;
  declare onSyncLeave: Listener;
  declare onSyncEnterForward: Listener;
  declare onSyncLeaveForward: Listener;
  declare onSyncEnterBackward: Listener;
  declare onSyncLeaveBackward: Listener;
  /** Whether the range has ever been entered. */
  hasEntered = false;

  /** Whether the scroll position is before the range (-1), in it (0) or past it (1). */
  _zone = -1;
  /** Whether the range is being left in the same update in which it was entered. */
  private _skipping = false;

  constructor(parameters: ScrollObserverParams) {
    super(parameters);
    for (const name of [...CROSSINGS, 'Update', 'Resize', 'SyncComplete'] as const) {
      this[`on${name}`] = parameters[`on${name}`] ?? noop;
    }
    this._useMethods([]);
  }

  /** Has the crossings call these methods of the linked animation. */
  _useMethods(methods: string[]): void {
    CROSSINGS.forEach((name, index) => {
      const method = methods[methods.length > 2 ? index - 2 : index];
      this[`onSync${name}`] = () => {
        const { linked } = this;
        // An animation that was scrolled past in one go must still play, unless it would never end.
        if (this._skipping && method === 'pause' && linked && linked.duration < FOREVER) return;
        if (!linked || !method || method === 'none') return;
        if (method in linked) linked[method as 'play']();
        else warn('sync', method);
      };
    });
  }

  /** Calls each in turn, until one of them reverts the observer. */
  _emit(...listeners: Listener[]): void {
    for (const listener of listeners) {
      if (!this.reverted) attempt(listener, this as ScrollCallbacks as ScrollObserver);
    }
  }

  _enter(forward: boolean): void {
    const side = forward ? 'Forward' : 'Backward';
    this.hasEntered = true;
    this._emit(this.onSyncEnter, this.onEnter, this[`onSyncEnter${side}`], this[`onEnter${side}`]);
  }

  _leave(forward: boolean, skipping: boolean): void {
    const side = forward ? 'Forward' : 'Backward';
    this._skipping = skipping;
    this._emit(this.onSyncLeave, this.onLeave, this[`onSyncLeave${side}`], this[`onLeave${side}`]);
    this._skipping = false;
  }
}
