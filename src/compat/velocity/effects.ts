import { numberOr, resetWarnings, warn } from '../../base/report.js';
import { playEffect } from '../../effects/play.js';
import { kindOf } from '../../effects/registry.js';
import type { Effect } from '../../effects/types.js';
import type { Command } from './call.js';
import { easingOf } from './easings.js';
import { keyframesOf, targetsFor } from './motion.js';
import { millisecondsOr } from './options.js';
import { effectParameters, registered } from './registry.js';
import type { VelocityEffect } from './types.js';
import { tweensOf } from './values.js';

/** The share of the duration that each step takes. Steps that name none divide what is left. */
function sharesOf(calls: VelocityEffect['calls']): number[] {
  const given = calls.map(([, share]) => numberOr('share', share, NaN, 0));
  const open = given.filter(Number.isNaN).length;
  const left = Math.max(1 - given.reduce((sum, share) => sum + (share || 0), 0), 0);
  return given.map((share) => (Number.isNaN(share) ? left / open : share));
}

function effectCommand({ calls, reset, defaultDuration = 1000 }: VelocityEffect, kind: Effect['kind']): Command {
  const shares = sharesOf(calls);
  return {
    _defaults: { duration: defaultDuration },
    _entrance: kind === 'entrance',
    _play(run) {
      const length = run.options.duration || 1;
      const steps = calls.map(([properties]) => tweensOf(run, properties));
      const resets = tweensOf(run, reset);
      const players = targetsFor(run.element, [...steps, resets]).map(([target, names]) => {
        const keyframes = steps.map((tweens, index) => {
          const { delay, easing } = calls[index][2] ?? {};
          const own = easing ? easingOf(easing) : undefined;
          const timing = { duration: shares[index] * length, delay: millisecondsOr('delay', delay, 0) };
          return { ...keyframesOf(tweens, names, own && (() => own)), ...timing };
        });
        const effect = { kind, keyframes, reset: keyframesOf(resets, names) };
        return playEffect(target, effect, { ...effectParameters(run), duration: undefined });
      });
      return { _players: players, _stretch: Math.max(...players.map((player) => player.duration)) / length };
    },
  };
}

/** Registers timed steps under a name. One that ends in `In` shows its elements, and one in `Out` hides them. */
export function registerEffect(name: string, effect: VelocityEffect): void {
  resetWarnings();
  if (typeof name !== 'string') warn('effect name', name);
  else if (!Array.isArray(effect?.calls) || !effect.calls.every(Array.isArray)) warn('effect', effect);
  else registered.set(name, effectCommand(effect, kindOf(name)));
}
