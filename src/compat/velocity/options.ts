import { numberOr, warn } from '../../base/report.js';
import { FOREVER } from '../../base/settings.js';
import { easingOf } from './easings.js';
import type { VelocityEasingFn, VelocityOptions } from './types.js';

/** Options that have been checked, with numbers for times and a function for the easing. */
export interface Settings extends VelocityOptions {
  duration: number;
  delay: number;
  speed: number;
  /** 0 for none. */
  fpsLimit: number;
  easing: VelocityEasingFn;
  queue: string | false;
}

const NAMED_TIMES: Record<string, number> = { fast: 200, normal: 400, slow: 600 };

const initialDefaults = (): VelocityOptions => ({
  duration: 400,
  easing: 'swing',
  delay: 0,
  loop: 0,
  repeat: 0,
  queue: '',
  speed: 1,
  sync: true,
  promise: true,
  promiseRejectEmpty: true,
});

/** Makes the options that apply when a call leaves them out. */
export function createDefaults(): VelocityOptions & { reset(): void } {
  const defaults = initialDefaults();
  const reset = (): void => {
    for (const name of Object.keys(defaults)) delete defaults[name as keyof VelocityOptions];
    Object.assign(defaults, initialDefaults());
  };
  return Object.defineProperty(defaults, 'reset', { value: reset }) as VelocityOptions & { reset(): void };
}

/** Whether a value is a length of time. */
export const isTime = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && /^(fast|normal|slow|[\d.]+(ms)?)$/.test(value));

/** Reads a length of time. */
export const millisecondsOr = (name: string, value: unknown, fallback: number, min = 0): number =>
  typeof value === 'string' && isTime(value)
    ? (NAMED_TIMES[value] ?? (parseFloat(value) || 0))
    : numberOr(name, value === false ? 0 : value, fallback, min);

const countOf = (name: string, value: unknown): number | true =>
  value === true || Math.floor(numberOr(name, value === false ? 0 : value, 0, 0));

/** Lays options over one another, later ones first in force, and checks the result. */
export function mergeOptions(...layers: VelocityOptions[]): Settings {
  const entries = layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== undefined);
  const options: VelocityOptions = Object.fromEntries(entries);
  for (const name of ['begin', 'progress', 'complete'] as const) {
    if (!options[name] || typeof options[name] === 'function') continue;
    warn(name, options[name]);
    delete options[name];
  }
  return {
    ...options,
    duration: millisecondsOr('duration', options.duration, 400),
    delay: millisecondsOr('delay', options.delay, 0, -FOREVER),
    fpsLimit: numberOr('fpsLimit', options.fpsLimit, 0, 0),
    speed: numberOr('speed', options.speed, 1, 0),
    loop: countOf('loop', options.loop),
    repeat: countOf('repeat', options.repeat),
    easing: easingOf(options.easing),
    queue: options.queue === false || typeof options.queue === 'string' ? options.queue : '',
  };
}
