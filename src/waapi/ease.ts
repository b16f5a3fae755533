import { attempt, warn } from '../base/report.js';
import { parseCurve, splitCall } from '../eases/parse-curve.js';
import type { EasingFunction, EasingParam } from '../eases/types.js';
import { round } from '../math/number.js';

/** Writes an ease as a CSS `linear()` of this many straight pieces. */
export function convertEase(ease: EasingFunction, samples = 100): string {
  const points = Array.from({ length: samples + 1 }, (_, index) => round(ease(index / samples), 4) || 0);
  return `linear(${points.join(', ')})`;
}

/** The CSS for an ease. What the browser knows goes to it as it is, and stays exact. An unknown one is linear. */
export function toEasing(ease: EasingParam | undefined): string {
  if (typeof ease === 'string') {
    const [name, args] = splitCall(ease);
    const dashed = name.replace(/(ease|in|step|cubic)(?=in|out|start|end|bezier)/g, '$1-').replace('none', 'linear');
    const css = args.length ? `${dashed}(${args})` : dashed;
    if (CSS.supports('animation-timing-function', css)) return css;
  }
  const curve = typeof ease === 'string' ? parseCurve(ease) : typeof ease === 'function' ? ease : ease?.ease;
  if (isCurve(curve)) return attempt(convertEase, curve!) ?? 'linear';
  warn('ease', ease);
  return 'linear';
}

/** Whether a value is a function of progress, rather than one that picks an ease for each target. */
export function isCurve(ease: unknown): boolean {
  try {
    return (ease as EasingFunction)(0.5) * 0 === 0;
  } catch {
    return false;
  }
}
