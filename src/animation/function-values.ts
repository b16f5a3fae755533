import { report } from '../base/report.js';
import type { Track } from '../tracks/track.js';
import type { Animation } from './animation.js';
import type { FunctionValue } from './types.js';

/** Calls a function value for a target. `previous` is the track whose tween comes before on the same property. */
export function callFor(animation: Animation, index: number, value: unknown, previous?: Track): unknown {
  const target = animation.targets[index];
  const tween = previous ? { parent: previous._animation as Animation, property: previous._name, target } : null;
  try {
    return (
      (value as FunctionValue<unknown>)(target, animation._firstIndex + index, animation._allTargets, tween) ??
      'undefined'
    );
  } catch (error) {
    report(error);
    return NaN;
  }
}
