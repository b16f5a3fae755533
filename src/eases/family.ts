import { identity } from '../base/settings.js';
import { createCurve, DIRECTION_NAMES, SHAPE_NAMES } from './curves.js';
import type { BackEasing, EaseDirection, EasingFunction, ElasticEasing, FixedCurveName, PowerEasing } from './types.js';

/** The built-in eases by name. The power, back and elastic ones are called with their parameters. */
export type EasesFunctions = Record<'linear' | 'none' | `${EaseDirection}${FixedCurveName}`, EasingFunction> &
  Record<EaseDirection, PowerEasing> &
  Record<`${EaseDirection}Back`, BackEasing> &
  Record<`${EaseDirection}Elastic`, ElasticEasing>;

function createFamily(): EasesFunctions {
  const family: Record<string, unknown> = { linear: identity, none: identity };
  DIRECTION_NAMES.forEach((prefix, direction) =>
    SHAPE_NAMES.forEach((name, shape) => {
      const make: ElasticEasing = (amount, period) =>
        // Passed uncalled as an ease, it is asked for each target's, and answers with its default.
        typeof amount === 'object' ? make() : createCurve(direction, shape, amount, period);
      family[prefix + name] = shape < 3 ? make : make();
    }),
  );
  return family as EasesFunctions;
}

/** The built-in eases: `eases.outQuad`, `eases.inOut(3)`, `eases.outElastic(1, 0.5)`. */
export const eases: EasesFunctions = /* @__PURE__ */ createFamily();
