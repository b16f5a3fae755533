// Which timers are handed over, and the hooks by which the core tells them of what they would sleep through.
import { clock } from '../engine/clock.js';
import { active, loop } from '../engine/loop.js';
import { rootOf } from '../timer/parent.js';
import type { Timer } from '../timer/timer.js';
import { adapters } from '../writers/choose-writer.js';
import { reveal } from './gates.js';
import type { Handover } from './handover.js';
import { clockAt, shownMoment } from './moment.js';

const handovers = /* @__PURE__ */ new WeakMap<object, Handover>();

let wasAsleep = false;

/** The handover of a timer, or of the timeline that plays it. */
export const handoverOf = (timer: Timer): Handover | undefined => handovers.get(timer) ?? handovers.get(rootOf(timer));

/** Whether a timer, or the timeline that plays it, has been handed over. */
export const isAccelerated = (timer: Timer): boolean => !!handoverOf(timer);

export function register(handover: Handover): void {
  if (!loop._canSleep) listenToCore();
  handovers.set(handover._timer, handover);
}

export const unregister = (handover: Handover): boolean => handovers.delete(handover._timer);

function listenToCore(): void {
  const interrupt = (): void => active.forEach((timer) => timer && handovers.get(timer)?._interrupt());
  const writerFor = adapters._writerFor;
  clock._beforeChange = interrupt;
  matchMedia('(prefers-reduced-motion: reduce)').addEventListener('change', interrupt);
  loop._canSleep = () => {
    // Or else the first frame after a sleep would seem to have lasted all through it.
    if (wasAsleep && !loop._ticking) clock._time = Math.max(clock._time, clockAt(shownMoment()));
    return (wasAsleep = active.every((timer) => !timer || handovers.get(timer)?._pace._sleeps));
  };
  // Whoever reads a property, or is about to animate it, asks for its writer first.
  adapters._writerFor = (target, name) => {
    reveal(target);
    return writerFor?.(target, name);
  };
}
