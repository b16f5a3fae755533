import { numberOr, resetWarnings, warn } from '../../base/report.js';
import { playEffect } from '../../effects/play.js';
import { kindOf } from '../../effects/registry.js';
import type { Effect, EffectParams } from '../../effects/types.js';
import type { Command } from './call.js';
import { easingOf, toEase } from './easings.js';
import { keyframesOf, SOUGHT, targetsFor } from './motion.js';
import { timeOf } from './options.js';
import type { Run } from './run.js';
import type { VelocityEffect, VelocityOptions, VelocitySequence } from './types.js';
import { tweensOf } from './values.js';

/** What programs have registered, by name. */
export const registered: Map<string, Command> = /* @__PURE__ */ new Map();

/** Whether a value is an object that is not a list. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

/** The parameters of an effect that a run seeks. A `display` option takes showing and hiding over from it. */
export const effectParameters = (run: Run): EffectParams => ({
  ...SOUGHT,
  ease: toEase(() => run.options.easing),
  display: run.options.display === undefined ? undefined : false,
});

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
      const all = frames.flatMap(([, tweens]) => [...tweens.keys()]);
      const players = targetsFor(run.element, all).map(([target, names]) => {
        const keyframes = Object.fromEntries(frames.map(([key, tweens]) => [key, keyframesOf(tweens, names)]));
        return playEffect(target, { keyframes }, effectParameters(run));
      });
      return { _players: players };
    },
  });
}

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
      const all = [...steps, resets].flatMap((tweens) => [...tweens.keys()]);
      const players = targetsFor(run.element, all).map(([target, names]) => {
        const keyframes = steps.map((tweens, index) => {
          const { delay, easing } = calls[index][2] ?? {};
          const own = easing ? easingOf(easing) : undefined;
          const timing = { duration: shares[index] * length, delay: timeOf('delay', delay, 0) };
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
