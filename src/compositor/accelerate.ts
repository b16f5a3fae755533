import { numberOr, resetWarnings, warn } from '../base/report.js';
import { Handover, handoverOf } from '../handover/index.js';
import { isSynced } from '../reader/index.js';
import { Timer } from '../timer/timer.js';
import { NativeStage } from './stage.js';

/** The options of `accelerate`. */
export interface AccelerateOptions {
  /** The most elements that get native animations, each of which takes a layer of its own. @defaultValue 300 */
  limit?: number;
}

/**
 * Hands what it can of an animation or timeline to the browser's compositor, where it costs the page no frames and
 * goes on while the page is busy. Returns the same object, which works as before.
 * @example accelerate(animate('.dot', { x: 200, rotate: 360, loop: true, delay: stagger(40) }));
 */
export function accelerate<Played extends Timer>(timer: Played, options?: AccelerateOptions): Played {
  resetWarnings();
  const limit = numberOr('limit', options?.limit, 300, 0);
  if (!(timer instanceof Timer)) warn('timer', timer);
  else if (globalThis.KeyframeEffect && globalThis.document?.timeline && !timer.parent && !isSynced(timer)) {
    const handover = handoverOf(timer);
    if (handover) handover._restage(new NativeStage(timer, limit));
    else new Handover(timer, new NativeStage(timer, limit));
  }
  return timer;
}
