import { warn } from '../../base/report.js';
import { scrollTo } from '../../effects/scroll-to.js';
import { elementsOf } from './arguments.js';
import type { Command } from './call.js';
import { toEase } from './easings.js';
import { runMotion, SOUGHT } from './motion.js';
import { mergeOptions } from './options.js';
import { lastStarted } from './queues.js';
import type { VelocityOptions, VelocityProperties } from './types.js';
import { type Tweens, tweensOf } from './values.js';

/** Animates a map of properties. */
export function propertiesCommand(properties: VelocityProperties): Command {
  // Programs reuse one object for several calls, changing it in between.
  const copy = { ...properties };
  return { _isMap: true, _play: (run) => runMotion(run, tweensOf(run, copy)) };
}

/** Goes from where an element is back to where its last call started, with that call's duration and easing. */
export const reverseCommand = (given: VelocityOptions): Command => ({
  _play(run) {
    const last = lastStarted(run.element, run.options.queue);
    if (!last) {
      warn('reverse target', run.element);
      return { _players: [], _stretch: 0 };
    }
    const { duration = last.options.duration, easing = last.options.easing } = given;
    const motion = last._motion!;
    run.options = mergeOptions(run.options, { duration, easing });
    if (!motion._tweens) return { ...motion, _span: [last._position, 1 - (motion._span?.[1] ?? 1)] };
    const tweens: Tweens = new Map();
    for (const [name, { _from: from, _easing: own, _standIn: standIn }] of motion._tweens)
      tweens.set(name, { _to: from!, _easing: given.easing ? undefined : own, _standIn: standIn });
    return runMotion(run, tweens);
  },
});

/** Scrolls the page or a container to an element. */
export const scrollCommand: Command = {
  _play(run) {
    const { container, axis, offset } = run.options;
    const player = scrollTo(run.element, {
      ...SOUGHT,
      container: container ? elementsOf(container) : undefined,
      axis,
      offset: typeof offset === 'string' ? parseFloat(offset) : offset,
      ease: toEase(() => run.options.easing),
    });
    return { _players: [player] };
  },
};
