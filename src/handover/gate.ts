import { type ElementChannel, propertyOfTrack, writerOf } from '../reader/index.js';
import { flush } from '../targets/flush.js';
import type { Writer } from '../targets/writer.js';
import { TransformWriter } from '../writers/transform-writer.js';
import type { Stage } from './stage.js';

/** What a gate asks of, and tells, whoever put it up. */
export interface Keeper {
  _stage: Stage;
  /** Whether the timer itself is being moved, so that a write is its own. */
  _isMoving(): boolean;
  /** Someone else is about to write to the channel. */
  _surrender(gate: Gate): void;
}

let isLettingThrough = false;

/**
 * Stands before the writers of a channel that is shown by other means. It keeps the last write to each property, so
 * the inline style can be made what script would have written at any moment.
 */
export class Gate {
  private _held = new Map<string, () => void>();
  /** What takes each override of a method away again. */
  private _undoes: (() => void)[] = [];
  /** The inline value as it was last left. */
  private _left: string;

  constructor(
    public _channel: ElementChannel,
    keeper: Keeper,
  ) {
    this._left = this._inline();
    for (const own of _channel._tracks) {
      const writer = writerOf(own)!;
      const { _write: write, _restore: restore } = writer;
      const hold = (action: () => void): void => {
        this._held.set(propertyOfTrack(own), action);
        if (keeper._isMoving()) return;
        keeper._surrender(this);
        action();
      };
      this._override<Writer>(writer, {
        _write: (value, _forced, mixer) => hold(() => write.call(writer, value, true, mixer)),
        _restore: () => hold(() => restore.call(writer)),
      });
    }
    const writer = writerOf(_channel._tracks[0]);
    if (!(writer instanceof TransformWriter)) return;
    // The other parts of a transform are free for anyone, who takes nothing from the timer by writing to them.
    const transform = writer._transform;
    const { _set: set, _borrow: borrow } = transform;
    const surrender = (): void => keeper._surrender(this);
    this._override(transform, {
      _borrow: () => keeper._stage._unseen(_channel, () => borrow.call(transform)),
      _set(part, argument) {
        if (!isLettingThrough) surrender();
        set.call(transform, part, argument);
      },
    });
  }

  private _override<Thing extends object>(thing: Thing, methods: Partial<Thing>): void {
    Object.assign(thing, methods);
    this._undoes.push(() => Object.keys(methods).forEach((name) => Reflect.deleteProperty(thing, name)));
  }

  private _inline(): string {
    return this._channel._target.style[this._channel._property as 'transform'];
  }

  /** Whether someone else has changed the inline value. */
  _isOverwritten(): boolean {
    return this._inline() !== this._left;
  }

  /** Makes the writes that were held. */
  _letThrough(): void {
    const isOverwritten = this._isOverwritten();
    if (!this._held.size) return;
    isLettingThrough = true;
    // What someone wrote is newer than these, unless a tween is running and writes again.
    if (!isOverwritten || this._channel._property === 'transform') this._held.forEach((write) => write());
    this._held.clear();
    isLettingThrough = false;
    flush();
    if (!isOverwritten) this._left = this._inline();
  }

  /** Makes the writes that were held, and holds no more. */
  _remove(): void {
    for (const undo of this._undoes) undo();
    this._letThrough();
  }
}
