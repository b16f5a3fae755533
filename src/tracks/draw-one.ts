import { report } from '../base/report.js';
import { BEFORE_START, identity } from '../base/settings.js';
import { applyCurve, type CurveEase } from '../eases/curves.js';
import type { Fields } from '../targets/types.js';
import { type Animated, Silence } from './track.js';
import { NEVER, progressAt, staysOver, type Tween } from './tween.js';

// Numbers are handed on in lists of one, since a number passed to a function that is not inlined is allocated.
const number = /* @__PURE__ */ new Float64Array(1);
const ONLY_INDEX = /* @__PURE__ */ new Int32Array(1);

/**
 * Writes what changed in the tracks of an animation of one target, whose per-target values are all single ones.
 * Returns whether anything did. With `hides`, a track that has not started gives the original value back. A track
 * with one of the `silences` writes nothing.
 */
export function drawOne(
  animation: Animated,
  waits: boolean,
  forced: boolean,
  hides: boolean,
  silences: Silence,
): boolean {
  const { _tracks: tracks, _shownTime: before, _reduced: reduced } = animation;
  const shown = (animation._shownTime = waits ? BEFORE_START : animation._localTime);
  let drawn = false;
  let eased = 0;
  let easedFor: Tween | undefined;
  for (let at = 0; at < tracks.length; at++) {
    const track = tracks[at];
    const now = reduced && track._isSkipped() ? +track._finalTime() : +shown;
    let tween: Tween = track;
    while (tween._next && now >= (tween._next._start as number)) tween = tween._next;
    const start = tween._start as number;
    const end = tween._end as number;
    const until = tween._next ? +tween._next._start : NEVER;
    if (!forced && (now < start ? before < start : staysOver(now, before, end, until))) continue;
    if (track._is(0, silences)) {
      drawn ||= !track._is(0, Silence.Lost);
      continue;
    }
    drawn = true;
    try {
      if (hides && now < start) {
        track._restore(0);
        continue;
      }
      const ease = tween._ease as CurveEase;
      if (!easedFor || reduced || easedFor._ease !== ease || easedFor._start !== start || easedFor._end !== end) {
        number[0] = progressAt(now, start, end);
        if (ease._curve) applyCurve(ease._curve, number, 1);
        else if (ease !== identity) number[0] = tween._callEase(ease, number[0]);
        eased = number[0];
        easedFor = tween;
      }
      if (track._setter && tween._format === undefined && !tween._modifier) {
        const from = +tween._from;
        const to = +tween._to;
        number[0] = eased === 1 ? to : from + (to - from) * eased;
        track._setter(animation.targets as Fields[], track._name, ONLY_INDEX, number, 1);
      } else track._write(tween, 0, tween._mix(0, eased, tween._modifier as undefined), forced);
    } catch (error) {
      // A user's ease, modifier or setter threw; the other properties go on.
      report(error);
    }
  }
  return drawn;
}
