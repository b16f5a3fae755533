import type { AnimationParams } from '../animation/types.js';
import type { ControlsDefinition, ControlsValues } from '../controls/types.js';
import type { InViewParams } from '../gestures/in-view.js';

/** Options of `animate`, and how the children that follow a variant are spread out. */
export type StateTransition = AnimationParams & {
  /** The time between one child's start and the next's. Below 0, the last goes first. @defaultValue 0 ms */
  staggerChildren?: number;
  /** A wait before the first child starts. @defaultValue 0 ms */
  delayChildren?: number;
};

/** How an element looks in a state: values, the name of a variant, or several names, of which later ones win. */
export type State<Name extends string = string> = ControlsDefinition<Name>;

/** The states of an element. Of those that are active, the later in this list wins a property. */
export interface StateProps<Name extends string = string> {
  /** How it looks at first. With `false`, as `animate` says, with no entrance. @defaultValue as its styles say */
  initial?: State<NoInfer<Name>> | false;
  /** What it animates to: on mounting, and whenever this changes. @defaultValue none */
  animate?: State<NoInfer<Name>> | false | null;
  /** How it looks while it is scrolled into view. @defaultValue none */
  whileInView?: State<NoInfer<Name>> | false | null;
  /** How it looks while a mouse or a pen is over it. @defaultValue none */
  whileHover?: State<NoInfer<Name>> | false | null;
  /** How it looks while it is pressed, by a pointer or a key. @defaultValue none */
  whilePress?: State<NoInfer<Name>> | false | null;
  /** What it animates to before it is removed. @defaultValue none */
  exit?: State<NoInfer<Name>> | false | null;
  /**
   * Values by name. A descendant with variants of its own follows the names that this element is given.
   * @defaultValue none
   */
  variants?: Record<Name, ControlsValues>;
  /** Options for every state, under the state's own. @defaultValue `{ duration: 300 }` */
  transition?: StateTransition;
  /** When it counts as in view: the parameters of `inView`. @defaultValue as soon as any of it shows */
  viewport?: InViewParams;
  /** Called when it has arrived at `animate`. */
  onAnimationComplete?: () => unknown;
}
