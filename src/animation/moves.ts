// A page may make thousands of animations that each take a few numbers of one object to other numbers.
// Their cost is their memory, so they are held as bare moves, and get tracks only if something asks for them.
import { FOREVER, identity, INSTANT } from '../base/settings.js';
import { asCurveEase, type CurveEase } from '../eases/curves.js';
import { parseEase } from '../eases/parse.js';
import { isElement } from '../targets/resolve.js';
import { adapters, type Fields } from '../targets/slots.js';
import { type Store, storeFor } from '../targets/stores.js';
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

/** Gives an animation its moves and its timing. Returns `false`, having done nothing, if it needs tracks. */
export function planMoves(animation: Animation, parameters: AnimationParams, options: TweenParamsOptions): boolean {
  const { targets, parent } = animation;
  const { duration, delay } = options;
  const target = targets[0] as Fields;
  if (targets.length !== 1 || isElement(target) || adapters._slotFor) return false;
  if (parameters.keyframes || animation.onTargetComplete || options.composition || options.endDelay !== undefined)
    return false;
  if (options.modifier !== identity || !isTime(delay) || !isTime(duration) || duration < INSTANT) return false;
  const ease = asCurveEase(typeof options.ease === 'string' ? parseEase(options.ease) : (options.ease as CurveEase));
  if (!ease) return false;

  let first: Move | undefined;
  let last: Move | undefined;
  let count = 0;
  for (const name in parameters) {
    if (!isProperty(name) || !Object.hasOwn(parameters, name)) continue;
    const from = target[name] as number;
    const to = parameters[name] as number;
    if (!Number.isFinite(to) || !Number.isFinite(from) || parent?._lanes._has(target, name)) return false;
    const move: Move = { _name: name, _store: storeFor(targets, name), _from: from, _to: to, _next: undefined };
    last = last ? (last._next = move) : (first = move);
    count++;
  }
  if (!first) return false;
  animation._moves = first;
  animation._solo = ease;
  animation._root()._liveRows += count;
  animation._delay += delay;
  animation._resize(duration);
  return true;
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
