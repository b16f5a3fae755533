import type { Spring } from './spring.js';

/** Maps progress, from 0 to 1, to eased progress. */
export type EasingFunction = (time: number) => number;

/** Makes a power ease. The default power is 1.68. */
export type PowerEasing = (power?: number | string) => EasingFunction;

/** Makes an ease that overshoots. The default overshoot is 1.7. */
export type BackEasing = (overshoot?: number | string) => EasingFunction;

/** Makes an ease that oscillates. The defaults are amplitude 1 and period 0.3. */
export type ElasticEasing = (amplitude?: number | string, period?: number | string) => EasingFunction;

/** Any ease that takes parameters. */
export type EasingFunctionWithParams = PowerEasing | BackEasing | ElasticEasing;

/** Which end of the motion a curve shapes. */
export type EaseDirection = 'in' | 'out' | 'inOut' | 'outIn';

/** The curves that take no parameters. */
export type FixedCurveName = 'Quad' | 'Cubic' | 'Quart' | 'Quint' | 'Sine' | 'Circ' | 'Expo' | 'Bounce';

/** The names of the built-in eases. */
export type EaseStringParamNames =
  | 'linear'
  | 'none'
  | `${EaseDirection}${'' | FixedCurveName | 'Back' | 'Elastic'}`
  | `ease${'' | '-in' | '-out' | '-in-out'}`
  | `step-${'start' | 'end'}`;

/** An ease: a name, a call such as `'out(3)'` or `'steps(4)'`, a function or a spring. */
export type EasingParam = EaseStringParamNames | (string & {}) | EasingFunction | Spring;
