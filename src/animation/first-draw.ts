import { styleReads } from '../targets/computed.js';
import { flush } from '../targets/flush.js';
import { itemAt } from '../tracks/per-target.js';
import type { Track } from '../tracks/track.js';
import type { Animation } from './animation.js';

/** How many animations in a row may read the page and then write to it. */
const ALLOWANCE = 8;

const postponed = /* @__PURE__ */ new Set<Animation>();
let readers = 0;
let readsSeen = 0;

const writesToPage = (track: Track): unknown => itemAt(track._writer, 0)?._element;

/** Writes an animation's start values, if that was put off. */
export function drawIfPostponed(animation: Animation): void {
  if (!postponed.size || !postponed.delete(animation) || animation._cancelled) return;
  animation._draw(false);
  flush();
}

/** Writes all start values that were put off. */
export function drawPostponed(): void {
  postponed.forEach(drawIfPostponed);
}

/**
 * Puts off a new animation's first write, until the running script ends, when many in a row have read
 * computed style: each read after a write would force a layout. Returns whether it did.
 */
export function postponeFirstDraw(animation: Animation): boolean {
  if (readsSeen !== styleReads._count && !readers++) {
    queueMicrotask(() => {
      readers = 0;
      drawPostponed();
    });
  }
  readsSeen = styleReads._count;
  if (readers > ALLOWANCE && animation._tracks.some(writesToPage)) postponed.add(animation);
  return postponed.has(animation);
}
