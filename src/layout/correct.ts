import { screenBox } from '../targets/elements.js';
import { atRest } from './measure.js';
import type { Move } from './moves.js';

/** One of the two ends of a transition. */
export type End = 'start' | 'finish';

/**
 * With one end of a transition on the page, finds how far from its recorded place each element is, in its own pixels.
 * What is left in the flow is pushed about by its neighbours, in ways that only the browser knows.
 */
export function errorsAt(end: End, moves: Move[], canShift: (move: Move) => boolean): Map<Move, number[]> {
  const boxes = atRest(
    moves.map((move) => move._node),
    () => new Map(moves.map((move) => [move, screenBox(move._element, move._node._zoom)])),
  );
  const errors = new Map<Move, number[]>();
  for (const move of moves.filter(canShift)) {
    let frame = move._parent!;
    while (frame._parent && !canShift(frame)) frame = frame._parent!;
    const errorOf = (each: Move, side: 'left' | 'top'): number =>
      (end === 'start' ? each._from : each._to)[side] - boxes.get(each)![side];
    errors.set(
      move,
      (['left', 'top'] as const).map((side) => (errorOf(move, side) - errorOf(frame, side)) / move._node._zoom),
    );
  }
  return errors;
}
