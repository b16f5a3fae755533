import type { ObjectDirective } from 'vue';
import type { DOMTarget } from '../targets/types.js';
import {
  type AnimatedParams,
  clearStates,
  firstStyleOf,
  setStates,
  snapshot,
  statesWithin,
} from '../ui/element-tree.js';
import { leave, setLeaving } from '../ui/presence.js';
import type { Value } from '../values/quantity.js';

/** The hooks of a `<Transition>` or `<TransitionGroup>` that plays the `exit` of what is inside it. */
export interface PresenceHooks {
  css: false;
  onBeforeEnter: (element: Element) => void;
  onLeave: (element: Element, done: () => void) => void;
  onAfterLeave: (element: Element) => void;
}

interface Exit {
  _cancel: () => void;
  /** The elements that Vue has unmounted, whose states play on until it ends. */
  _unmounted: DOMTarget[];
}

const exits = /* @__PURE__ */ new Map<Element, Exit>();

/** What the elements of an exit were showing, as Vue drops them for new ones, and then what the new start from. */
let interrupted: Record<string, Value>[] | undefined;
const heirs = /* @__PURE__ */ new WeakMap<Element, Record<string, Value> | undefined>();
const directed = /* @__PURE__ */ new WeakSet<Element>();

function endExit(element: Element): void {
  const exit = exits.get(element);
  exits.delete(element);
  exit?._cancel();
  for (const each of exit?._unmounted ?? []) clearStates(each);
}

/**
 * `v-animated`: gives an element states.
 * @example <li v-animated="{ initial: { opacity: 0 }, animate: { opacity: 1 }, whileHover: { x: 4 } }" />
 */
export const vAnimated: ObjectDirective<DOMTarget, AnimatedParams | undefined> = {
  deep: true,
  getSSRProps: ({ value }) => ({ style: firstStyleOf(value) }),
  created: (element) => void directed.add(element),
  mounted: (element, { value }) => setStates(element, snapshot(value), heirs.get(element)),
  updated: (element, { value }) => setStates(element, snapshot(value)),
  unmounted(element) {
    const [, exit] = [...exits].find(([root]) => root.contains(element)) ?? [];
    if (exit) exit._unmounted.push(element);
    else clearStates(element);
  },
};

/**
 * Makes a `<Transition>` or `<TransitionGroup>` wait for the `exit` of every animated element in it.
 * @example <Transition v-bind="presence"><p v-if="open" v-animated="{ exit: { opacity: 0 } }" /></Transition>
 */
export const presence: PresenceHooks = {
  css: false,
  onBeforeEnter(element) {
    const shown = interrupted;
    interrupted = undefined;
    if (shown)
      [element, ...element.querySelectorAll('*')]
        .filter((each) => directed.has(each))
        .forEach((each, index) => heirs.set(each, shown[index]));
    // With `v-show`, the same element comes back.
    endExit(element);
    if (element.isConnected) setLeaving(statesWithin(element), false);
  },
  onLeave(element, done) {
    const exit: Exit = { _cancel: () => {}, _unmounted: [] };
    exits.set(element, exit);
    exit._cancel = leave(statesWithin(element), () => (endExit(element), done()));
  },
  onAfterLeave(element) {
    if (!exits.has(element)) return;
    // Vue cuts an exit short just before it inserts the element that takes its place.
    interrupted = statesWithin(element).map((states) => states._goals!._present());
    queueMicrotask(() => (interrupted = undefined));
    endExit(element);
  },
};
