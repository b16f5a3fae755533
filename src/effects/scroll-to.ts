import { Animation } from '../animation/animation.js';
import type { AnimationParams, RenderableCallbacks } from '../animation/types.js';
import type { ReducedMotion } from '../base/reduced-motion.js';
import { numberOr, warn } from '../base/report.js';
import { globals } from '../base/settings.js';
import type { EasingParam } from '../eases/types.js';
import { lerp } from '../math/number.js';
import { pageScrollerOf, requireElement } from '../targets/elements.js';
import type { DOMTargetsParam } from '../targets/types.js';
import type { PlaybackOptions, TickableCallbacks } from '../timer/types.js';
import { Scroller } from './scroller.js';

/** The parameters of `scrollTo`: playback options, callbacks, and these. */
export interface ScrollToParams extends PlaybackOptions, TickableCallbacks<Animation>, RenderableCallbacks<Animation> {
  /** The element that scrolls. @defaultValue the page */
  container?: DOMTargetsParam;
  /** The direction to scroll in. @defaultValue 'y' */
  axis?: 'x' | 'y';
  /** Pixels added to the destination. @defaultValue 0 */
  offset?: number;
  /** How long it takes. @defaultValue 600 ms */
  duration?: number;
  /** A wait before the start. @defaultValue 0 ms */
  delay?: number;
  /** How it speeds up and slows down: a name, a function or a spring. @defaultValue 'inOut(3)' */
  ease?: EasingParam;
  /** When it jumps to the destination. @defaultValue the scope's, or the engine's */
  reducedMotion?: ReducedMotion;
}

const SCROLL_KEYS = /^(Arrow|Page|Home$|End$| $)/;

/** The latest scroll of each container, by axis. */
const latest = /* @__PURE__ */ new WeakMap<Element, { x?: Animation; y?: Animation }>();

/** The element whose scroll position is the container's. The root's is the page's. */
function scrollingElementOf(container: ScrollToParams['container'], target?: Element): Element | undefined {
  const element = container ? requireElement('container', container) : undefined;
  const page = (element ?? target)?.ownerDocument ?? globalThis.document;
  return container && element !== page?.documentElement ? element : page && pageScrollerOf(page);
}

/** Cancels a running scroll at the user's first attempt to scroll. Returns what stops listening. */
function yieldToInput(animation: Animation, scroller: Scroller): AbortController {
  const listening = new AbortController();
  const onInput = (event: Event): void => {
    const typing = (event.composedPath()[0] as Element).closest?.('input, textarea, select, [contenteditable]');
    const scrolls = event.type !== 'keydown' || (SCROLL_KEYS.test((event as KeyboardEvent).key) && !typing);
    if (scrolls && !animation.paused) animation.cancel();
  };
  for (const type of ['wheel', 'touchmove', 'keydown'])
    scroller._events().addEventListener(type, onInput, { capture: true, passive: true, signal: listening.signal });
  void animation.ended.then(() => listening.abort());
  return listening;
}

/** Makes the function that shows a progress. Both ends are measured when the movement starts. */
function mover(animation: Animation, scroller: Scroller, goal: () => number): (progress: number) => void {
  let ends: [number, number] | undefined;
  let listening: AbortController | undefined;
  let lastPosition = NaN;
  let lastRange = NaN;
  return (progress) => {
    if (!ends && !progress) return;
    ends ??= [scroller._position(), scroller._limit(goal())];
    const running = !animation.paused;
    if (running && (!listening || listening.signal.aborted)) listening = yieldToInput(animation, scroller);
    // A scrollbar sends no input event. A change of range means that the browser moved it, to keep content still.
    if (running && Math.abs(scroller._position() - lastPosition) > 2 && scroller._range() === lastRange) {
      lastPosition = NaN;
      animation.cancel();
      return;
    }
    scroller._moveTo(lerp(...ends, progress));
    lastPosition = scroller._position();
    lastRange = scroller._range();
  };
}

/**
 * Scrolls the page or a container to an element or a position. The user's own scrolling cancels it.
 * @example scrollTo('#pricing', { duration: 800 });
 */
export function scrollTo(destination: DOMTargetsParam | number, parameters: ScrollToParams = {}): Animation {
  const { container, axis = 'y', offset, ...playback } = parameters;
  let move: ((progress: number) => void) | undefined;
  const handle = {
    get scroll(): number {
      return 0;
    },
    set scroll(progress: number) {
      move?.(progress);
    },
  };
  const timing = { duration: playback.duration ?? 600 * globals.timeScale, ease: playback.ease ?? 'inOut(3)' };
  const animation = new Animation(handle, { ...playback, ...timing, scroll: [0, 1] } as AnimationParams);
  const isPosition = typeof destination === 'number' && !isNaN(destination);
  const target = isPosition ? undefined : requireElement('destination', destination);
  const element = scrollingElementOf(container, target);
  const shift = numberOr('offset', offset, 0);
  if (axis !== 'x' && axis !== 'y') warn('axis', axis);
  else if (element && (isPosition || target)) {
    const scroller = new Scroller(element, axis);
    const rival = latest.get(element)?.[axis];
    if (playback.autoplay !== false && rival && !rival.paused) rival.cancel();
    latest.set(element, { ...latest.get(element), [axis]: animation });
    move = mover(animation, scroller, () => (target ? scroller._positionOf(target) : (destination as number)) + shift);
  }
  return animation.init();
}
