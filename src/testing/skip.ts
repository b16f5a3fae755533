import { Animation } from '../animation/animation.js';
import { FOREVER } from '../base/settings.js';
import { engine } from '../engine/engine.js';
import { runningTimers } from '../reader/index.js';
import { Timeline } from '../timeline/timeline.js';
import { Timer } from '../timer/timer.js';
import { WAAPIAnimation } from '../waapi/index.js';

type Player = Timer | WAAPIAnimation;

/** Animations that start one another for ever would never let the test go on. After this many, they wait for a timeout. */
const MOST_ROUNDS = 200;

/** What undoes each `skipAnimations` that is in force, oldest first. */
export const skips: (() => void)[] = [];

function finish(player: Player): void {
  if (player.paused || player.completed || player.duration >= FOREVER) return;
  if (player instanceof Timer) player.seek(player.duration);
  else player.complete();
}

/** Calls back after each `resume` of a class's instances. Returns what stops that. */
function afterResume(prototype: Player, listener: (player: Player) => void): () => void {
  const own = Object.getOwnPropertyDescriptor(prototype, 'resume');
  const resume = prototype.resume as () => Player;
  function value(this: Player): Player {
    resume.call(this);
    listener(this);
    return this;
  }
  Object.defineProperty(prototype, 'resume', { value, configurable: true, writable: true });
  return () =>
    void (own ? Object.defineProperty(prototype, 'resume', own) : Reflect.deleteProperty(prototype, 'resume'));
}

/**
 * Makes animations and timelines complete as soon as the code that started them has returned, with their callbacks.
 * Returns its undo.
 * @example beforeEach(() => skipAnimations());
 */
export function skipAnimations(): () => void {
  const { reducedMotion } = engine;
  const due = new Set<Player>();
  let rounds = 0;
  const finishAll = (): void => {
    const players = [...due];
    due.clear();
    if (!rounds++) setTimeout(() => (rounds = 0));
    players.forEach(finish);
  };
  // Not at once, since a timeline gets its children after it has started.
  const queue = (player: Player): void => {
    if (!due.size) (rounds < MOST_ROUNDS ? queueMicrotask : setTimeout)(finishAll);
    due.add(player);
  };
  const stops = [Animation, Timeline, WAAPIAnimation].map(({ prototype }) => afterResume(prototype, queue));
  // Springs that follow a value, and throws, are not animations.
  engine.reducedMotion = 'always';
  for (const timer of runningTimers()) if (timer instanceof Animation || timer instanceof Timeline) queue(timer);

  const undo = (): void => {
    if (!skips.includes(undo)) return;
    // Later ones are laid over this one.
    while (skips.at(-1) !== undo) skips.at(-1)!();
    skips.pop();
    due.clear();
    for (const stop of stops) stop();
    engine.reducedMotion = reducedMotion;
  };
  skips.push(undo);
  return undo;
}
