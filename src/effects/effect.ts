import type { TargetsParam } from '../targets/types.js';
import type { Timeline } from '../timeline/timeline.js';
import { playEffect } from './play.js';
import { findEffect } from './registry.js';
import type { Effect, EffectName, EffectParams } from './types.js';

/**
 * Plays an effect, given as data or by name. The result is a timeline like any other.
 * @example await effect('.card', 'slideUpIn', { stagger: 80 });
 */
export function effect(targets: TargetsParam, preset: Effect | EffectName, parameters?: EffectParams): Timeline {
  // An unknown name goes on as it is, to be named in the warning.
  const found = (typeof preset === 'string' && findEffect(preset)) || preset;
  return playEffect(targets, found as Effect, parameters);
}
