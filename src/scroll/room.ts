import { lengthOf } from '../targets/elements.js';
import { type Flow, isInFlow } from './flow.js';

/** Makes room for an element to be held through a distance, where there is not that much already. */
export function makeRoom(owner: unknown, flow: Flow, distance: number): void {
  const { _element: element, _holder: holder, _next: next, _last: last, _beyond: beyond } = flow;
  const { _start: start, _size: sizeName, _end: end } = flow;
  const { container } = flow._range;
  if (!isInFlow(element)) return;
  // The room must not depend on how far its own animation has come.
  flow._set(flow, element, { transform: 'none', translate: 'none', scale: 'none', rotate: 'none' });
  const [place, size, holderSize] = [flow._placeOf(element), flow._sizeOf(element), flow._sizeOf(holder)];
  const length = lengthOf(element, sizeName);
  const beyondPlace = beyond && flow._placeOf(beyond);

  if (next) {
    flow._push(owner, element, end, next, flow._placeOf(next) + distance);
  } else if (flow._isBlock && !flow._isBeforeText && holder !== container._scroller) {
    // A last margin would pass through the holder, whose background has to cover the room.
    const name = sizeName === 'width' ? 'Width' : 'Height';
    const bordersAndScrollbar = holder[`offset${name}`] - holder[`client${name}`];
    const inset = lengthOf(holder, `padding-${end}`) + bordersAndScrollbar - lengthOf(holder, `border-${start}-width`);
    const spare = flow._placeOf(holder) + holderSize - place - size;
    const free = spare - (inset + lengthOf(element, `margin-${end}`)) * flow._unitOf(holder);
    const growth = Math.max(distance - Math.max(free, 0), 0);
    if (growth) flow._resize(owner, holder, `min-${sizeName}`, holderSize + growth);
    // A margin that did pass through no longer does.
    if (growth && free < 0 && beyond) flow._push(owner, last!, end, beyond, beyondPlace! + growth);
  } else {
    flow._add(owner, element, `margin-${end}`, distance);
  }

  // A stretched column gives up its end, which is out of sight. Anything else keeps its size.
  const change = flow._sizeOf(element) - size;
  if (change > 0.5 || (change < -0.5 && size <= container[sizeName])) flow._set(owner, element, { [sizeName]: length });
  if (!flow._isStack && Math.abs(flow._placeOf(element) - place) > 0.5) {
    flow._set(owner, element, { 'align-self': 'start' });
    flow._push(owner, element, start, element, place);
  }
  container._overrides._undo(flow);
}
