import { Animation } from '../animation/animation.js';
import { FOREVER, globals } from '../base/settings.js';
import { round } from '../math/number.js';
import { isElement } from '../targets/resolve.js';
import type { Target } from '../targets/types.js';
import { Timeline } from '../timeline/timeline.js';
import type { Timer } from '../timer/timer.js';

function targetName(target: Target): string {
  if (!isElement(target)) return target.constructor?.name || 'Object';
  // A form's `id` property can be one of its fields.
  const id = target.getAttribute('id');
  return id ? `#${id}` : target.classList[0] ? `.${target.classList[0]}` : target.localName;
}

/** What kind of timer it is. */
export const kindOf = (timer: Timer): string =>
  timer instanceof Timeline ? 'timeline' : timer instanceof Animation ? 'animation' : 'timer';

/** The id that its author gave it, or else what it moves, or else its kind and number. */
export function nameOf(timer: Timer): string {
  if (typeof timer.id === 'string') return timer.id;
  const targets = timer instanceof Animation ? timer.targets : [];
  if (!targets.length) return `${kindOf(timer)} ${timer.id}`;
  return targetName(targets[0]) + (targets.length > 1 ? ` ×${targets.length}` : '');
}

/** A time in the engine's unit, as seconds. */
const secondsOf = (time: number): number => time / globals.timeScale / 1000;

/** A time with a fixed number of digits, for a readout. */
export const fixedText = (time: number): string => (time >= FOREVER ? '∞' : secondsOf(time).toFixed(3));

/** A time with no more digits than it needs. */
export const shortText = (time: number): string => (time >= FOREVER ? '∞' : `${round(secondsOf(time), 4)}s`);
