// Tells which channels move alike from their tweens, which is far quicker than sampling them.
import { FOREVER } from '../base/settings.js';
import { round } from '../math/number.js';
import { Timeline } from '../timeline/timeline.js';
import type { Timer } from '../timer/timer.js';
import { itemAt, numberAt } from '../tracks/per-target.js';
import type { TrackTarget } from '../tracks/track.js';
import { animationOf, type Channel, propertyOfTrack } from './channels.js';
import { chainOf } from './structure.js';

/** What a channel does in a pass. */
export interface Likeness {
  /** Channels with the same key do the same, each from its own start. */
  _key: string;
  /** The part of the pass outside which it is still. */
  _start: number;
  _end: number;
}

const ids = /* @__PURE__ */ new WeakMap<object, number>();
let lastId = 0;

function idOf(thing: object | undefined): number | undefined {
  if (thing && !ids.has(thing)) ids.set(thing, ++lastId);
  return thing && ids.get(thing);
}

/** Whether a track's times are simply those of the pass, moved by a constant. */
function keepsTime(timer: Timer, own: TrackTarget): boolean {
  const animation = animationOf(own);
  if (animation._ease || timer._ease || timer.iterationDuration >= FOREVER) return false;
  const isPlain = animation.iterationCount === 1 && !animation._reversed && animation._speed === 1;
  return animation === timer || (animation._parent === timer && isPlain && own._track._composition === 'replace');
}

/** Describes what a channel does in a pass of a timer. */
export function likenessOf(timer: Timer, { _target: target, _tracks: tracks }: Channel): Likeness {
  const shifts = tracks.every((own) => keepsTime(timer, own));
  const zeroOf = (own: TrackTarget, animation = animationOf(own)): number =>
    animation === timer ? 0 : animation._offset + animation._delay;
  let start = shifts ? Infinity : 0;
  let end = shifts ? 0 : Infinity;
  for (const own of tracks) {
    for (const tween of chainOf(own)) {
      start = Math.max(Math.min(start, zeroOf(own) + numberAt(tween._start, own._index)), 0);
      end = Math.max(end, zeroOf(own) + numberAt(tween._end, own._index));
    }
  }
  // What comes before a tween cannot be seen at the very start of a pass.
  let key = `${!start}`;
  for (const own of tracks) {
    const index = own._index;
    const property = propertyOfTrack(own);
    const animation = animationOf(own);
    const since = (time: number): number => round(zeroOf(own) + time - start, 7);
    const layers = timer instanceof Timeline && timer._stacks._stackOf(target, property)?._layers;
    const opens = layers && layers.find((layer) => layer._track === own._track)?._opens;
    key += `;${property} ${shifts ? animation._fills : idOf(animation)} ${animation._reducedMotion}`;
    if (layers) key += ` ${since(opens as number)}`;
    for (const tween of chainOf(own)) {
      const format = itemAt(tween._format, index);
      key += [
        '',
        since(numberAt(tween._start, index)),
        since(numberAt(tween._end, index)),
        numberAt(tween._from, index),
        numberAt(tween._to, index),
        idOf(itemAt(tween._ease, index)),
        idOf(itemAt(tween._modifier, index)),
        typeof format !== 'object'
          ? format
          : format._shape
            ? [format._shape, format._from, format._to, format._start, format._end]
            : idOf(format),
      ];
    }
  }
  return { _key: key, _start: start, _end: end };
}
