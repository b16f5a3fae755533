import { report } from '../base/report.js';
import type { Animation } from './animation.js';
import { Batch, BATCH_SIZE } from './batch.js';
import type { Segment } from './segment.js';

// A stack of batches, since writing one animation can draw another: `animate(timeline, { progress })`.
const batches: Batch[] = [];
let depth = 0;

const sharesTiming = (a: Segment, b: Segment): boolean =>
  a._start === b._start && a._end === b._end && a._ease === b._ease && !a._next && !b._next;

/** Draws a batch of `size` rows of every track. */
function drawRows(animation: Animation, batch: Batch, size: number): boolean {
  const { _tracks: tracks, _reduced: reduced } = animation;
  let sampled: Segment | undefined;
  let drawn = false;
  for (let index = 0; index < tracks.length; index++) {
    const track = tracks[index];
    try {
      if (reduced) batch._now = animation._timeFor(track);
      for (let segment: Segment | undefined = track; segment; segment = segment._next) {
        if (!sampled || !sharesTiming(segment, sampled)) batch._sample(segment, segment === track, size);
        sampled = segment === track && !reduced ? segment : undefined;
        if (batch._count && track._draw(segment, batch)) drawn = true;
      }
    } catch (error) {
      // A user's ease, modifier or setter threw; the other properties go on.
      sampled = undefined;
      report(error);
    }
  }
  return drawn;
}

/** Writes what changed in an animation's tracks since `_shownTime`. Returns whether anything did. */
export function drawTracks(animation: Animation, forced: boolean, hides: boolean): boolean {
  const size = animation.targets.length;
  const batch = (batches[depth++] ??= new Batch());
  let drawn = false;
  batch._hides = hides;
  batch._before = forced ? NaN : animation._shownTime;
  batch._now = animation._shownTime = animation._time < 0 && !animation._fills ? -Infinity : animation._localTime;
  for (batch._first = 0; batch._first < size; batch._first += BATCH_SIZE) {
    if (drawRows(animation, batch, Math.min(BATCH_SIZE, size - batch._first))) drawn = true;
  }
  depth--;
  return drawn;
}
