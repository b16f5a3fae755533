import { Animation } from '../animation/animation.js';
import { isMotionReduced, motionSetting, type ReducedMotion } from '../base/reduced-motion.js';
import { MAX_FPS } from '../base/settings.js';
import { rivalOn } from '../composition/index.js';
import { TRANSFORMS } from '../targets/transform-parts.js';
import type { DOMTarget, Target } from '../targets/types.js';
import type { Writer } from '../targets/writer.js';
import { Sync } from '../timeline/sync.js';
import { Timeline } from '../timeline/timeline.js';
import { rootOf } from '../timer/parent.js';
import { Timer } from '../timer/timer.js';
import { itemAt } from '../tracks/per-target.js';
import { Silence, type TrackTarget } from '../tracks/track.js';
import { TransformWriter } from '../writers/transform-writer.js';

/** All that a timer writes to one property of one target. The parts of an element's `transform` are one channel. */
export interface Channel {
  _target: Target;
  _property: string;
  /** Whether it is written to an inline style, rather than an attribute or a field. */
  _isStyle: boolean;
  _tracks: TrackTarget[];
}

/** A channel of an element. */
export interface ElementChannel extends Channel {
  _target: DOMTarget;
}

/** The timers that a timer plays itself: a timeline's children, or what a child drives. */
export function playedBy(timer: Timer): Timer[] {
  if (timer instanceof Timeline) return timer._children;
  return timer instanceof Sync && timer._synced instanceof Timer ? [timer._synced] : [];
}

/** A timer and all that it plays, at any depth, but for those that are muted. */
export const timersIn = (timer: Timer): Timer[] =>
  timer.muted ? [] : [...new Set([timer, ...playedBy(timer).flatMap(timersIn)])];

/** Whether a timer drives a player that is not kit's own, of which nothing can be read. */
export const drivesStranger = (timer: Timer): boolean => timer instanceof Sync && !playedBy(timer).length;

/** Whether a timer has a frame rate of its own. */
export const isThrottled = (timer: Timer): boolean => timer.fps < MAX_FPS;

/** The writer of one target of a track. */
export const writerOf = ({ _track: track, _index: index }: TrackTarget): Writer | undefined =>
  itemAt(track._writer, index);

/** The property of one target of a track, as `propertyOf` names it. */
export const propertyOfTrack = ({ _track: track, _index: index }: TrackTarget): string =>
  itemAt(track._property, index);

/** The animation that a track belongs to. */
export const animationOf = ({ _track: track }: TrackTarget): Animation => track._animation as Animation;

/** What a timer writes to, in the order that the targets first come. */
export function channelsOf(timer: Timer): Channel[] {
  const byTarget = new Map<Target, Channel[]>();
  for (const animation of timersIn(timer)) {
    if (!(animation instanceof Animation)) continue;
    animation.targets.forEach((target, index) => {
      const channels = byTarget.get(target) ?? [];
      byTarget.set(target, channels);
      for (const track of animation._tracks) {
        if (track._is(index, Silence.Removed)) continue;
        const own = { _track: track, _index: index };
        const writer = writerOf(own);
        const isPart = writer instanceof TransformWriter;
        const property = isPart ? 'transform' : propertyOfTrack(own);
        const channel = channels.find((each) => each._property === property);
        if (channel) channel._tracks.push(own);
        else
          channels.push({ _target: target, _property: property, _isStyle: isPart || !!writer?._css, _tracks: [own] });
      }
    });
  }
  return [...byTarget.values()].flat();
}

/** Whether another animation has, or is waiting to have, some of a channel. */
export function isContested(timer: Timer, { _target: target, _property: property, _tracks: tracks }: Channel): boolean {
  const isForeign = (other?: TrackTarget): boolean => !!other && rootOf(animationOf(other)) !== timer;
  const addsToOthers = (own: TrackTarget): unknown =>
    !(timer instanceof Timeline) &&
    own._track._is(own._index, Silence.Composed) &&
    animationOf(own)._layers!.some((layer) => layer._index === own._index && layer._stack._layers.some(isForeign));
  return (
    tracks.some((own) => own._track._is(own._index, Silence.Lost) || addsToOthers(own)) ||
    (property === 'transform' ? TRANSFORMS : [property]).some((name) => isForeign(rivalOn(target, name)))
  );
}

/** The reduced-motion mode that an animation follows. */
export const motionModeOf = (animation: Animation): ReducedMotion => animation._reducedMotion ?? motionSetting._mode;

/** Whether some of a channel's movement is being skipped. */
export const isReduced = ({ _tracks: tracks }: Channel): boolean =>
  tracks.some((own) => isMotionReduced(animationOf(own)._reducedMotion));

/** The properties that feed a channel, as their animations name them. */
export const namesIn = ({ _tracks: tracks }: Channel): string[] => [...new Set(tracks.map((own) => own._track._name))];
