// A page may make thousands of animations that each take a few numbers of one object to other numbers.
// Their cost is their memory, so they are held as bare moves, and get tracks only if something asks for them.
import { report } from '../base/report.js';
import { FOREVER, identity, INSTANT } from '../base/settings.js';
import { asCurveEase, type CurveEase } from '../eases/curves.js';
import { parseEase } from '../eases/parse.js';
import { isElement } from '../targets/resolve.js';
import { adapters, type Fields } from '../targets/slots.js';
import { type Store, storeFor } from '../targets/stores.js';
import type { Target } from '../targets/types.js';
import type { Animation } from './animation.js';
import { isProperty } from './keyframes.js';
import { Track } from './track.js';
import type { AnimationParams, TweenParamsOptions } from './types.js';

/** A field that goes from the number it holds to another, over a whole iteration. */
export interface Move {
  _name: string;
  _store: Store;
  _from: number;
  _to: number;
  _next: Move | undefined;
}

const isTime = (value: unknown): value is number => typeof value === 'number' && value >= 0 && value < FOREVER;

/** The ease of moves with this timing, unless it is more than they can hold. */
export function easeOfMoves(delay: unknown, duration: unknown, ease: unknown): CurveEase | undefined {
  if (isTime(delay) && isTime(duration) && duration >= INSTANT)
    return asCurveEase(typeof ease === 'string' ? parseEase(ease) : (ease as CurveEase));
}

/** The first of the moves that parameters ask for. Nothing, unless every property is one. */
export function movesOf(targets: Target[], parameters: AnimationParams): Move | undefined {
  const target = targets[0] as Fields;
  if (targets.length !== 1 || isElement(target) || adapters._slotFor || parameters.keyframes) return;
  let first: Move | undefined;
  let last: Move | undefined;
  for (const name in parameters) {
    if (!isProperty(name) || !Object.hasOwn(parameters, name)) continue;
    const from = target[name] as number;
    const to = parameters[name] as number;
    if (!Number.isFinite(to) || !Number.isFinite(from)) return;
    const move: Move = { _name: name, _store: storeFor(targets, name), _from: from, _to: to, _next: undefined };
    last = last ? (last._next = move) : (first = move);
  }
  return first;
}

/** Gives a free animation its moves and its timing. Returns `false`, having done nothing, if it needs tracks. */
export function planMoves(animation: Animation, parameters: AnimationParams, options: TweenParamsOptions): boolean {
  const { delay, duration } = options;
  if (animation.parent || animation.onTargetComplete || options.composition || options.endDelay !== undefined)
    return false;
  const ease = options.modifier === identity && easeOfMoves(delay, duration, options.ease);
  const first = ease && movesOf(animation.targets, parameters);
  if (!first) return false;
  animation._moves = first;
  animation._solo = ease;
  for (let move: Move | undefined = first; move; move = move._next) animation._liveRows++;
  animation._delay += delay as number;
  animation._resize(duration as number);
  return true;
}

/** Writes moves at the eased progress in `value`, a list of one that it then uses for each value. */
export function drawMoves(first: Move, targets: Target[], value: Float64Array): void {
  const progress = value[0];
  for (let move: Move | undefined = first; move; move = move._next) {
    if (progress === 1) value[0] = move._to;
    else value[0] = move._from + (move._to - move._from) * progress;
    try {
      move._store(targets as Fields[], move._name, 0, value, 1);
    } catch (error) {
      report(error);
    }
  }
}

/** Turns an animation's moves into the tracks that they stand for. */
export function unpackMoves(animation: Animation): Track[] {
  const tracks: Track[] = [];
  for (let move = animation._moves; move; move = move._next) {
    const track = new Track(animation, move._name, move._to);
    track._start = 0;
    track._end = animation.iterationDuration;
    track._ease = animation._solo!;
    track._from = move._from;
    track._to = move._to;
    track._store = move._store;
    tracks.push(track);
  }
  animation._moves = undefined;
  return tracks;
}
