import type { TargetsParam } from '../targets/types.js';
import { gesture, type GestureHandler, listen, type StopGesture } from './gesture.js';

/**
 * Calls back when a mouse or a pen comes over an element. A finger does not hover.
 * @example hover('.card', (card) => (animate(card, { y: -4 }), () => animate(card, { y: 0 })));
 */
export const hover = (targets: TargetsParam, onStart: GestureHandler<PointerEvent>): StopGesture =>
  gesture(targets, onStart, (elements, begin) =>
    elements.map((element) => {
      let end: ((event: PointerEvent) => void) | undefined;
      return listen<PointerEvent>(element, 'pointerenter pointerleave', (event) => {
        if (event.pointerType === 'touch') return;
        if (event.type === 'pointerenter') return (end ??= begin(element, event));
        end?.(event);
        end = undefined;
      });
    }),
  );
