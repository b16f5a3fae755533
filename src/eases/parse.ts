import { memo } from '../base/memo.js';
import { warn } from '../base/report.js';
import { identity } from '../base/settings.js';
import { cubicBezier } from './cubic-bezier.js';
import { parseCurve, splitCall } from './parse-curve.js';
import { polyline } from './polyline.js';
import { steps } from './steps.js';
import type { EasingFunction, EasingParam } from './types.js';

/** The control points of the CSS keywords `ease`, `ease-in`, `ease-out` and `ease-in-out`. */
const KEYWORD_POINTS = [
  [0.25, 0.1, 0.25, 1],
  [0.42, 0, 1, 1],
  [0, 0, 0.58, 1],
  [0.42, 0, 0.58, 1],
];

function stepsOf(count: number, position = ''): EasingFunction {
  const both = +/both/.test(position);
  return both || /none/.test(position)
    ? (time) => Math.min((Math.floor(time * count) + both) / (both ? count + 1 : count - 1), 1)
    : steps(count, /start|true/.test(position));
}

function fromText(text: string): EasingFunction | undefined {
  const [name, args] = splitCall(text);
  const keyword = ['ease', 'easein', 'easeout', 'easeinout'].indexOf(name);
  if (name === 'linear' || name === 'none') return args.length ? polyline(args) : identity;
  if (name === 'cubicbezier' || keyword >= 0) return cubicBezier(...(KEYWORD_POINTS[keyword] ?? args.map(Number)));
  if (name === 'steps') return stepsOf(+(args[0] ?? 10), args[1]);
  return /^step(start|end)$/.test(name) ? stepsOf(1, name) : parseCurve(text);
}

const usable = /* @__PURE__ */ memo((text) => {
  const ease = fromText(text);
  return ease && isFinite(ease(0.3) + ease(0.7)) && ease;
});

/** Turns any way of giving an ease into a function. An unknown one warns and is linear. */
export function parseEase(ease: EasingParam | null | undefined): EasingFunction {
  const parsed = typeof ease === 'function' ? ease : typeof ease === 'string' ? usable(ease) : ease?.ease;
  if (!parsed) warn('ease', ease);
  return parsed || identity;
}
