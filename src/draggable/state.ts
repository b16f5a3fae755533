import type { Spring } from '../eases/spring.js';
import type { EasingFunction } from '../eases/types.js';
import type { Callback } from '../timer/types.js';
import type { DraggableCursorParams, DraggableParams, Pair, Sides } from './types.js';

/** The plain fields of a draggable: its settings as they were last read, its measurements and its state. */
export abstract class DraggableState {
  /** The parameters it was made with. */
  declare parameters: DraggableParams;
  /** The element, or object, that moves. */
  declare $target: HTMLElement;
  /** The element to take hold of. */
  declare $trigger: HTMLElement;
  /** The container, or else the body. */
  declare $container: HTMLElement;
  /** What scrolls: the container, or the window if that is the body. */
  declare $scrollContainer: Window | HTMLElement;
  /** The limits, if they were given as numbers. */
  declare containerArray: number[] | null;
  /** Whether it has limits. */
  declare contained: boolean;
  /** Whether the window is what scrolls. */
  declare useWin: boolean;
  /** The space kept inside the container. */
  declare containerPadding: Sides;
  /** Resistance to being dragged past the limits. */
  declare containerFriction: number;
  /** Resistance to being thrown past the limits. */
  declare releaseContainerFriction: number;
  /** What x comes to rest on. */
  declare snapX: number | number[] | undefined;
  /** What y comes to rest on. */
  declare snapY: number | number[] | undefined;
  /** How fast the container scrolls. */
  declare scrollSpeed: number;
  /** Pixels past the visible area at which the container starts to scroll. */
  declare scrollThreshold: number;
  /** How far it moves for each pixel of the pointer. */
  declare dragSpeed: number;
  /** Pixels the latest pointer had to move to start a drag. */
  declare dragThreshold: number;
  /** The greatest speed of a throw. */
  declare maxVelocity: number;
  /** The least speed of a throw. */
  declare minVelocity: number;
  /** Multiplies the speed of a throw. */
  declare velocityMultiplier: number;
  /** The cursors it shows. */
  declare cursor: boolean | DraggableCursorParams;
  /** The spring that times a throw along x. */
  declare releaseXSpring: Spring;
  /** The spring that times a throw along y. */
  declare releaseYSpring: Spring;
  /** The ease of a throw. */
  declare releaseEase: EasingFunction;
  /** Whether `releaseEase` was given as a spring. */
  declare hasReleaseSpring: boolean;
  /** 1 for each of x and y that does not move. */
  declare disabled: Pair;
  /** The property that x moves. */
  declare xProp: string;
  /** The property that y moves. */
  declare yProp: string;
  /** The property of y, or of x if y does not move. */
  declare activeProp: string;

  /** Called when it is taken hold of. */
  declare onGrab: Callback<this>;
  /** Called when the pointer moves in a drag. */
  declare onDrag: Callback<this>;
  /** Called when it is let go. */
  declare onRelease: Callback<this>;
  /** Called after its position changed. */
  declare onUpdate: Callback<this>;
  /** Called when it comes to rest. */
  declare onSettle: Callback<this>;
  /** Called when the nearest snap point changes. */
  declare onSnap: Callback<this>;
  /** Called after a resize, before it is measured again. */
  declare onResize: Callback<this>;
  /** Called after a resize, once it was measured again. */
  declare onAfterResize: Callback<this>;

  /** The limits of its position. */
  containerBounds: Sides = [0, 0, 0, 0];
  /** The container's x, y, width and height in the viewport. */
  declare dragArea: [number, number, number, number];
  /** The width and height of what there is to scroll. */
  declare scrollView: Pair;
  /** The width and height of the window. */
  declare window: Pair;
  /** The container's scroll position. */
  scroll = { x: 0, y: 0 };
  /** Whether there is anything to scroll. */
  canScroll = false;
  /** Whether the target has `position: fixed`. */
  fixed = false;
  /** Whether the latest pointer was a mouse or pen. */
  isFinePointer = true;
  /** The pointer's x and y: now, at the move before, at the latest frame, and when it took hold. */
  pointer: [...Pair, ...Pair, ...Pair, ...Pair] = [0, 0, 0, 0, 0, 0, 0, 0];
  /** The nearest snap point. */
  snapped: Pair = [0, 0];
  /** Its speed in pixels a millisecond: the greatest of the last three readings. */
  velocity = 0;
  /** Its direction in radians. */
  angle = 0;
  /** Whether it is held. */
  grabbed = false;
  /** Whether it is held and the pointer has passed the threshold. */
  dragged = false;
  /** Whether it was let go and has yet to settle. */
  released = false;
  /** Whether it listens for input. */
  enabled = false;
  /** Whether it has seen the first size of its container. */
  initialized = false;

  /** The thresholds of a touch and of a fine pointer. */
  declare _thresholds: Pair;
}
