import { INSTANT } from '../base/settings.js';
import { storeFor } from '../targets/stores.js';
import type { Animation } from './animation.js';
import { Builder } from './builder.js';
import { tracksOf } from './keyframes.js';
import { retime } from './segment.js';
import { soloEase } from './solo.js';
import type { AnimationParams, TweenParamsOptions } from './types.js';

/** Gives a new animation its tracks, and the timing that follows from them. */
export function planTracks(animation: Animation, parameters: AnimationParams, options: TweenParamsOptions): void {
  const tracks = (animation._madeTracks = tracksOf(animation, parameters));
  animation._root()._liveRows += tracks.length * animation.targets.length;
  const builder = new Builder(animation, options)._build(tracks);
  // The wait before the first tween is the animation's delay, and is not repeated by loops.
  const wait = builder._earliest < Infinity ? builder._earliest : 0;
  animation._delay += wait;
  if (wait || animation.targets.length > 1) retime(tracks, 1, -wait);
  animation._resize(Math.max(builder._latest - wait, INSTANT));
  for (const track of tracks) {
    if (track._modifier || (builder._writesStart && !track._isPlain())) animation._inPlace = false;
    if (!track._slot && animation.targets.length) track._store = storeFor(animation.targets, track._name);
  }
  animation._solo = soloEase(animation);
}
