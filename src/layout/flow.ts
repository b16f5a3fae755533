import { differ, type Move } from './moves.js';
import type { LayoutNode } from './types.js';

/** Whether an element is a run of text, which takes neither a size nor a `translate`. An image or an icon takes both. */
export const isInline = ({ _node: node }: Move): boolean => node.measuredDisplay === 'inline' && !node._isReplaced;

/** Whether an element is positioned absolutely. */
export const isOutOfFlow = (node: LayoutNode): boolean => /absolute|fixed/.test(node.measuredPosition);

/** Whether an element has another place in its parent at each end. */
export const isShifted = ({ _from: from, _to: to }: Move): boolean => differ(from.x, to.x) || differ(from.y, to.y);

/** Whether a move has to be made out of the flow, because the new layout has no place for it there. */
export const isHomeless = ({ _node: node, _after: after }: Move): boolean =>
  node.measuredDisplay === 'none' || isOutOfFlow(node) || (!!after && after !== node);

/** Modal dialogs and popovers are laid out against the viewport, whatever their parent. */
export const isInTopLayer = ({ _element: element, _node: node }: Move): boolean =>
  isOutOfFlow(node) &&
  (element.hasAttribute('popover') || (element.localName === 'dialog' && element.matches(':modal')));

/** Text and shadow trees cannot be placed, so whatever is laid out among them has to stay in the flow too. */
export const holdsText = ({ _element: element, _children: children }: Move): boolean =>
  !!element.shadowRoot ||
  [...element.childNodes].some((child) => child.nodeType === 3 && child.nodeValue!.trim()) ||
  children.some((child) => isInline(child) && child._element.getClientRects().length > 1);

/** An element only sticks while it, and all between it and its scroller, are in the flow. */
export const holdsSticky = ({ _children: children }: Move): boolean =>
  children.some((child) => child._node.measuredPosition === 'sticky' || holdsSticky(child));

/** Whether an element has content to scroll, whose range would be lost with its flow. */
export function isScroller({ _element: element }: Move): boolean {
  const overflows = element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
  return (
    !!(element.scrollTop || element.scrollLeft) || (overflows && /auto|scroll/.test(getComputedStyle(element).overflow))
  );
}

/** Whether an element stands on a baseline, which it takes from the content of its flow. */
export function standsOnBaseline({ _element: element, _node: node }: Move): boolean {
  const { verticalAlign, alignSelf } = getComputedStyle(element);
  if (node.measuredDisplay.startsWith('inline-')) return !/top|bottom|middle/.test(verticalAlign);
  return /baseline/.test(alignSelf + (element.parentElement && getComputedStyle(element.parentElement).alignItems));
}

/** Whether children keep to their rows while sizes change, so that a shift can make up for where the flow puts them. */
export const hasFixedRows = ({ _element: element, _children: children }: Move): boolean =>
  !getComputedStyle(element).flexWrap.startsWith('wrap') &&
  !children.some((child) => isInline(child) && isShifted(child));

/** An element's margin, or the larger one of a descendant that collapses through it. */
export function outerMargin(node: LayoutNode, side: 'marginTop' | 'marginBottom'): number {
  const isTop = side === 'marginTop';
  const edgeOf = ({ properties: box }: LayoutNode): number => box.top + (isTop ? 0 : box.height);
  const child = node._children.filter((each) => each._hasBox && !isOutOfFlow(each)).at(isTop ? 0 : -1);
  const own = parseFloat(getComputedStyle(node.$el)[side]) || 0;
  return child && !differ(edgeOf(child), edgeOf(node)) ? Math.max(own, outerMargin(child, side)) : own;
}

/** What keeps the content of a table cell in place once it is a box like any other. */
export function cellStyles(cell: Element): Record<string, string> {
  const style = getComputedStyle(cell);
  const styles: Record<string, string> = {
    alignContent: { middle: 'center', bottom: 'end' }[style.verticalAlign] ?? 'start',
  };
  // Only half of a collapsed border was inside it.
  for (const side of style.borderCollapse === 'collapse' ? ['top', 'right', 'bottom', 'left'] : []) {
    const [padding, border] = [`padding-${side}`, `border-${side}-width`].map((name) =>
      parseFloat(style.getPropertyValue(name)),
    );
    styles[`padding-${side}`] = `${Math.max(padding - border / 2, 0)}px`;
  }
  return styles;
}
