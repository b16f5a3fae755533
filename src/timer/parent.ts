import type { DefaultsParams } from '../types.js';
import type { Timer } from './timer.js';

/** All that a timer knows of the timer that plays it as a child. */
export interface Parent extends Timer {
  /** The parameters that apply when a child leaves them out. */
  defaults: DefaultsParams;
}

/** The outermost timer that plays this one, or itself. */
export function rootOf(timer: Timer): Timer {
  const outer = timer._parent ?? timer._host;
  return outer ? rootOf(outer) : timer;
}
