import type { DOMTarget } from '../targets/types.js';
import { contentOrigin } from './measure.js';
import type { LayoutSnapshot } from './snapshot.js';
import type { LayoutNode, LayoutNodeProperties } from './types.js';

/** What an element does in a transition. Each names a list of the layout. */
export type Role = 'animating' | 'swapping' | 'entering' | 'leaving';

/** One element's way from the old state to the new. */
export interface Move {
  _element: DOMTarget;
  /** The element as it is now. */
  _node: LayoutNode;
  /** What is seen in each state: the element itself, another with its id, or nothing. */
  _before: LayoutNode | undefined;
  _after: LayoutNode | undefined;
  /** How it starts and ends, with `x` and `y` measured in its present parent. */
  _from: LayoutNodeProperties;
  _to: LayoutNodeProperties;
  /** Absent for what takes up room but is never seen. */
  _role: Role | undefined;
  _parent: Move | undefined;
  _children: Move[];
}

/** Whether two lengths differ by enough to be seen. */
export const differ = (a: number, b: number): boolean => Math.abs(a - b) > 0.01;

/** Whether an element changes size. */
export const isResized = ({ _from: from, _to: to }: Move): boolean =>
  differ(from.width, to.width) || differ(from.height, to.height);

const ifVisible = (node?: LayoutNode): LayoutNode | undefined => (node?.measuredIsVisible ? node : undefined);

/** The element that shows a node's id in the other state, and is not to be seen in the node's own. */
function twinOf(node: LayoutNode, own: LayoutSnapshot, other: LayoutSnapshot): LayoutNode | undefined {
  const twin = ifVisible(other.nodes.get(node.id));
  return twin && !ifVisible(own.getNode(twin.$el)) ? twin : undefined;
}

/** Measures an element's place from where its parent is at the same end of the transition. */
function within(parent: Move | undefined, end: 'start' | 'finish', seen: LayoutNodeProperties): LayoutNodeProperties {
  if (!parent) return seen;
  const [x, y] = contentOrigin(parent._node, end === 'start' ? parent._from : parent._to);
  return { ...seen, x: seen.left - x, y: seen.top - y };
}

/** At the end where an element is not seen, it has the same place in its parent as at the other. */
function carried(parent: Move | undefined, end: 'start' | 'finish', other: LayoutNodeProperties): LayoutNodeProperties {
  if (!parent) return other;
  const [x, y] = contentOrigin(parent._node, end === 'start' ? parent._from : parent._to);
  return { ...other, left: x + other.x, top: y + other.y };
}

function roleOf(node: LayoutNode, before?: LayoutNode, after?: LayoutNode, parent?: Move): Role | undefined {
  if (!before && !after) return;
  if (!node.isTarget) return 'swapping';
  // Only the outermost element of a branch enters or leaves; the rest go along.
  if (!before && (!parent || parent._before || !parent._after)) return 'entering';
  if (!after && (!parent || parent._after || !parent._before)) return 'leaving';
  return 'animating';
}

/** Compares two states. The moves come in the order of the document, the root's first. */
export function findMoves(oldState: LayoutSnapshot, newState: LayoutSnapshot): Move[] {
  const moves: Move[] = [];
  const visit = (node: LayoutNode, parent?: Move): void => {
    let before = ifVisible(oldState.getNode(node.$el));
    let after = ifVisible(node);
    if (after) before ??= twinOf(node, newState, oldState);
    else if (before) after = twinOf(before, oldState, newState);
    // A twin inside the root makes the journey itself.
    if (after !== node && after?.measuredIsInsideRoot) before = after = undefined;
    if (!before && !after && !node._hasBox) return;

    const start = before && within(parent, 'start', before.properties);
    const to =
      start && !after ? carried(parent, 'finish', start) : within(parent, 'finish', (after ?? node).properties);
    const move: Move = {
      _element: node.$el,
      _node: node,
      _before: before,
      _after: after,
      _from: start ?? carried(parent, 'start', to),
      _to: to,
      _role: roleOf(node, before, after, parent),
      _parent: parent,
      _children: [],
    };
    moves.push(move);
    parent?._children.push(move);
    for (const child of node._children) visit(child, move);
  };
  if (newState._frame) visit(newState._frame);
  return moves;
}
