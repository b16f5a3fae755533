import { numberOr, warn } from '../base/report.js';
import { optionalElement } from '../targets/elements.js';
import type { DOMTarget, TargetsParam } from '../targets/types.js';
import { gesture, type GestureHandler, type StopGesture } from './gesture.js';

/** The parameters of `inView`. */
export interface InViewParams {
  /** Whether each element enters only once, and never leaves. @defaultValue false */
  once?: boolean;
  /** How much must show, from 0 to 1. Of an element larger than the view, how much of the view it must fill. @defaultValue 'some' */
  amount?: number | 'some' | 'all';
  /** Grows the view, or shrinks it if negative: pixels, or a CSS margin in `px` and `%`. @defaultValue 0 */
  margin?: string | number;
  /** The scrolling element that is the view. @defaultValue the viewport */
  root?: TargetsParam;
}

/** An observer reports only at thresholds, and an element larger than the view may never reach its own. */
const STEPS = 20;

function showsEnough(entry: IntersectionObserverEntry, amount: number): boolean {
  const { boundingClientRect: box, rootBounds: view } = entry;
  const most = view ? Math.min(view.width / box.width, 1) * Math.min(view.height / box.height, 1) : 1;
  return entry.isIntersecting && !(entry.intersectionRatio < amount * most - (most < 1 ? 1 / STEPS : 0.01));
}

/**
 * Calls back as each element scrolls into view.
 * @example inView('.card', (card) => animate(card, { opacity: [0, 1] }), { once: true });
 */
export const inView = (
  targets: TargetsParam,
  onEnter: GestureHandler<IntersectionObserverEntry>,
  parameters?: InViewParams,
): StopGesture =>
  gesture(targets, onEnter, (elements, begin) => {
    const { once, amount: given, margin, root } = parameters ?? {};
    const amount = Math.min(given === 'all' ? 1 : given === 'some' ? 0 : numberOr('amount', given, 0, 0), 1);
    const ends = new Map<Element, (entry: IntersectionObserverEntry) => void>();
    const onEntries = (entries: IntersectionObserverEntry[]): void => {
      for (const entry of entries) {
        const target = entry.target as DOMTarget;
        const end = ends.get(target);
        if (showsEnough(entry, amount)) {
          if (once) observer?.unobserve(target);
          if (!end) ends.set(target, begin(target, entry));
        } else if (end && !once) {
          ends.delete(target);
          end(entry);
        }
      }
    };
    let observer: IntersectionObserver | undefined;
    if (!globalThis.IntersectionObserver) {
      // A test's DOM has no view. Everything counts as in it, so that nothing stays hidden.
      queueMicrotask(() => onEntries(elements.map((target) => ({ target, isIntersecting: true }) as never)));
      return [];
    }
    const steps = Array.from({ length: amount && STEPS }, (_, step) => step / STEPS);
    const options = { root: optionalElement('root', root), threshold: [...steps, Math.min(amount, 0.995)] };
    try {
      const rootMargin = typeof margin === 'string' ? margin : `${margin ?? 0}px`;
      observer = new IntersectionObserver(onEntries, { ...options, rootMargin });
    } catch {
      warn('margin', margin);
      observer = new IntersectionObserver(onEntries, options);
    }
    for (const element of elements) observer.observe(element);
    return [() => observer.disconnect()];
  });
