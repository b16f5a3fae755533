import { warn } from './report.js';

/** When movement is skipped: by the user's system setting, always, or never. */
export type ReducedMotion = 'user' | 'always' | 'never';

/** The engine's mode. */
export const motionSetting: { _mode: ReducedMotion } = { _mode: 'never' };

/** A mode as given, or nothing, with a warning, if it is not one. */
export function checkMode(mode: ReducedMotion | undefined): ReducedMotion | undefined {
  if (mode == null || /^(user|always|never)$/.test(mode)) return mode ?? undefined;
  warn('reducedMotion', mode);
}

let query: MediaQueryList | undefined;

/** Whether movement is to be skipped right now. Without a mode, the engine's applies. */
export function isMotionReduced(mode: ReducedMotion = motionSetting._mode): boolean {
  return mode === 'user'
    ? !!(query ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)'))?.matches
    : mode === 'always';
}

/** Whether a property fades (opacity and colours) rather than moves. Fades survive reduced motion. */
export const isFade = (property: string): boolean =>
  /opacity|color|^(fill|stroke|background|display|visibility)$/i.test(property);
