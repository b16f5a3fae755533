import { lengthOf } from '../targets/elements.js';
import { FAR, type Flow } from './flow.js';
import { namesOf, paintedSpan } from './geometry.js';

/**
 * An element sticks within the nearest ancestor that could scroll. Those that only clip are made to say so.
 * Gives whether none is left.
 */
function clipAncestors(owner: unknown, flow: Flow): boolean {
  return flow._ancestors.every((ancestor) => {
    const { overflowX, overflowY, display, minWidth, minHeight } = getComputedStyle(ancestor);
    const { body, documentElement: root } = ancestor.ownerDocument;
    // Unless the root has an overflow of its own, the body's is the viewport's.
    const isViewport = ancestor === root || (ancestor === body && getComputedStyle(root).overflow === 'visible');
    if (isViewport || /visible|clip/.test(overflowX)) return true;
    const scrolls =
      ancestor.scrollLeft ||
      ancestor.scrollTop ||
      (overflowX !== 'hidden' && ancestor.scrollWidth > ancestor.clientWidth) ||
      (overflowY !== 'hidden' && ancestor.scrollHeight > ancestor.clientHeight);
    if (scrolls || !globalThis.CSS?.supports('overflow', 'clip')) return false;
    // It must still contain margins and floats, and shrink below its content.
    flow._set(owner, ancestor, {
      'overflow-x': 'clip',
      'overflow-y': 'clip',
      ...(display === 'block' && { display: 'flow-root' }),
      ...(minWidth === 'auto' && { 'min-width': 0 }),
      ...(minHeight === 'auto' && { 'min-height': 0 }),
    });
    return true;
  });
}

/** Turns the offsets of `position: relative` into margins, since a sticky element has another use for them. */
function moveOffsetsToMargins(owner: unknown, flow: Flow): void {
  const { _element: element } = flow;
  const { container } = flow._range;
  if (getComputedStyle(element).position === 'relative') {
    for (const horizontal of [true, false]) {
      const [start, , end] = namesOf(horizontal);
      if (!lengthOf(element, start)) continue;
      const [place] = paintedSpan(element, container, horizontal);
      const margin = lengthOf(element, `margin-${end}`) - lengthOf(element, start);
      flow._set(owner, element, { [start]: 'auto', [end]: 'auto', [`margin-${end}`]: margin });
      flow._add(owner, element, `margin-${start}`, 0);
      // Measured, since Firefox computes an `auto` margin as 0.
      flow._add(owner, element, `margin-${start}`, place - paintedSpan(element, container, horizontal)[0]);
    }
  }
  flow._set(owner, element, { position: 'sticky', top: 'auto', right: 'auto', bottom: 'auto', left: 'auto' });
}

/**
 * Readies an element to stick from a scroll position, for a distance. It sticks until its end margin meets the end
 * of its holder, so that margin is made to reach to that distance short of the end, and what follows is pulled back
 * to where it was. Gives the inset that makes it take hold, or nothing if the layout does not allow all this.
 */
export function prepareSticky(owner: unknown, flow: Flow, from: number, distance: number): number | undefined {
  const { _element: element, _holder: holder, _next: next, _last: last, _beyond: beyond } = flow;
  const { _start: start, _size: size, _end: end, _unit: unit } = flow;
  const { container, horizontal, _sign: sign } = flow._range;
  const isInScroller = holder === container._scroller;
  const look = (): number[] =>
    [element, !isInScroller && holder, next, beyond].flatMap((each) =>
      each ? [true, false].flatMap((axis) => paintedSpan(each, container, axis)) : [],
    );
  const before = look();
  const limit = container._limit(horizontal);
  if (flow._scale !== 1 || flow._isBeforeText || /absolute|fixed/.test(getComputedStyle(element).position)) return;
  const [place, nextPlace, beyondPlace] = [element, next, beyond].map((each) => (each ? flow._placeOf(each) : 0));
  if (!clipAncestors(owner, flow)) return;

  // With no sibling to make up for the margin, the holder keeps its size, or a grid that of its tracks.
  const template = `grid-template-${horizontal ? 'columns' : 'rows'}`;
  const readTracks = (): string[] => getComputedStyle(holder).getPropertyValue(template).split(' ');
  const tracks = flow._isStack ? [] : readTracks();
  const isGrid = tracks.some(parseFloat);
  const keepTracks = (isFixed: (index: number) => boolean): void => {
    const sizes = tracks.map((track, index) =>
      !track.endsWith('px') || isFixed(index) ? track : `minmax(${track},auto)`,
    );
    flow._set(owner, holder, { [template]: sizes.join(' ') });
  };
  if (isGrid) keepTracks(() => false);
  else if (!next && !isInScroller) flow._add(owner, holder, size, 0, `min-${size}`);
  if (!flow._isStack) {
    const length = lengthOf(element, size);
    flow._set(owner, element, { 'align-self': 'start' });
    if (lengthOf(element, size) !== length) flow._set(owner, element, { [size]: length });
  }
  moveOffsetsToMargins(owner, flow);
  if (!flow._isStack) flow._push(owner, element, start, element, place);

  const setMargin = (length: number): void => {
    flow._set(owner, element, { [start]: 'auto', [`margin-${end}`]: length / unit });
    if (next) flow._push(owner, next, start, next, nextPlace);
  };
  const travelWith = (inset: number): number => {
    flow._set(owner, element, { [start]: inset / unit });
    return flow._placeOf(element) - place;
  };
  // With ample travel, one inset shows where sticking starts and a greater one where it ends.
  const slack = FAR + distance + limit;
  setMargin(-slack);
  // Read afresh, since a trial that shortens a scroller's content scrolls it.
  const scroll = sign * container._scroller[horizontal ? 'scrollLeft' : 'scrollTop'];
  const trial = place - scroll + FAR / 2;
  const inset = trial - travelWith(trial) + scroll - from;
  const travel = travelWith(slack * 4);
  setMargin(travel - slack - distance);
  if (isGrid) {
    // The margin reaches over the tracks that follow, and must not lengthen its own.
    const grown = readTracks();
    keepTracks((index) => grown[index] !== tracks[index]);
  }
  if (!next && beyond && flow._isBlock) flow._push(owner, last!, end, beyond, beyondPlace);

  const isUnmoved = look().every((value, index) => Math.abs(value - before[index]) <= 1);
  const isInReach = container._limit(horizontal) + 1 >= Math.min(limit, from + distance);
  const sticks = Math.abs(travelWith(slack * 4) - distance) <= 1;
  flow._set(owner, element, { [start]: 'auto' });
  return isUnmoved && isInReach && sticks ? inset / unit : undefined;
}
