import { warn } from '../base/report.js';
import { probe, supports } from '../targets/computed.js';
import { operate } from '../values/quantity.js';
import type { ScrollThresholdParam, ScrollThresholdValue } from './types.js';

const SIDES: Record<string, number> = {
  start: 0,
  top: 0,
  left: 0,
  min: 0,
  center: 0.5,
  end: 1,
  bottom: 1,
  right: 1,
  max: 1,
};

/** The two halves of a threshold, the container's first. Those left out come from `fallback`. */
export function splitThreshold(threshold: unknown, fallback: string): ScrollThresholdValue[] {
  const { container, target } = Object(threshold) as ScrollThresholdParam;
  const given =
    typeof threshold === 'object'
      ? [container, target]
      : typeof threshold === 'string'
        ? threshold.trim().split(/\s+/)
        : [threshold as number];
  return fallback.split(' ').map((half, index) => given[index] ?? half);
}

function toPixels(text: string, element: HTMLElement, size: number): number {
  if (text.endsWith('%')) return (+text.slice(0, -1) * size) / 100;
  if (!isNaN(+text)) return +text;
  if (text in SIDES) return SIDES[text] * size;
  // A simulated DOM works nothing out, so there a length counts as pixels.
  return supports('textIndent', text) ? parseFloat(probe(element, 'textIndent', text)[0] ?? text) : NaN;
}

/** How far along an element of this size one half of a threshold lies. An unusable one warns, and is the start. */
export function placeOf(parameter: string, value: ScrollThresholdValue, element: HTMLElement, size: number): number {
  const [first, operator = '+', second = '0'] = `${value}`.split(/([-+*])=/);
  const place = operate(operator, toPixels(first, element, size), toPixels(second, element, size));
  if (isFinite(place)) return Math.round(place);
  warn(parameter, value);
  return 0;
}
