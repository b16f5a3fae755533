import { lineageOf } from '../targets/elements.js';

/** How far elements were scrolled. */
export type ScrollPositions = [element: Element, left: number, top: number][];

/** Notes the scroll positions around an element. */
export const scrollPositionsAround = (element: Element): ScrollPositions =>
  lineageOf(element)
    .slice(1)
    .map((each) => [each, each.scrollLeft, each.scrollTop]);

/**
 * Content that shrinks takes a scroller at its end back with it, all at once. Returns a function that undoes this, for
 * when the root has its old size again: the browser then follows it frame by frame.
 */
export function planScrollBack(positions: ScrollPositions): () => void {
  const isClamped = (now: number, before: number, room: number): boolean =>
    Math.abs(now) < Math.abs(before) && Math.abs(now) > room - 1;
  const goals = positions.map(([element, left, top]) => ({
    left: isClamped(element.scrollLeft, left, element.scrollWidth - element.clientWidth) ? left : undefined,
    top: isClamped(element.scrollTop, top, element.scrollHeight - element.clientHeight) ? top : undefined,
  }));
  return () =>
    goals.forEach(
      (goal, index) => (goal.left ?? goal.top) && positions[index][0].scrollTo?.({ ...goal, behavior: 'instant' }),
    );
}
