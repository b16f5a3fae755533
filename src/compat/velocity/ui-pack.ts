import { globals } from '../../base/settings.js';
import { parseEase } from '../../eases/parse.js';
import { playEffect } from '../../effects/play.js';
import { findEffect } from '../../effects/registry.js';
import type { Effect } from '../../effects/types.js';
import type { Command } from './call.js';
import { fromEase } from './easings.js';
import { effectParameters } from './registry.js';
import { createSequencePack } from './sequence-pack.js';
import type { VelocityOptions } from './types.js';

/** How long Velocity's own effects take, in milliseconds. The first pattern that matches a name decides. */
const DURATIONS: [RegExp, number][] = [
  [/^callout\.bounce/, 550],
  [/^callout\.flash/, 1100],
  [/^callout\.pulse/, 825],
  [/^callout\.swing|\.perspective(Left|Right)/, 950],
  [/^callout\.tada|\.bounce(Up|Down)Out|\.slide(Left|Right)In/, 1000],
  [/\.fade/, 500],
  [/\.shrinkOut/, 600],
  [/\.(flipX|expand)/, 700],
  [/\.(whirlOut|shrinkIn|bounce(Left|Right)|slide(Left|Right)BigOut)|^(bounce(In|Out)|flipOut.)$/, 750],
  [/\.(flipBounceYIn|swoop|whirlIn|slide(Up|Down)BigIn|perspective(Up|Down)Out)/, 850],
  [/\.(flipBounceXIn|slide(Up|Down)(In|Out))/, 900],
  [/\.slide(Left|Right)Out/, 1050],
  [/^(callout|transition)\./, 800],
  [/^hinge$/, 2000],
];

/** The names that Velocity 2's UI pack shares with `kit/effects`. */
const SHARED = /^(bounce(In|Out)?|flash|pulse|shake|swing|tada)$/;

let sequencePack: Map<string, Effect> | undefined;

function commandFor(effect: Effect, defaults: VelocityOptions, leavesDisplay?: boolean): Command {
  return {
    _defaults: defaults,
    _entrance: effect.kind === 'entrance',
    _play(run) {
      const parameters = { ...effectParameters(run), ...(leavesDisplay && { display: false as const }) };
      return { _players: [playEffect(run.element, effect, parameters)] };
    },
  };
}

/** Unlike kit's presets, Velocity's fades take no notice of an element's own opacity. */
const fade = (kind: Effect['kind'], opacity: number[]): Command =>
  commandFor({ kind, keyframes: [{ opacity }] }, { duration: 1000 });

/** The fade or slide command, or the effect of either UI pack or of `kit/effects`, that has a name. */
export function packCommand(name: string): Command | undefined {
  if (name === 'fadeIn') return fade('entrance', [0, 1]);
  if (name === 'fadeOut') return fade('exit', [1, 0]);
  if (/^slide(Down|In)$/.test(name)) return commandFor(findEffect('slideDown')!, {});
  if (/^slide(Up|Out)$/.test(name)) return commandFor(findEffect('slideUp')!, {});
  const sequence = SHARED.test(name) ? findEffect(name) : (sequencePack ??= createSequencePack()).get(name);
  const effect = sequence ?? findEffect(name);
  if (!effect) return;
  const own = sequence ? 1000 : effect.duration && effect.duration / globals.timeScale;
  const duration = DURATIONS.find(([pattern]) => pattern.test(name))?.[1] ?? own;
  // Velocity 2's sequences neither show nor hide.
  return commandFor(effect, { duration, easing: effect.ease && fromEase(parseEase(effect.ease)) }, !!sequence);
}
