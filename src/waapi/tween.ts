import { isFade } from '../base/reduced-motion.js';
import { computed } from '../targets/computed.js';
import { restoreStyle } from '../targets/inline-style.js';
import { suspendTransition } from '../targets/transitions.js';
import type { DOMTarget } from '../targets/types.js';
import type { NativePlayback } from './playback.js';
import type { Unroute } from './transforms.js';

/** One property of one element, and the native animation that moves it. */
export interface NativeTween {
  _owner: NativePlayback;
  _element: DOMTarget;
  /** The property as CSS spells it. */
  _property: string;
  _native: Animation;
  _easing: string;
  /** When its native animation ends, in milliseconds. */
  _end: number;
  /** The first and the last value, where they were given. */
  _ends: (string | undefined)[];
  /** Rises with each new tween. The browser stacks native animations in the same order. */
  _order: number;
  /** The `style` attribute that it found, and the one that it starts from. */
  _found?: string | null;
  _start?: string | null;
  /** For an individual transform: how to put its variable in the `transform`, and take it out. */
  _route?: () => Unroute | undefined;
  _unroute?: Unroute;
  /** Whether its native animation is in effect. */
  _held?: boolean;
}

const heldByElement = /* @__PURE__ */ new WeakMap<object, NativeTween[]>();

/** The tweens that are in effect on an element, or on one property of it, oldest first. */
export const heldOn = (element: object, property?: string): NativeTween[] =>
  (heldByElement.get(element) ?? [])
    .filter((tween) => tween._held && (!property || tween._property === property))
    .sort((a, b) => a._order - b._order);

/** Writes the value that a tween shows to the inline style. */
export function commit(tween: NativeTween): void {
  if (!tween._held) return;
  const { _element: element, _property: property } = tween;
  suspendTransition(element, property);
  if (tween._route) suspendTransition(element, 'transform');
  let value: string | undefined;
  try {
    tween._native.commitStyles();
    if (property[1] !== '-' || tween._route) return;
    // WebKit commits no custom property that is not registered, and animates none that had no value.
    value = computed(element, property);
  } catch {
    // The browser refuses for an element that is not rendered.
  }
  value ||= tween._ends[+(tween._native.effect!.getComputedTiming().progress! > 0.5)];
  if (value) element.style.setProperty(property, value);
}

/** Leaves a tween's value in the inline style, and lets go of its native animation. */
export function release(tween: NativeTween): void {
  commit(tween);
  tween._native.cancel();
  tween._held = false;
  heldByElement.set(tween._element, heldOn(tween._element));
  // A stylesheet's transform applies again once nothing moves it.
  if (!heldOn(tween._element, tween._property).length && tween._unroute?.(true)) tween._unroute = undefined;
}

/** Stops the other tweens of the same property, which leaves it where it is on screen. */
export function displaceRivals(tween: NativeTween): void {
  for (const rival of heldOn(tween._element, tween._property)) {
    if (tween._held && rival._owner !== tween._owner) rival._owner._drop(rival, 'replaced');
  }
}

/** Puts a tween in effect. One that has played before gets back the value it started from. */
export function hold(tween: NativeTween): void {
  if (tween._held) return;
  if (tween._start !== undefined) restoreStyle(tween._element, tween._property, tween._start);
  tween._unroute ??= tween._route?.();
  heldByElement.set(tween._element, [...heldOn(tween._element), tween]);
  tween._held = true;
}

/** A timeline's tweens share a property. One that still waits for its turn must not cover an earlier one. */
export function uncoverEarlier(tween: NativeTween): void {
  for (const later of heldOn(tween._element, tween._property).slice(1)) {
    if (!later._owner.currentTime) later._native.cancel();
  }
}

/** Under reduced motion, gives a tween that is not a fade an ease that arrives as soon as it has started. */
export function setReduced(tween: NativeTween, reduced: boolean, reversed: boolean): void {
  const jump = reversed ? 'linear(0, 0 99.99%, 1)' : 'linear(0, 1 0.01%, 1)';
  tween._native.effect!.updateTiming({ easing: reduced && !isFade(tween._property) ? jump : tween._easing });
}
