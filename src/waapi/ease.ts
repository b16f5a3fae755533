import { attempt } from '../base/report.js';
import { identity } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import type { EasingFunction, EasingParam } from '../eases/types.js';
import { round } from '../math/number.js';
import { kebabCase } from '../targets/computed.js';

/** Writes an ease as a CSS `linear()` of this many straight pieces. */
export function convertEase(ease: EasingFunction, samples = 100): string {
  const points = Array.from({ length: samples + 1 }, (_, index) => round(ease(index / samples), 4) || 0);
  return `linear(${points.join(', ')})`;
}

/** The CSS for an ease. What the browser knows goes to it as it is, and stays exact. */
export function toEasing(ease: EasingParam): string {
  // This also turns `cubicBezier` into `cubic-bezier`.
  const css = typeof ease === 'string' ? kebabCase(ease) : '';
  if (CSS.supports('animation-timing-function', css)) return css;
  const curve = parseEase(ease);
  return (curve !== identity && attempt(convertEase, curve)) || 'linear';
}

/** Whether a value is a function of progress, rather than one that picks an ease for each target. */
export function isCurve(ease: unknown): boolean {
  try {
    return (ease as EasingFunction)(0.5) * 0 === 0;
  } catch {
    return false;
  }
}
