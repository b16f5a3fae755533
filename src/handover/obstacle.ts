import { FOREVER, MAX_FPS } from '../base/settings.js';
import { clock } from '../engine/clock.js';
import { loop } from '../engine/loop.js';
import { isThrottled } from '../reader/index.js';
import type { Timer } from '../timer/timer.js';
import type { ScrollLink } from './scroll-link.js';

/** Why a whole timer cannot be handed over. */
export type Obstacle = 'ended' | 'changed' | 'synced' | 'clock' | 'frameRate' | 'scroll';

/**
 * What keeps a whole timer in script, if anything does.
 * @param changedAt The timer's count of renders when its motion last changed.
 */
export function obstacleTo(timer: Timer, link: ScrollLink | undefined, changedAt: number): Obstacle | undefined {
  if (timer._host || timer._parent) return 'synced';
  if (clock._manual !== undefined || !loop._automatic) return 'clock';
  if (isThrottled(timer) || loop._fps < MAX_FPS) return 'frameRate';
  if (link && (!link._attach || timer.duration >= FOREVER)) return 'scroll';
  if (timer._cancelled || (timer.completed && !link)) return 'ended';
  // Until its next render, script goes on showing the motion as it was.
  if (timer._renders === changedAt && timer._time > 0) return 'changed';
}
