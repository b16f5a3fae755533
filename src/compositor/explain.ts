import { resetWarnings, warn } from '../base/report.js';
import { handoverOf, type Obstacle } from '../handover/index.js';
import { channelsOf, isSynced, namesIn } from '../reader/index.js';
import type { Target } from '../targets/types.js';
import { Timer } from '../timer/timer.js';
import type { NativeStage, Refusal } from './stage.js';

/** How one property of one target is played. */
export interface Explanation {
  /** The element or object. */
  target: Target;
  /** The property, as the animation names it. */
  property: string;
  /** Whether the browser plays it. */
  native: boolean;
  /** Why script plays it, if it does. */
  reason?: string;
}

const REASONS: Record<Obstacle | Refusal | 'plain', string> = {
  plain: 'it was not accelerated, or there are no native animations here',
  ended: 'it has ended',
  changed: 'it has changed, and is handed over again when it next moves',
  synced: 'a timeline plays it: accelerate that',
  clock: 'the engine is on a manual clock or loop',
  frameRate: 'its frame rate is limited',
  scroll: 'no native scroll timeline gives the same result',
  target: 'the target is not an element',
  property: 'the browser does not composite this property',
  limit: 'it is past the limit on elements',
  rival: 'something else writes to it too',
  reducedMotion: 'motion is reduced',
  keyframes: 'keyframes cannot follow it',
};

/**
 * Says, for each target and property of an animation or timeline, whether the browser is playing it, and if not, why.
 * @example console.table(explain(accelerate(timeline)));
 */
export function explain(timer: Timer): Explanation[] {
  resetWarnings();
  if (!(timer instanceof Timer)) {
    warn('timer', timer);
    return [];
  }
  const handover = handoverOf(timer);
  handover?._resolve();
  const obstacle = handover ? handover._obstacle() : timer.parent !== null || isSynced(timer) ? 'synced' : 'plain';
  const staged = new Map<Target, Map<string, unknown>>();
  (handover?._gates._stage as NativeStage | undefined)?._tracks.forEach(
    (track, { _target: target, _property: property }) =>
      staged.set(target, (staged.get(target) ?? new Map()).set(property, track)),
  );
  return channelsOf(timer).flatMap((channel) => {
    const target = channel._target;
    const state = obstacle ?? staged.get(target)?.get(channel._property) ?? 'plain';
    const verdict = typeof state === 'string' ? { native: false, reason: REASONS[state as Refusal] } : { native: true };
    return namesIn(channel).map((property) => ({ target, property, ...verdict }));
  });
}
