import { report } from '../base/report.js';
import { BEFORE_START } from '../base/settings.js';
import type { Fields } from '../targets/types.js';
import type { Value } from '../values/quantity.js';
import { Batch, BATCH_SIZE } from './batch.js';
import { itemAt } from './per-target.js';
import { type Animated, Silence, type Track } from './track.js';
import type { Tween } from './tween.js';

// One for each depth, since writing one animation can draw another: `animate(timelines, { progress })`.
const batches: Batch[] = [];
let depth = 0;

const sharesTiming = (a: Tween, b: Tween): boolean =>
  a._start === b._start && a._end === b._end && a._ease === b._ease && !a._next && !b._next;

/** Writes a sampled batch. Returns whether any of its targets still belongs to the track. */
function writeBatch(track: Track, tween: Tween, batch: Batch): boolean {
  const { _count: count, _indexes: indexes, _progress: progress, _hidden: hidden } = batch;
  let drawn = false;
  for (let at = 0; at < hidden.length; at++) {
    drawn ||= !track._is(hidden[at], Silence.Lost);
    if (!track._is(hidden[at], Silence.Any)) track._restore(hidden[at]);
  }
  if (count && track._setter && tween._format === undefined && !tween._modifier && !track._silences) {
    batch._mix(tween);
    track._setter(track._animation.targets as Fields[], track._name, indexes, batch._values, count);
    return true;
  }
  // Targets that move alike share one text, since printing numbers is most of the work.
  const alike = typeof tween._from === 'number' && typeof tween._to === 'number' && !Array.isArray(tween._format);
  let mixedAt: number | undefined;
  let value: Value = 0;
  for (let at = 0; at < count; at++) {
    const index = indexes[at];
    drawn ||= !track._is(index, Silence.Lost);
    if (track._is(index, batch._silences)) continue;
    if (!alike || tween._modifier || mixedAt === undefined || progress[at] !== progress[mixedAt])
      value = tween._mix(index, progress[(mixedAt = at)], itemAt(tween._modifier, index));
    track._write(tween, index, value, batch._forced);
  }
  return drawn;
}

function drawBatch(animation: Animated, batch: Batch): boolean {
  const { _tracks: tracks, _reduced: reduced } = animation;
  let sampled: Tween | undefined;
  let drawn = false;
  for (let at = 0; at < tracks.length; at++) {
    const track = tracks[at];
    try {
      if (reduced) batch._now = track._timeAt(animation);
      for (let tween: Tween | undefined = track; tween; tween = tween._next) {
        if (!sampled || !sharesTiming(tween, sampled)) batch._sample(tween, tween === track);
        sampled = tween === track && !reduced ? tween : undefined;
        if (writeBatch(track, tween, batch)) drawn = true;
      }
    } catch (error) {
      // A user's ease, modifier or setter threw; the other properties go on.
      sampled = undefined;
      report(error);
    }
  }
  return drawn;
}

/** As `drawOne`, for any number of targets, a batch at a time. */
export function drawMany(
  animation: Animated,
  waits: boolean,
  forced: boolean,
  hides: boolean,
  silences: Silence,
): boolean {
  const size = animation.targets.length;
  const batch = (batches[depth++] ??= new Batch());
  let drawn = false;
  batch._forced = forced;
  batch._hides = hides;
  batch._silences = silences;
  batch._before = animation._shownTime;
  batch._now = animation._shownTime = waits ? BEFORE_START : animation._localTime;
  for (batch._first = 0; batch._first < size; batch._first += BATCH_SIZE) {
    batch._size = Math.min(BATCH_SIZE, size - batch._first);
    if (drawBatch(animation, batch)) drawn = true;
  }
  depth--;
  return drawn;
}
