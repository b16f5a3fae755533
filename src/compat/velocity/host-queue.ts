import { attempt } from '../../base/report.js';
import type { DOMTarget } from '../../targets/types.js';

/** jQuery, or what stands in for its queues. */
export interface QueueHost {
  /** Gives an element's queue, after adding a step or replacing it with a list. */
  queue(element: DOMTarget, name?: string, step?: ((next: () => void) => void) | unknown[]): unknown[];
  /** Runs the next step of an element's queue. */
  dequeue(element: DOMTarget, name?: string): void;
}

/** The name that jQuery gives the default queue, and what it keeps at its head while a step runs. */
export const FX = 'fx';
export const IN_PROGRESS = 'inprogress';

/** A value itself, if it has jQuery's queue functions. Zepto and jQuery's slim build have none. */
export const asQueueHost = (library: unknown): QueueHost | undefined =>
  (library as Partial<QueueHost> | undefined)?.dequeue ? (library as QueueHost) : undefined;

/** A run's place in one of jQuery's queues, so that `.delay()`, `.queue()` and `.promise()` take it into account. */
export class Ticket {
  /** Whether its turn has come. */
  _called = false;
  private _step: () => void;

  constructor(
    private _host: QueueHost,
    private _element: DOMTarget,
    private _name: string,
    onTurn: () => void,
  ) {
    this._step = () => {
      this._called = true;
      onTurn();
    };
  }

  private _steps(): unknown[] {
    return this._host.queue(this._element, this._name);
  }

  /** Joins the queue. The default one starts by itself. */
  _join(): void {
    const steps = this._host.queue(this._element, this._name, this._step);
    if (this._name === FX && steps[0] !== IN_PROGRESS) this._host.dequeue(this._element, FX);
  }

  /** Whether its turn will never come, since the queue has been emptied. */
  _isVoid(): boolean {
    return !this._called && !this._steps().includes(this._step);
  }

  /** Lets the next step go, or gives up its place. */
  _leave(): void {
    if (this._called) return attempt(() => this._host.dequeue(this._element, this._name));
    const steps = this._steps();
    if (steps.includes(this._step)) steps.splice(steps.indexOf(this._step), 1);
  }
}
