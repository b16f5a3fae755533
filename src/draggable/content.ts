import { isElement } from '../targets/resolve.js';

/** Controls in which a pointer that moves selects or adjusts something. */
const CONTROLS =
  'textarea,select,[controls],input:not([type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio])';

/** The elements between where an event happened and the trigger, from the inside out. */
export function contentUnder(event: Event, trigger: Element): HTMLElement[] {
  const path = event.composedPath();
  return path.slice(0, Math.max(path.indexOf(trigger), 0)).filter(isElement) as HTMLElement[];
}

const scrollsOn = (element: Element, axis: 'X' | 'Y'): boolean =>
  /auto|scroll/.test(getComputedStyle(element)[`overflow${axis}`]);

function isOnScrollBar({ offsetX: x, offsetY: y }: PointerEvent, element: Element): boolean {
  const isBeside = (x < 0 || x > element.clientWidth) && element.scrollHeight > element.clientHeight;
  const isBelow = y > element.clientHeight && element.scrollWidth > element.clientWidth;
  return (isBeside && scrollsOn(element, 'Y')) || (isBelow && scrollsOn(element, 'X'));
}

/** Whether a press is meant for something inside the trigger: a field, editable text, a slider or a scroll bar. */
export function isForContent(event: PointerEvent, trigger: HTMLElement): boolean {
  const content = contentUnder(event, trigger);
  return (
    (event.composedPath()[0] as HTMLInputElement | undefined)?.type === 'range' ||
    content.some((element) => element.matches(CONTROLS) || (element.isContentEditable && !trigger.isContentEditable)) ||
    (event.isTrusted && !!content[0] && isOnScrollBar(event, content[0]))
  );
}

/** Whether a finger that has moved this far along an axis can scroll an element. */
export function canScroll(element: Element, index: number, distance: number): boolean {
  const { direction, touchAction } = getComputedStyle(element);
  const room = index ? element.scrollHeight - element.clientHeight : element.scrollWidth - element.clientWidth;
  const position = index ? element.scrollTop : element.scrollLeft + (direction === 'rtl' ? room : 0);
  return (
    touchAction !== 'none' && scrollsOn(element, index ? 'Y' : 'X') && (distance > 0 ? position : room - position) >= 1
  );
}
