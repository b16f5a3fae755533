import type { Playhead, Stage } from '../handover/index.js';
import {
  type Channel,
  channelsOf,
  type ElementChannel,
  isContested,
  isReduced,
  type Readout,
  readoutOf,
} from '../reader/index.js';
import { supports } from '../targets/computed.js';
import type { Target } from '../targets/types.js';
import type { Timer } from '../timer/timer.js';
import type { Frame } from './fit.js';
import { createChoreographer, type Motion } from './motion.js';
import { NativeTrack } from './native-track.js';

/** Why one channel stays in script. */
export type Refusal = 'target' | 'property' | 'limit' | 'rival' | 'reducedMotion' | 'keyframes';

/** The properties that browsers animate off the main thread. */
const COMPOSITED = /^(transform|translate|opacity|filter|backdropFilter)$/;

/** The properties of each element that have a native animation already, which a new one would hide. */
function nativeProperties(): Map<Target | null, string[]> {
  const properties = new Map<Target | null, string[]>();
  for (const animation of document.getAnimations()) {
    const effect = animation.effect as KeyframeEffect;
    const { target } = effect;
    if (effect.pseudoElement || 'transitionProperty' in animation) continue;
    properties.set(target, [...(properties.get(target) ?? []), ...effect.getKeyframes().flatMap(Object.keys)]);
  }
  return properties;
}

/** Shows the channels of a timer as native animations. */
export class NativeStage implements Stage {
  /** Each channel's native animation, or why it has none. */
  _tracks = new Map<Channel, NativeTrack | Refusal>();

  constructor(
    private _timer: Timer,
    public _limit: number,
  ) {}

  _take(): [taken: ElementChannel[], left: Channel[]] {
    const timer = this._timer;
    const channels = channelsOf(timer);
    const motionOf = createChoreographer(timer);
    const others = nativeProperties();
    const elements = new Set<Target>();
    const trackOf = (channel: ElementChannel): NativeTrack | Refusal => {
      const { _target: element, _property: property } = channel;
      if (!element.animate || !element.style) return 'target';
      if (!channel._isStyle || !COMPOSITED.test(property)) return 'property';
      if (elements.size >= this._limit && !elements.has(element)) return 'limit';
      if (isContested(timer, channel) || others.get(element)?.includes(property)) return 'rival';
      if (property !== 'opacity' && isReduced(channel)) return 'reducedMotion';
      const motion = tryMotion(channel, readoutOf(timer, channel));
      if (!motion) return 'keyframes';
      elements.add(element);
      return new NativeTrack(channel, motion);
    };
    const tryMotion = (channel: ElementChannel, readout: Readout | undefined): Motion | undefined => {
      // Browsers do not mix perspectives along a straight line.
      if (!readout || readout._names.includes('perspective')) return;
      try {
        const motion = motionOf(channel, readout);
        if (motion.every(({ _frames: frames }) => isPlayable(channel._property, frames))) return motion;
      } catch {
        // If an ease or a modifier threw, script will meet that too, and report it.
      }
    };
    this._tracks = new Map(channels.map((channel) => [channel, trackOf(channel as ElementChannel)]));
    const isTaken = (channel: Channel): boolean => this._tracks.get(channel) instanceof NativeTrack;
    return [channels.filter(isTaken) as ElementChannel[], channels.filter((channel) => !isTaken(channel))];
  }

  _show(playhead: Playhead): number {
    let due = Infinity;
    for (const track of this._tracks.values())
      if (track instanceof NativeTrack) due = Math.min(due, track._show(playhead));
    return due;
  }

  _unseen(channel: Channel, read: () => void): void {
    (this._tracks.get(channel) as NativeTrack)._unseen(read);
  }

  _drop(channel?: Channel): void {
    for (const each of channel ? [channel] : this._tracks.keys()) {
      const track = this._tracks.get(each);
      if (track instanceof NativeTrack) track._cancel();
      this._tracks.set(each, 'rival');
    }
    if (!channel) this._tracks.clear();
  }
}

/** Whether the browser would take every frame. A filter is dropped when its ease overshoots below zero. */
const isPlayable = (property: string, frames: Frame[]): boolean =>
  frames.every(
    ([, value]) => !/NaN|undefined|Infinity/.test(value) && (!/ilter/.test(property) || supports(property, value)),
  );
