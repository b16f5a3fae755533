import { isRecord } from '../../base/checks.js';
import { warn } from '../../base/report.js';
import { playEffect } from '../../effects/play.js';
import { keyframesOf, targetsFor } from './motion.js';
import { effectParameters, registered } from './registry.js';
import type { VelocityOptions, VelocitySequence } from './types.js';
import { tweensOf } from './values.js';

/** Registers keyframes by percentage under a name; or each of a map of them. */
export function registerSequence(name: unknown, sequence?: unknown): void {
  if (isRecord(name)) return Object.entries(name).forEach((entry) => registerSequence(...entry));
  if (typeof name !== 'string') return warn('sequence name', name);
  if (!isRecord(sequence)) return warn('sequence', sequence);
  const { duration, easing, ...stops } = sequence as VelocitySequence;
  registered.set(name, {
    _defaults: { duration, easing } as VelocityOptions,
    _play(run) {
      const frames = Object.entries(stops).map(([key, stop]) => [key, tweensOf(run, stop as never)] as const);
      const all = frames.map(([, tweens]) => tweens);
      const players = targetsFor(run.element, all).map(([target, names]) => {
        const keyframes = Object.fromEntries(frames.map(([key, tweens]) => [key, keyframesOf(tweens, names)]));
        return playEffect(target, { keyframes }, effectParameters(run));
      });
      return { _players: players };
    },
  });
}
