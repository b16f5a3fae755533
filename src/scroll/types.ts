import type { Tickable } from '../animation/types.js';
import type { EasingParam } from '../eases/types.js';
import type { TargetsParam } from '../targets/types.js';
import type { Callback } from '../timer/types.js';
import type { WAAPIAnimation } from '../waapi/animation.js';
import type { ScrollObserver } from './observer.js';

/** What a scroll observer can drive. */
export type ScrollLinkable = Tickable | WAAPIAnimation;

/** A place along a box: a side such as `'top'` or `'center'`, pixels, or any length; then `+=`, `-=` or `*=` another. */
export type ScrollThresholdValue = string | number;

/** A place on the target, and the place on the container that it has to meet. */
export interface ScrollThresholdParam {
  target?: ScrollThresholdValue;
  container?: ScrollThresholdValue;
}

/** Gives the axis, on each refresh. */
export type ScrollObserverAxisCallback = (self: ScrollObserver) => 'x' | 'y';

/** Gives a threshold, on each refresh. */
export type ScrollThresholdCallback = (self: ScrollObserver) => ScrollThresholdValue | ScrollThresholdParam;

/** The parameters of `onScroll`. */
export interface ScrollObserverParams {
  /** A name of your choice. @defaultValue a counter */
  id?: number | string;
  /** The element that scrolls. @defaultValue the page */
  container?: TargetsParam;
  /** The element that is watched. @defaultValue the first element of the linked animation */
  target?: TargetsParam;
  /** The direction of the scrolling. @defaultValue 'y' */
  axis?: 'x' | 'y' | ScrollObserverAxisCallback;
  /** Where the range starts, as `'container target'`. @defaultValue 'end start'; with `pin`, 'start start' */
  enter?: ScrollThresholdValue | ScrollThresholdParam | ScrollThresholdCallback;
  /** Where the range ends. @defaultValue 'start end' */
  leave?: ScrollThresholdValue | ScrollThresholdParam | ScrollThresholdCallback;
  /**
   * How the linked animation follows: methods to call at the thresholds, `true` for progress, a number below 1
   * for smoothed progress, or an ease. @defaultValue 'play pause'
   */
  sync?: boolean | number | EasingParam;
  /** With `false`, it stops watching once the range and the animation are both complete. @defaultValue true */
  repeat?: boolean | ((self: ScrollObserver) => boolean);
  /** Holds the target, or another element, in place through the range. @defaultValue false */
  pin?: boolean | TargetsParam;
  /** With `false`, the pin adds no room, so what follows scrolls over or under it. @defaultValue true */
  pinSpacing?: boolean;
  /**
   * Where scrolling settles: a step of progress, a list of points, or the linked timeline's labels.
   * @defaultValue none
   */
  snap?: number | readonly number[] | 'labels';
  /** Draws the thresholds. @defaultValue false */
  debug?: boolean;
  /** When the range is entered, from either side. */
  onEnter?: Callback<ScrollObserver>;
  /** When the range is left, on either side. */
  onLeave?: Callback<ScrollObserver>;
  /** When the range is entered at its start. */
  onEnterForward?: Callback<ScrollObserver>;
  /** When the range is left at its end. */
  onLeaveForward?: Callback<ScrollObserver>;
  /** When the range is entered at its end. */
  onEnterBackward?: Callback<ScrollObserver>;
  /** When the range is left at its start. */
  onLeaveBackward?: Callback<ScrollObserver>;
  /** When progress changes, and while a smoothed animation catches up. */
  onUpdate?: Callback<ScrollObserver>;
  /** When the container's size or the range has changed. */
  onResize?: Callback<ScrollObserver>;
  /** When progress has reached 1, and a smoothed animation has caught up. */
  onSyncComplete?: Callback<ScrollObserver>;
}
