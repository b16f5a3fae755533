import type { EffectParams } from '../../effects/types.js';
import type { Command } from './call.js';
import { toEase } from './easings.js';
import { SOUGHT } from './motion.js';
import type { Run } from './run.js';

/** What programs have registered, by name. */
export const registered: Map<string, Command> = /* @__PURE__ */ new Map();

/** The parameters of an effect that a run seeks. A `display` option takes showing and hiding over from it. */
export const effectParameters = (run: Run): EffectParams => ({
  ...SOUGHT,
  ease: toEase(() => run.options.easing),
  display: run.options.display === undefined ? undefined : false,
});
