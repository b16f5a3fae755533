import { Animation } from '../animation/animation.js';
import type { AnimationParams } from '../animation/types.js';
import { attempt } from '../base/report.js';
import { FOREVER, identity } from '../base/settings.js';

/**
 * An animation that runs for as long as any property moves, so that callbacks come once a frame
 * however many there are.
 */
export function createCallbacks(callbacks: AnimationParams, isResting: () => boolean): Animation {
  const onUpdate = (self: Animation): void => {
    if (callbacks.onUpdate) attempt(callbacks.onUpdate, self);
    if (self.cancelled || !isResting()) return;
    // Set directly, since `onPause` is due after `onComplete`.
    self.paused = true;
    self.seek(self.duration, true);
    if (self._emit(self.onComplete)) self._emit(self.onPause);
  };
  // The priority puts it after the properties in each frame.
  const timing = { duration: FOREVER / 2, delay: 0, loop: 0, reversed: false, ease: identity, priority: 2 };
  return new Animation({ time: 0 }, { ...callbacks, ...timing, time: 1, onUpdate });
}
