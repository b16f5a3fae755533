import { FOREVER } from './settings.js';
import { numberOr, warn } from './report.js';

/** Parameters that keep the defaults away from a timer that is only a mechanism. */
export const PLAIN = {
  delay: 0,
  beginDelay: 0,
  endDelay: 0,
  loop: 0,
  reversed: false,
  muted: false,
};

/** `fill` is not among them: on an animation, it is the CSS property. */
export const OPTIONS = /* @__PURE__ */ new Set([
  'id',
  'keyframes',
  'playbackEase',
  'playbackRate',
  'frameRate',
  'loop',
  'reversed',
  'alternate',
  'autoplay',
  'persist',
  'duration',
  'delay',
  'loopDelay',
  'ease',
  'composition',
  'modifier',
  'onBegin',
  'onBeforeUpdate',
  'onUpdate',
  'onLoop',
  'onPause',
  'onComplete',
  'onRender',
  'onTargetComplete',
  'priority',
  'beginDelay',
  'endDelay',
  'reducedMotion',
  'keepTransform',
  'muted',
]);

/** Whether a name or path would reach a prototype. Warns if so. */
export function isForbidden(name: string): boolean {
  const forbidden = name.length > 8 && /(^|\.)(__proto__|constructor|prototype)(\.|$)/.test(name);
  if (forbidden) warn('property', name);
  return forbidden;
}

/** Whether a parameter of an animation names a property to animate, rather than an option. */
export const isProperty = (name: string): boolean => !OPTIONS.has(name) && !isForbidden(name);

/** Reads a length of time. */
export const timeOr = (parameter: string, value: unknown, fallback = 0): number =>
  value === undefined ? fallback : Math.min(numberOr(parameter, value, fallback, 0), FOREVER);

/** Reads a delay. A negative one starts part of the way in. */
export const delayOr = (value: unknown, fallback = 0): number =>
  value === undefined ? fallback : Math.max(Math.min(numberOr('delay', value, fallback), FOREVER), -FOREVER);
