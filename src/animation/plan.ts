// Planning turns parameters into tracks. It goes target by target and property by property, so that seeded random
// values come out as they do in Anime.js.
import { warn } from '../base/report.js';
import { INSTANT } from '../base/settings.js';
import { rivalOn } from '../composition/index.js';
import type { Spring } from '../eases/spring.js';
import { readSoon } from '../targets/deferred-reads.js';
import { elementPropertyOf } from '../targets/properties.js';
import { isElement } from '../targets/resolve.js';
import type { Fields } from '../targets/types.js';
import { itemAt, numberAt, withItem, withNumber } from '../tracks/per-target.js';
import { type Composition, Refresh, Silence, type Track, type TrackTarget } from '../tracks/track.js';
import { retime, shareTimes, Tween } from '../tracks/tween.js';
import { FieldWriter, writerFor } from '../writers/choose-writer.js';
import { setterFor } from '../writers/field-setters.js';
import { TransformSource } from '../writers/transform.js';
import type { Writer } from '../targets/writer.js';
import type { Animation } from './animation.js';
import { drawIfPostponed } from './first-draw.js';
import { type Keyframe, toKeyframes } from './keyframes.js';
import { resolve, resolveKeyframes } from './resolve.js';
import { Schedule } from './schedule.js';
import type { AnimationParams, DefaultsParams } from './types.js';
import { needsPresentValue, setValues } from './values.js';
import { carryVelocity } from './velocity.js';

/** What planning found out about how an animation starts. Several can hold at once. */
export const enum Opening {
  /** Its targets do not hold its start values yet. */
  Writes = 1,
  /** It was given a start value. */
  HasFrom = 2,
  /** It picks up the motion of the tween it replaced. */
  Continues = 4,
}

function compositionOf(given: unknown): Composition {
  if (given === 'none' || given === 1) return 'none';
  if (given === 'add' || given === 'blend' || given === 2) return 'add';
  if (given && given !== 'replace') warn('composition', given);
  return 'replace';
}

/** The tween before a track on a timeline's property. Given no time, the track is on the timeline already. */
const precedingLayer = (track: Track, index: number, time?: number): TrackTarget | undefined =>
  (track._animation as Animation)._parent?._stacks._before(track, index, time);

/** Finds how one target's property is reached, and what it holds. */
function attachWriter(
  track: Track,
  index: number,
  property: string,
  source: TransformSource,
  isNoted: boolean,
): Writer | undefined {
  const { targets } = track._animation;
  const size = targets.length;
  let writer = writerFor(targets[index], property, source, isNoted);
  let original = writer ? 0 : ((targets[index] as Fields)[property] as number);
  if (!Number.isFinite(original)) {
    writer = new FieldWriter(targets[index] as Fields, property);
    original = 0;
  }
  track._property = withItem(track._property, index, size, property);
  track._writer = withItem(track._writer, index, size, writer);
  track._original = withNumber(track._original, index, size, original);
  return writer;
}

/** The tween that a new track takes its start value from, if not from the page. */
function sourceOf(track: Track, index: number, first: Keyframe, rival?: TrackTarget): TrackTarget | undefined {
  const animation = track._animation as Animation;
  const parent = animation._parent;
  if (!parent) return track._composition === 'add' && !rival?._track._animation._parent ? rival : undefined;
  const start = numberAt(track._start, index);
  const before = precedingLayer(track, index, animation._offset + start / animation._speed);
  if (!before || track._composition === 'none') return;
  if (!needsPresentValue(first)) return before;
  if (before._track._refresh) track._refresh ||= Refresh.Inherited;
  const carriesOn = track._composition === 'replace' && first.from == null;
  if (carriesOn && (start || animation._delay)) parent._stacks._continue(track, index);
  return before;
}

/** Apart from `planValues`, whose every call would otherwise allocate for this closure. */
const setValuesSoon = (...args: Parameters<typeof setValues>): void => readSoon(() => setValues(...args));

/** One target's keyframes, placed in time. `given` are those of a value that is no function. */
function placeKeyframes(
  track: Track,
  index: number,
  schedule: Schedule,
  given?: Keyframe[],
  rival?: TrackTarget,
): Keyframe[] {
  const previous = (track._animation._parent ? precedingLayer(track, index, Infinity) : rival)?._track;
  given ??= toKeyframes(resolve(track, index, track._given, previous));
  if (!index && given[0].composition != null) track._composition = compositionOf(given[0].composition);
  return resolveKeyframes(track, index, given, previous, schedule);
}

/** Gives one target of a new track its values. Returns what that says about the animation's opening. */
function planValues(
  track: Track,
  index: number,
  keyframes: Keyframe[],
  spring: Spring | undefined,
  rival?: TrackTarget,
): Opening {
  const animation = track._animation as Animation;
  const writer = itemAt(track._writer, index);
  const first = keyframes[0];
  const before = sourceOf(track, index, first, rival);
  if ((first.muted && keyframes.every(isMuted)) || (animation.muted && animation._parent))
    track._mark(index, Silence.Removed, true);
  // Many calls in a row would each force a style recalculation, where one call of many targets forces one.
  const waits = animation.targets.length === 1 && writer?._isWaiting?.() && needsPresentValue(first);
  const known = writer || before ? undefined : numberAt(track._original, index);
  (waits ? setValuesSoon : setValues)(track, index, keyframes, before, known);

  if (first.from !== undefined || (keyframes.length > 1 && keyframes.some(hasFrom)))
    return Opening.Writes | Opening.HasFrom;
  const isRunning = !!rival && !rival._track._animation.paused;
  const continues = rival && spring && !waits && carryVelocity(rival, track, index, spring) ? Opening.Continues : 0;
  // A field holds its number already, and a running tween has just written the one that this starts from.
  const format = itemAt(track._format, index);
  const isShown =
    !track._modifier &&
    (writer ? typeof format === 'string' && (isRunning || writer._holdsValue?.()) : format === undefined);
  return continues | (isShown ? 0 : Opening.Writes);
}

const isMuted = (keyframe: Keyframe): unknown => keyframe.muted;
const hasFrom = (keyframe: Keyframe): boolean => keyframe.from !== undefined;

/** Fills in a new animation's tracks, and gives it the timing that follows from them. */
export function planTracks(animation: Animation, parameters: AnimationParams, base: DefaultsParams): Opening {
  const { targets, _tracks: tracks } = animation;
  const schedule = new Schedule(animation, parameters, base);
  const composition = compositionOf(parameters.composition ?? base.composition);
  const pageSource =
    (parameters.keepTransform ?? base.keepTransform ?? true) ? TransformSource.Page : TransformSource.Inline;
  // Values that are no functions give all targets the same keyframes.
  const constants: (Keyframe[] | undefined)[] = Array(tracks.length);
  const placed: Keyframe[][] = Array(tracks.length);
  let opening = 0;
  for (let index = 0; index < targets.length; index++) {
    const target = targets[index];
    const onPage = isElement(target);
    let source = pageSource;
    let isNoted = false;
    for (let at = 0; at < tracks.length; at++) {
      const track = tracks[at];
      if (!index) {
        track._composition = composition;
        constants[at] = typeof track._given === 'function' ? undefined : toKeyframes(track._given);
      }
      const property = onPage ? elementPropertyOf(target, track._name) : track._name;
      const rival = rivalOn(target, property, animation._parent?._stacks);
      if (rival) drawIfPostponed(rival._track._animation as Animation);
      // What a running tween has found out about the page still holds.
      const isRunning = !!rival && !rival._track._animation.paused;
      const writer = attachWriter(
        track,
        index,
        property,
        isRunning ? TransformSource.Memory : source,
        isNoted || isRunning,
      );
      isNoted ||= !!writer?._element;
      if (writer?._isWaiting) source = TransformSource.Memory;
      if (!index || schedule._varies || track._refresh || rival)
        placed[at] = placeKeyframes(track, index, schedule, constants[at], rival);
      opening |= planValues(track, index, placed[at], schedule._firstSpring, rival);
    }
  }
  // The wait before the first tween is the animation's delay, and is not repeated by loops.
  const wait = schedule._earliest < Infinity ? schedule._earliest : 0;
  animation._delay += wait;
  if (wait) shift(tracks, -wait);
  if (targets.length > 1) shareTimes(tracks);
  animation._resize(Math.max(schedule._latest - wait, INSTANT));
  for (let at = 0; at < tracks.length && targets.length; at++) {
    if (!tracks[at]._writer) tracks[at]._setter = setterFor(targets, tracks[at]._name);
  }
  return opening;
}

const shift = (tracks: Track[], amount: number): void => retime(tracks, (time) => time + amount);

/** Works out the values of some tracks again. Their times stay as they are. */
export function replanTracks(animation: Animation, tracks: Track[]): void {
  const earlier = tracks.map((track) => track._refresh === Refresh.Inherited && Object.assign(new Tween(), track));
  for (let index = 0; index < animation.targets.length; index++) {
    tracks.forEach((track, at) => {
      const before = precedingLayer(track, index);
      const previous = before?._track;
      const given = toKeyframes(resolve(track, index, track._given, previous));
      const keyframes = resolveKeyframes(track, index, given, previous);
      // Where nothing comes before, a track without function values keeps the value that it found at first.
      const found = earlier[at] && !before ? earlier[at]._mix(index, +(keyframes[0].to === undefined)) : undefined;
      setValues(track, index, keyframes, track._composition === 'none' ? undefined : before, found);
      // As in Anime.js, a number that was worked out again is the one that `revert()` goes back to.
      if (!animation._parent && itemAt(track._format, index) === undefined)
        track._original = withNumber(track._original, index, animation.targets.length, numberAt(track._from, index));
    });
  }
}
