import { warn } from '../base/report.js';
import { withNumber } from '../tracks/per-target.js';
import { Refresh, type Track } from '../tracks/track.js';
import { NEVER, Tween } from '../tracks/tween.js';
import type { Value } from '../values/quantity.js';
import type { Animation } from './animation.js';
import { callFor } from './function-values.js';
import { isKeyframe, type Keyframe } from './keyframes.js';
import type { Schedule } from './schedule.js';

/** Calls a function value, and notes that `refresh()` must do so again. A variable may change by then too. */
export function resolve(track: Track, index: number, value: unknown, previous: Track | undefined): unknown {
  const isFunction = typeof value === 'function';
  if (isFunction || (typeof value === 'string' && value.includes('var('))) track._refresh = Refresh.All;
  return isFunction ? callFor(track._animation as Animation, index, value, previous) : value;
}

/** Whether a keyframe's two ends are ready for use. */
const isPlain = (end: unknown): boolean =>
  typeof end === 'string' ? !end.includes('var(') : typeof end === 'number' || end === undefined;

/** A keyframe whose function values have been called, and whose `to` is one value. */
function resolveEnds(track: Track, index: number, keyframe: Keyframe, previous: Track | undefined): Keyframe {
  let from = keyframe._isPair ? resolve(track, index, keyframe.from, previous) : undefined;
  let to = resolve(track, index, keyframe.to, previous);
  if (isKeyframe(to)) {
    keyframe = { ...keyframe, _isPair: false, to: undefined, ...(keyframe._isPair && { from: from as Value }), ...to };
    to = resolve(track, index, keyframe.to, previous);
  }
  if (Array.isArray(to) && to.length > 1) from = resolve(track, index, to[0], previous);
  else if (!keyframe._isPair) from = resolve(track, index, keyframe.from, previous);
  if (Array.isArray(to)) to = resolve(track, index, to[+(to.length > 1)], previous) ?? NaN;
  return { ...keyframe, from, to } as Keyframe;
}

/**
 * One target's keyframes with their function values called. With a schedule, each is also placed in time: before the
 * two values of a `[from, to]` pair are asked for, and after those of any other.
 */
export function resolveKeyframes(
  track: Track,
  index: number,
  given: Keyframe[],
  previous: Track | undefined,
  schedule?: Schedule,
): Keyframe[] {
  let keyframes = given;
  let time = 0;
  let tween: Tween | undefined = track;
  for (let position = 0; position < given.length && tween; position++, tween = tween._next) {
    let keyframe = given[position];
    if (keyframe._isPair) schedule?._place(tween, index, keyframe, position, given.length, time);
    if (!isPlain(keyframe.from) || !isPlain(keyframe.to))
      keyframe = resolveEnds(track, index, keyframe, position ? track : previous);
    if (!keyframe._isPair) schedule?._place(tween, index, keyframe, position, given.length, time);
    // v3's spelling of `to`.
    if ('value' in keyframe) warn(track._name, keyframe);
    if (keyframe.muted) keyframe = { muted: true };
    if (keyframe !== given[position])
      (keyframes = keyframes === given ? given.slice() : keyframes)[position] = keyframe;
    if (!schedule) continue;
    time = schedule._commit(tween, index);
    if (position + 1 < given.length) tween._next ??= new Tween();
  }
  for (; tween && schedule; tween = tween._next)
    tween._start = withNumber(tween._start, index, track._animation.targets.length, NEVER);
  return keyframes;
}
