import type {
  FunctionValue,
  FunctionValueReturn,
  RenderableCallbacks,
  TweenEase,
  TweenTime,
} from '../animation/types.js';
import type { ReducedMotion } from '../base/reduced-motion.js';
import type { EasingParam } from '../eases/types.js';
import type { DOMTarget, DOMTargetsParam } from '../targets/types.js';
import type { Timeline } from '../timeline/timeline.js';
import type { PlaybackOptions, TickableCallbacks } from '../timer/types.js';
import type { Value } from '../values/quantity.js';
import type { LayoutSnapshot } from './snapshot.js';

/** The elements that a layout moves. */
export type LayoutChildrenParam = DOMTargetsParam;

/** When and how elements move. A function is given the element, its index and the list it is in. */
export interface LayoutAnimationTimingsParams {
  /** A wait before an element moves. @defaultValue 0 ms */
  delay?: TweenTime<DOMTarget>;
  /** How long it moves for. @defaultValue 350 ms */
  duration?: TweenTime<DOMTarget>;
  /** How it speeds up and slows down: a name, a function or a spring. @defaultValue 'inOut(3.5)' */
  ease?: TweenEase<DOMTarget>;
}

/** CSS properties by name. */
export type LayoutStateAnimationProperties = Record<string, Value | FunctionValue<FunctionValueReturn, DOMTarget>>;

/** How elements look at a point of a transition, with timings of their own if wanted. */
export interface LayoutStateParams extends LayoutAnimationTimingsParams {
  [property: string]: LayoutStateAnimationProperties[string] | TweenEase<DOMTarget> | undefined;
}

/** What shapes a layout's transition. */
export interface LayoutSpecificAnimationParams extends LayoutAnimationTimingsParams {
  /** An ease over the whole timeline. @defaultValue none */
  playbackEase?: EasingParam;
  /** When movement jumps to its end. @defaultValue the scope's, or the engine's */
  reducedMotion?: ReducedMotion;
  /** How elements that are not among `children` look halfway. @defaultValue `{ opacity: 0, ease: 'inOut(1.75)' }` */
  swapAt?: LayoutStateParams;
  /** How elements that appear start. @defaultValue `{ opacity: 0 }` */
  enterFrom?: LayoutStateParams;
  /** How elements that are hidden end. @defaultValue `{ opacity: 0 }` */
  leaveTo?: LayoutStateParams;
}

/** The parameters of one transition. */
export interface LayoutAnimationParams
  extends LayoutSpecificAnimationParams, PlaybackOptions, TickableCallbacks<Timeline>, RenderableCallbacks<Timeline> {}

/** What a layout watches. */
export interface LayoutOptions {
  /** The elements that glide. The others swap from one state to the next halfway. @defaultValue '*' */
  children?: LayoutChildrenParam;
  /** CSS properties to animate besides the usual ones. @defaultValue [] */
  properties?: readonly string[];
}

/** The parameters of `createLayout`. */
export interface AutoLayoutParams extends LayoutAnimationParams, LayoutOptions {}

/** An element's recorded CSS properties, and its border box in pixels as it would be without transforms. */
export interface LayoutNodeProperties extends Record<string, Value> {
  /** Its computed `transform`. */
  transform: string;
  /** From the left of its parent's padding box. */
  x: number;
  /** From the top of its parent's padding box. */
  y: number;
  /** From the left of the viewport. */
  left: number;
  /** From the top of the viewport. */
  top: number;
  /** The width of its left border. */
  clientLeft: number;
  /** The width of its top border. */
  clientTop: number;
  /** Its width, with borders. */
  width: number;
  /** Its height, with borders. */
  height: number;
}

/** One element, as it was when a state was recorded. */
export interface LayoutNode {
  /** Its `data-layout-id`. */
  id: string;
  /** The element. */
  $el: DOMTarget;
  /** The node it is laid out in; `null` for the root, and for children outside the root. */
  parentNode: LayoutNode | null;
  /** Whether it glides rather than swaps. */
  isTarget: boolean;
  /** Its computed `display`. */
  measuredDisplay: string;
  /** Its computed `position`. */
  measuredPosition: string;
  /** Whether it could be seen. */
  measuredIsVisible: boolean;
  /** Whether it was the root or inside it. */
  measuredIsInsideRoot: boolean;
  /** Its box and its styles. */
  properties: LayoutNodeProperties;
  _children: LayoutNode[];
  /** Whether it takes up room, which an invisible element may. */
  _hasBox: boolean;
  /** Whether it is an inline element with a box of its own, as an image is. */
  _isReplaced: boolean;
  /** The pixels on screen for one of its own, under CSS `zoom`. */
  _zoom: number;
}

/** Visits a node. */
export type LayoutNodeIterator = (node: LayoutNode, index: number) => void;

/** The two ends of a transition. */
export interface LayoutTransitionStates {
  /** The state that it starts from. */
  oldState: LayoutSnapshot;
  /** The state that it leads to. */
  newState: LayoutSnapshot;
}
