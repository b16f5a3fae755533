import { resetWarnings, warn } from '../base/report.js';
import { isEffect } from './play.js';
import * as presets from './presets/index.js';
import type { Effect, EffectKind } from './types.js';

const registered = /* @__PURE__ */ new Map<string, Effect>();

/** The kind of effect that a name suggests. */
export const kindOf = (name: string): EffectKind =>
  name.endsWith('In') ? 'entrance' : name.endsWith('Out') ? 'exit' : 'attention';

/** The effect with a name. Presets also answer to their names in Velocity, such as `'callout.shake'`. */
export function findEffect(name: string): Effect | undefined {
  const short = name.replace(/^(callout|transition)\./, '');
  return registered.get(name) ?? (Object.hasOwn(presets, short) ? presets[short as keyof typeof presets] : undefined);
}

/** Gives an effect a name that `effect` knows, in place of any that had it. Returns the effect. */
export function registerEffect(name: string, effect: Effect): Effect {
  resetWarnings();
  if (typeof name !== 'string' || !name) warn('effect name', name);
  else if (!isEffect(effect)) warn('effect', effect);
  else registered.set(name, (effect = { ...effect, kind: effect.kind ?? kindOf(name) }));
  return effect;
}
