import { useState } from 'react';
import { inView, type InViewParams } from '../gestures/in-view.js';
import { ElementRef, type TargetRef, useWithElement } from './element-ref.js';
import { currentOf } from './refs.js';

/** What `useInView` gives. */
export interface InViewHandle<Root> {
  /** For the element to watch. */
  ref: TargetRef<Root>;
  /** Whether it is in view, as of this render. */
  inView: boolean;
}

/**
 * Tells a component whether an element is scrolled into view. `root` may be a ref.
 * @example const { ref, inView } = useInView({ once: true });
 */
export function useInView<Root extends Element = never>(parameters: InViewParams = {}): InViewHandle<Root> {
  const { once, amount, margin, root } = parameters;
  const [ref] = useState(() => new ElementRef<Root>());
  const [isInView, setInView] = useState(false);
  const watch = (): (() => void) | undefined => {
    if (!ref._element) return;
    const onEnter = (): (() => void) => (setInView(true), () => setInView(false));
    // A ref on an ancestor is filled after this component's effects.
    const started = Promise.resolve(ref._element).then((element) =>
      inView(element, onEnter, { ...parameters, root: currentOf(root) }),
    );
    return () => {
      void started.then((stop) => stop());
      if (!once) setInView(false);
    };
  };
  useWithElement(ref, watch, [once, amount, margin, root]);
  return { ref: ref._take(), inView: isInView };
}
