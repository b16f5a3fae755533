import type { Outcome } from './types.js';

/** Hears how a run ended. One that returns `true` waits for the next run too. */
export type Waiter = (outcome: Outcome) => unknown;

/** The promises that a timer has given out. Most timers are never awaited, and have none. */
export interface Promises {
  _ended?: Promise<Outcome>;
  _waiters: Waiter[];
}

/** A waiter that calls back on completion only, and settles a promise with the result. */
export function onCompletion<Self extends { muted: boolean }, Result>(
  timer: Self,
  callback: ((self: Self) => Result | PromiseLike<Result>) | null | undefined,
  resolve: (result: Result | PromiseLike<Result>) => void,
  reject: (error: unknown) => void,
): Waiter {
  return (outcome) => {
    if (outcome !== 'completed' || timer.muted) return true;
    // A promise resolved with a thenable would wait on it, here for ever.
    (timer as { then?: unknown }).then = null;
    try {
      resolve(callback?.(timer) as Result);
    } catch (error) {
      reject(error);
    }
    delete (timer as { then?: unknown }).then;
  };
}
