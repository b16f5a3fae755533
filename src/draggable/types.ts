import type { TweenComposition } from '../animation/types.js';
import type { EasingParam } from '../eases/types.js';
import type { DOMTargetSelector, Target } from '../targets/types.js';
import type { Timer } from '../timer/timer.js';
import type { Callback } from '../timer/types.js';
import type { TweenModifier } from '../values/mixer.js';
import type { Draggable } from './draggable.js';

/** A number for x and one for y. */
export type Pair = [x: number, y: number];

/** A number for each side, in the order of CSS. */
export type Sides = [top: number, right: number, bottom: number, left: number];

/** A value, or a function that gives it at creation, on `refresh()` and after each resize. */
export type Refreshable<Value> = Value | ((draggable: Draggable) => Value);

/** The options of one axis. */
export interface DraggableAxisParam {
  /** The property it moves. @defaultValue 'translateX' or 'translateY'; 'x' or 'y' of an object */
  mapTo?: string;
  /** Changes each number just before it is written. @defaultValue none */
  modifier?: TweenModifier;
  /** With `'replace'`, moving it ends other animations of the property. @defaultValue 'replace' */
  composition?: TweenComposition;
  /** An increment, or a list of values, to come to rest on. @defaultValue none */
  snap?: Refreshable<number | number[]>;
}

/** The CSS cursors of a draggable. */
export interface DraggableCursorParams {
  /** @defaultValue 'grab' */
  onHover?: string;
  /** @defaultValue 'grabbing' */
  onGrab?: string;
}

/** How many pixels each kind of pointer moves before a drag starts. */
export interface DraggableDragThresholdParams {
  /** A pen counts as a mouse. @defaultValue 3 */
  mouse?: number;
  /** Pixels for a finger. @defaultValue 7 */
  touch?: number;
}

/** The parameters of `createDraggable`. */
export interface DraggableParams {
  /** The element to take hold of. @defaultValue the target */
  trigger?: DOMTargetSelector;
  /** The element it stays inside, or its limits as `[top, right, bottom, left]`. @defaultValue no limits */
  container?: Refreshable<DOMTargetSelector | number[]>;
  /** Whether and how it moves sideways. @defaultValue true */
  x?: boolean | DraggableAxisParam;
  /** Whether and how it moves up and down. @defaultValue true */
  y?: boolean | DraggableAxisParam;
  /** Changes each number just before it is written. @defaultValue none */
  modifier?: TweenModifier;
  /** An increment, or a list of values, to come to rest on. @defaultValue none */
  snap?: Refreshable<number | number[]>;
  /** Space kept inside the container: one number, or `[top, right, bottom, left]`. @defaultValue 0 */
  containerPadding?: Refreshable<number | number[]>;
  /** Resistance to being dragged past the limits, from 0 (none) to 1 (a wall). @defaultValue 0.8 */
  containerFriction?: Refreshable<number>;
  /** Resistance to being thrown past the limits. @defaultValue containerFriction */
  releaseContainerFriction?: Refreshable<number>;
  /** How far it moves for each pixel of the pointer. @defaultValue 1 */
  dragSpeed?: Refreshable<number>;
  /** Pixels the pointer moves before a drag starts. @defaultValue { mouse: 3, touch: 7 } */
  dragThreshold?: Refreshable<number | DraggableDragThresholdParams>;
  /** How fast the container scrolls; 1 is 625 pixels a second. @defaultValue 1.5 */
  scrollSpeed?: Refreshable<number>;
  /** Pixels past the visible area at which the container starts to scroll. @defaultValue 20 */
  scrollThreshold?: Refreshable<number>;
  /** The least speed of a throw, in pixels a millisecond. @defaultValue 0 */
  minVelocity?: Refreshable<number>;
  /** The greatest speed of a throw. @defaultValue 50 */
  maxVelocity?: Refreshable<number>;
  /** Multiplies the speed of a throw. @defaultValue 1 */
  velocityMultiplier?: Refreshable<number>;
  /** The mass of the spring that times a throw. @defaultValue 1 */
  releaseMass?: number;
  /** The stiffness of that spring. @defaultValue 80 */
  releaseStiffness?: number;
  /** The damping of that spring. @defaultValue 20 */
  releaseDamping?: number;
  /** The ease of a throw. A spring also stands in for the three options above. @defaultValue 'outQuint' */
  releaseEase?: EasingParam;
  /** The cursors it shows, or `false` for none. @defaultValue true */
  cursor?: Refreshable<boolean | DraggableCursorParams>;
  /** Makes the trigger focusable, and moves the target with the arrow keys. @defaultValue false */
  keyboard?: boolean;
  /** When it is taken hold of. */
  onGrab?: Callback<Draggable>;
  /** When the pointer moves in a drag. */
  onDrag?: Callback<Draggable>;
  /** When it is let go. `destX` and `destY` say where it is heading. */
  onRelease?: Callback<Draggable>;
  /** After its position changed. */
  onUpdate?: Callback<Draggable>;
  /** When it comes to rest. */
  onSettle?: Callback<Draggable>;
  /** When the nearest snap point changes. */
  onSnap?: Callback<Draggable>;
  /** When the container or target changed size, before it is measured again. */
  onResize?: Callback<Draggable>;
  /** After it was measured again. */
  onAfterResize?: Callback<Draggable>;
}

/** Animates a draggable's axes: a function under each of `xProp` and `yProp`, as on an animatable. */
export type DraggableAnimator = {
  /** The target. */
  targets: Target[];
  /** The timer of each axis's latest glide. */
  animations: Record<string, Timer>;
} & {
  [property: string]: ((to: number, duration?: number, ease?: EasingParam) => DraggableAnimator) & (() => number);
};
