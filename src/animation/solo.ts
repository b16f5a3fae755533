import { isMotionReduced } from '../base/reduced-motion.js';
import { report } from '../base/report.js';
import { INSTANT, noop } from '../base/settings.js';
import { applyCurve, asCurveEase, type CurveEase } from '../eases/curves.js';
import type { Fields } from '../targets/slots.js';
import type { Timeline } from '../timeline/timeline.js';
import type { Animation } from './animation.js';
import { drawMoves } from './moves.js';

const value = /* @__PURE__ */ new Float64Array(1);

/**
 * The one ease of the commonest kind of animation: a single target whose properties all make one
 * move together, with no modifier. A page may run thousands, so they are drawn without a batch.
 */
export function soloEase(animation: Animation): CurveEase | undefined {
  const { _tracks: tracks, iterationDuration: length } = animation;
  if (animation.targets.length !== 1 || animation.onTargetComplete) return;
  const ease = tracks[0]?._ease as CurveEase;
  for (let index = 0; index < tracks.length; index++) {
    const track = tracks[index];
    if (
      track._states ||
      track._next ||
      track._modifier ||
      track._start ||
      track._end !== length ||
      track._ease !== ease
    )
      return;
  }
  return asCurveEase(ease);
}

/** Writes the values of an animation that has a `soloEase`. */
export function drawSolo(animation: Animation, forced?: boolean): boolean {
  const hidden = animation._time < 0 && !animation._fills;
  value[0] = animation._localTime / animation.iterationDuration;
  applyCurve(animation._solo!._curve!, value, 1);
  animation._shownTime = hidden ? -Infinity : animation._localTime;
  if (animation._moves) drawMoves(animation._moves, animation.targets, value);
  else drawRows(animation, hidden, forced);
  return true;
}

/** Writes the one row of each of an animation's tracks at the progress in `value`. */
function drawRows(animation: Animation, hidden: boolean, forced?: boolean): void {
  const { _tracks: tracks, targets } = animation;
  const progress = value[0];
  for (let index = 0; index < tracks.length; index++) {
    const track = tracks[index];
    try {
      if (hidden) track._restore(0);
      else if (!track._store || track._form !== undefined) {
        if (forced) track._written = undefined;
        track._write(track, 0, track._mix(0, progress));
      } else {
        const from = track._from as number;
        const to = track._to as number;
        if (progress === 1) value[0] = to;
        else value[0] = from + (to - from) * progress;
        track._store(targets as Fields[], track._name, 0, value, 1);
      }
    } catch (error) {
      report(error);
    }
  }
}

/** Whether an animation's time runs straight, and no callback hears of its frames. */
const isQuiet = (animation: Animation): boolean =>
  !(animation._reversed || animation._ease || animation._reduced) &&
  animation.onUpdate === noop &&
  animation.onRender === noop &&
  animation.onBeforeUpdate === noop;

/** Whether there is nothing to do when an animation begins. */
const beginsQuietly = (animation: Animation): boolean => animation.onBegin === noop && !animation._root()._yielded;

/**
 * Renders a frame of the first iteration that no callback hears of, as most are, without the
 * bookkeeping. Returns `false`, having done nothing, for any other frame.
 */
export function glide(animation: Animation): boolean {
  const { _goal: time, _time: previous, parent } = animation;
  const inside = time > 0 && time > previous && time < animation.iterationDuration && time < animation.duration;
  if (!inside || !isQuiet(animation) || isMotionReduced(animation._reducedMotion)) return false;
  if (!animation.began && !beginsQuietly(animation)) return false;
  animation.began = true;
  animation.deltaTime = time - previous;
  animation.backwards = animation.completed = false;
  animation._time = animation._localTime = time;
  if (parent) parent._drawn = true;
  return drawSolo(animation);
}

/** As `glide`, for a timeline's child that goes to its end or back to before its start. One seek may pass thousands. */
export function leap(child: Animation, timeline: Timeline): boolean {
  const { _goal: time, duration } = child;
  const ends = time >= duration;
  if (!child._solo || !(ends || (time < 0 && child._shownTime >= 0)) || !isQuiet(child)) return false;
  if (!beginsQuietly(child) || child.onComplete !== noop || child._fills) return false;
  if (child.iterationCount !== 1 || duration !== child.iterationDuration || duration <= INSTANT) return false;
  child.deltaTime = time - child._time;
  child.backwards = timeline.backwards;
  child.began = ends;
  child._time = time;
  child._localTime = ends ? duration : 0;
  timeline._drawn = drawSolo(child);
  // A setter may have moved the timeline meanwhile.
  if (child._time >= duration) child._complete(true);
  else child.completed = false;
  return true;
}
