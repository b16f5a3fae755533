import { clock } from '../engine/clock.js';

/** Milliseconds after which the time of the document's frame is too old to go by. */
const STALE_FRAME = 50;

/** The time of the document's timeline, which stands still while a script runs. */
export const timelineTime = (): number => +(document.timeline.currentTime ?? 0);

/** The moment that native animations show, so that what is read agrees with them; on a blocked page, the present. */
export function shownMoment(): number {
  const present = performance.now();
  return present - timelineTime() < STALE_FRAME ? timelineTime() : present;
}

/** The engine's time at a moment of the document's timeline. */
export const clockAt = (moment: number): number => clock._base + (moment - clock._origin) * clock._speed;
