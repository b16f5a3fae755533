import { report } from '../base/report.js';

/** A write that waits for the end of the frame, so that it happens once however many tweens feed it. */
export interface PendingWrite {
  _queued: boolean;
  _flush(): void;
}

/** Writes in the order they were queued. The array is reused, so that a frame allocates nothing. */
export interface WriteQueue {
  _items: (PendingWrite | undefined)[];
  _next: number;
  _size: number;
}

/** Composed values, which go first since they may feed a transform. */
export const valueQueue: WriteQueue = { _items: [], _next: 0, _size: 0 };

/** The `transform` of elements. */
export const transformQueue: WriteQueue = { _items: [], _next: 0, _size: 0 };

/** Queues a write, unless it is queued already. */
export function enqueue(queue: WriteQueue, write: PendingWrite): void {
  if (write._queued) return;
  write._queued = true;
  queue._items[queue._size++] = write;
}

function drain(queue: WriteQueue): void {
  // The position lives on the queue because a user's setter may flush from inside a flush.
  while (queue._next < queue._size) {
    const write = queue._items[queue._next]!;
    queue._items[queue._next++] = undefined;
    write._queued = false;
    try {
      write._flush();
    } catch (error) {
      report(error);
    }
  }
  queue._next = queue._size = 0;
}

/** Makes every pending write. Runs at the end of a frame or seek, and before any user callback. */
export function flush(): void {
  drain(valueQueue);
  drain(transformQueue);
}
