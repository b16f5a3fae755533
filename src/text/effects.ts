import { attempt } from '../base/report.js';
import type { TextSplitter } from './splitter.js';
import type { SplitEffect } from './types.js';

/**
 * A timer, a native animation or an instance of kit/anime3. They are told by their shape, so that splitting text
 * does not bring in the engine.
 */
interface Playable {
  currentTime: number;
  duration: number;
  iterationDuration?: number;
  reversed?: boolean;
  /** Only in kit/anime3, whose time is that within one iteration: how many iterations are left. */
  remaining?: number | boolean;
  /** Turns around. kit/anime3 has none, and does that with `reverse`. */
  alternate?(): unknown;
  reverse(): unknown;
  seek(time: number, muteCallbacks: boolean): unknown;
  revert(): unknown;
}

/** Undoes one run of an effect. */
export type Cleanup = (splitter: TextSplitter) => void;

const lengthOf = (playable: Playable): number => playable.iterationDuration ?? playable.duration;

/** Notes where something has got to. Returns a function that takes its successor there. */
function bookmark(playable: Playable): (successor: Playable) => void {
  const { currentTime, reversed, remaining } = playable;
  const length = lengthOf(playable);
  return (successor) => {
    if (successor.reversed !== reversed) (successor.alternate ?? successor.reverse).call(successor);
    if (successor.remaining) successor.remaining = remaining;
    successor.seek(currentTime * (lengthOf(successor) / length || 1), true);
  };
}

/** Wraps an effect so that each timer it makes carries on from the last. The result gives its own cleanup. */
export function keepingTime(effect: SplitEffect): (splitter: TextSplitter) => Cleanup {
  let resume: ReturnType<typeof bookmark> | undefined;
  return (splitter) => {
    const made = attempt(effect, splitter) as Partial<Playable> | undefined;
    if (made?.seek) resume?.(made as Playable);
    return () => {
      if (typeof made === 'function') attempt(made, splitter);
      else if (made?.revert) {
        resume = bookmark(made as Playable);
        made.revert();
      }
    };
  };
}
