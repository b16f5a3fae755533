import { useState } from 'react';
import { ScrollValue } from '../reactive/scroll-value.js';
import type { ReadableValue } from '../reactive/value.js';
import type { ScrollObserverParams } from '../scroll/types.js';
import { ElementRef, type TargetRef, useWithElement } from './element-ref.js';

/**
 * Gives a component the progress of a scroll range: that of the element of its `ref`, or else of the whole page.
 * @example <animated.div style={{ scaleX: useScrollValue() }} />
 */
export function useScrollValue<Root extends Element = never>(
  parameters?: ScrollObserverParams,
): ReadableValue<number> & { ref: TargetRef<Root> } {
  const [ref] = useState(() => new ElementRef<Root>());
  const [value] = useState(() => ref._offerOn(new ScrollValue()));
  useWithElement(ref, () => {
    if (!ref._isAwaited) value._connect({ target: ref._element ?? undefined, ...parameters });
    return () => value.revert();
  });
  return value;
}
