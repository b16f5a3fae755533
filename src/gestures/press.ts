import type { DOMTarget, TargetsParam } from '../targets/types.js';
import { type Begin, gesture, type GestureHandler, listen, type StopGesture } from './gesture.js';

/** How a press ended. */
export interface PressEnd {
  /** Whether it was let go on the element, rather than away from it or cancelled. */
  success: boolean;
}

type Input = PointerEvent & KeyboardEvent;
type Ending = [event: Event, info: PressEnd];

/** A finger's events go to where it came down, so where it is lifted has to be looked up. */
function isOver(element: DOMTarget, event: Input): boolean {
  const root = element.getRootNode() as Partial<Document>;
  const hit = event.pointerType === 'touch' && root.elementFromPoint?.(event.clientX, event.clientY);
  return hit ? element.contains(hit) : event.composedPath().includes(element);
}

function watchPresses(element: DOMTarget, begin: Begin<PointerEvent | KeyboardEvent, Ending>): () => void {
  const addsFocus = element.tabIndex < 0 && !element.hasAttribute('tabindex');
  let stopWaiting: (() => void) | undefined;
  if (addsFocus) element.tabIndex = 0;

  const stopListening = listen<Input>(element, 'pointerdown keydown', (down) => {
    const { key } = down;
    const isPress = key ? down.target === element && (key === 'Enter' || key === ' ') : !down.button;
    if (!isPress || element.matches(':disabled')) return;
    // Space would scroll the page.
    if (key === ' ' && !element.matches('button,input,select,textarea,summary,[contenteditable]'))
      down.preventDefault();
    if (stopWaiting || down.repeat) return;
    const view = element.ownerDocument.defaultView ?? element;
    const onInput = (up: Input): void => {
      // A pointer's own press moves the focus, so only the window's blur ends that.
      const isOwn = up.type === 'blur' ? key || up.target === view : up.key === key && up.pointerId === down.pointerId;
      if (!isOwn) return;
      stopWaiting!();
      stopWaiting = undefined;
      end(up, { success: up.type === 'keyup' || (up.type === 'pointerup' && isOver(element, up)) });
    };
    stopWaiting = listen(view, 'pointerup pointercancel keyup blur', onInput, true);
    const end = begin(element, down);
  });

  return () => {
    stopListening();
    stopWaiting?.();
    if (addsFocus) element.removeAttribute('tabindex');
  };
}

/**
 * Calls back when an element is pressed: by the main button, a finger, Enter or Space. It makes the element focusable.
 * @example press('button', (button) => (animate(button, { scale: 0.9 }), () => animate(button, { scale: 1 })));
 */
export const press = (
  targets: TargetsParam,
  onStart: GestureHandler<PointerEvent | KeyboardEvent, [event: Event, info: PressEnd]>,
): StopGesture => gesture(targets, onStart, (elements, begin) => elements.map((each) => watchPresses(each, begin)));
