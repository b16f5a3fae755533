import type { PercentageKeyframes } from '../../animation/types.js';
import { globals } from '../../base/settings.js';
import type { Effect, EffectKind } from '../types.js';

/** How far an element is from its own place, size and opacity. */
export type Pose = Record<string, number | string>;

/** Depth for turns about the x and y axes. */
const PERSPECTIVE = '800px';

/** A relative effect. Its duration follows the engine's time unit. */
export function preset(
  kind: EffectKind,
  milliseconds: number,
  ease: string,
  keyframes: PercentageKeyframes,
  during?: Effect['during'],
): Effect {
  const turns = Object.values(keyframes).some((pose) => 'rotateX' in pose || 'rotateY' in pose);
  return {
    kind,
    keyframes,
    ease,
    relative: true,
    during: turns ? { perspective: PERSPECTIVE, ...during } : during,
    get duration() {
      return milliseconds * globals.timeScale;
    },
  };
}

const pivot = (origin?: string): Effect['during'] => (origin ? { transformOrigin: origin } : undefined);

/** Fades in from a pose. */
export const enter = (from: Pose, origin?: string): Effect =>
  preset('entrance', 600, 'out(3)', { '0%': { ...from, opacity: 0 } }, pivot(origin));

/** Fades out to a pose. */
export const leave = (to: Pose, origin?: string): Effect =>
  preset('exit', 450, 'in(2)', { '100%': { ...to, opacity: 0 } }, pivot(origin));

/** Fades in from one value of a property, overshoots to a second, and settles by way of a third. */
export const springIn = (name: string, from: number, over: number, under: number): Effect =>
  preset('entrance', 800, 'inOutSine', {
    '0%': { [name]: from, opacity: 0, ease: 'out(3)' },
    '45%': { [name]: over, opacity: 1 },
    '75%': { [name]: under },
  });

/** Draws back to one value of a property, then fades out to another. */
export const springOut = (name: string, back: number, to: number): Effect =>
  preset('exit', 650, 'inOutSine', {
    '35%': { [name]: back, opacity: 1, ease: 'in(2)' },
    '100%': { [name]: to, opacity: 0 },
  });

/** Passes through evenly spaced values of each property, from rest to rest. */
export function excite(milliseconds: number, values: Record<string, (number | string)[]>, origin?: string): Effect {
  const keyframes: Record<string, Pose> = {};
  for (const [name, list] of Object.entries(values)) {
    list.forEach((value, index) => ((keyframes[`${(100 * (index + 1)) / (list.length + 1)}%`] ??= {})[name] = value));
  }
  return preset('attention', milliseconds, 'inOutSine', keyframes, pivot(origin));
}
