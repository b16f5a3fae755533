import { computed, kebabCase, tryOnAll } from '../targets/computed.js';
import { isTransformed, lineageOf, screenBox, zoomOf } from '../targets/elements.js';
import type { LayoutNode } from './types.js';

/** Transforms that change nothing. Unlike `none`, they leave an element a containing block. */
const AT_REST = { transform: 'scale(1)', rotate: '0deg', scale: '1' };

function readStyles(node: LayoutNode, names: Iterable<string>): void {
  const { $el: element, properties } = node;
  const style = getComputedStyle(element);
  for (const name of names) properties[name] = style.getPropertyValue(kebabCase(name)).trim();
  properties.transform = computed(element, 'transform');
  node.measuredDisplay = style.display;
  node.measuredPosition = style.position;
  node._zoom = node.parentNode ? node.parentNode._zoom * (+style.zoom || 1) : zoomOf(element);
  node._isReplaced = style.display === 'inline' && !!element.clientWidth;
  node._hasBox = element.getClientRects().length > 0;
  node.measuredIsVisible = node._hasBox && style.visibility === 'visible';
}

/** Rounds a size up, since text wraps in a box that is the least bit too narrow. */
const generous = (size: number): number => Math.ceil(size * 1000) / 1000;

function readBox(node: LayoutNode): void {
  const { $el: element, parentNode: parent, properties } = node;
  const { left, top, width, height } = screenBox(element, node._zoom);
  const { clientLeft, clientTop } = element;
  const [x, y] = parent ? contentOrigin(parent, parent.properties) : [left, top];
  const size = { width: generous(width), height: generous(height) };
  Object.assign(properties, { x: left - x, y: top - y, left, top, clientLeft, clientTop }, size);
}

/** Where on screen an absolutely positioned child at 0, 0 would be, if the element had this box. */
export const contentOrigin = (
  { $el: element, _zoom: zoom }: LayoutNode,
  box: Record<'left' | 'top' | 'clientLeft' | 'clientTop', number>,
): [number, number] => [
  box.left + (box.clientLeft - element.scrollLeft) * zoom,
  box.top + (box.clientTop - element.scrollTop) * zoom,
];

/** Reads something while these elements, and those around them, are not transformed. */
export function atRest<Result>(nodes: LayoutNode[], read: () => Result): Result {
  const elements = nodes.flatMap(({ $el, parentNode }) => (parentNode ? $el : lineageOf($el)));
  const undo = tryOnAll([...new Set(elements)].filter(isTransformed), AT_REST);
  const result = read();
  undo();
  return result;
}

/** Fills in nodes, parents first. All reads of one kind come together, so the page is laid out at most twice. */
export function measure(nodes: LayoutNode[], names: Iterable<string>): void {
  for (const node of nodes) readStyles(node, names);
  atRest(nodes, () => nodes.forEach(readBox));
}
