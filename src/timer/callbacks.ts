import { report, warnOnce } from '../base/report.js';
import { flush } from '../targets/flush.js';
import type { Callback } from './types.js';

/** The callbacks that are running, innermost last, each after the timer that called it. */
const running: unknown[] = [];

/** Calls a timer's callback once all values are written. A callback is never called from inside itself. */
export function callBack<Self extends object>(timer: Self, callback: Callback<Self>): void {
  if (typeof callback !== 'function') {
    if (callback) warnOnce(timer, 'callback', callback);
    return;
  }
  for (let index = 0; index < running.length; index += 2) {
    if (running[index] === timer && running[index + 1] === callback) return;
  }
  flush();
  running.push(timer, callback);
  try {
    callback.call(timer, timer);
  } catch (error) {
    report(error);
  }
  running.pop();
  running.pop();
}
