import { attempt, warn } from '../base/report.js';
import { isElement, resolveTargets } from '../targets/resolve.js';
import type { DOMTarget } from '../targets/types.js';
import type { Value } from '../values/quantity.js';
import type { AutoLayout } from './layout.js';
import { measure } from './measure.js';
import { type ScrollPositions, scrollPositionsAround } from './scrollers.js';
import type { LayoutNode, LayoutNodeIterator } from './types.js';

let lastId = 0;

/** The elements that `children` names. Beyond the root too, where an element may share an id with one inside. */
function findChildren({ root, children }: AutoLayout): Set<DOMTarget> {
  const found = [children].flat().flatMap((each) => {
    if (typeof each !== 'string') return resolveTargets(each).filter(isElement);
    const places = each === '*' ? [root] : [root, root.getRootNode() as ParentNode];
    try {
      return places.flatMap((place) => [...place.querySelectorAll<DOMTarget>(each)]);
    } catch {
      warn('children', each);
      return [];
    }
  });
  return new Set(found);
}

/** The rows of a table share their columns, so the whole table moves when some of them do. */
const frameOf = (root: DOMTarget): DOMTarget => (root.matches('tr,tbody,thead,tfoot') && root.closest('table')) || root;

/** Where a layout's elements were, and how they looked, at one moment. */
export class LayoutSnapshot {
  /** The node of the layout's root. */
  rootNode: LayoutNode | null = null;
  /** The nodes by `data-layout-id`. Of those that share one, the first that could be seen. */
  nodes = new Map<string, LayoutNode>();
  /** The outermost node: the root's, or that of the table which the root is a part of. */
  _frame: LayoutNode | undefined;
  _scrollPositions: ScrollPositions = [];
  _byElement = new Map<DOMTarget, LayoutNode>();

  constructor(
    /** The layout it belongs to. */
    public layout: AutoLayout,
  ) {}

  /** The node of an element, if it was there. */
  getNode(element: DOMTarget): LayoutNode | undefined {
    return this._byElement.get(element);
  }

  /** A recorded property of an element, such as `'x'`, `'width'` or `'opacity'`. */
  getComputedValue(element: DOMTarget, property: string): Value | undefined {
    return this.getNode(element)?.properties[property];
  }

  /** Visits every node, parents first. */
  forEachNode(callback: LayoutNodeIterator): void {
    [...this._byElement.values()].forEach((node, index) => attempt(callback, node, index));
  }

  /** Measures the page as it is now. */
  record(): this {
    const { layout } = this.revert();
    if (!layout.root) return this;
    const children = findChildren(layout);
    const frame = frameOf(layout.root);
    if (frame !== layout.root)
      for (const part of frame.querySelectorAll<DOMTarget>('*')) if (!layout.root.contains(part)) children.add(part);
    this._frame = this._addBranch(frame, null, children.add(layout.root));
    this.rootNode = this.getNode(layout.root)!;
    this._scrollPositions = scrollPositionsAround(frame);
    for (const element of children) {
      if (!frame.contains(element)) this._add(element, null, true).measuredIsInsideRoot = false;
    }
    const nodes = [...this._byElement.values()];
    measure(nodes, layout.recordedProperties);
    for (const node of nodes) {
      if (!this.nodes.get(node.id)?.measuredIsVisible) this.nodes.set(node.id, node);
    }
    return this;
  }

  /** Forgets what it recorded. */
  revert(): this {
    this.rootNode = null;
    this._frame = undefined;
    this._scrollPositions = [];
    this.nodes.clear();
    this._byElement.clear();
    return this;
  }

  private _add(element: DOMTarget, parentNode: LayoutNode | null, isTarget: boolean): LayoutNode {
    // The id is an attribute so that a clone inherits it, and can take the place of its original.
    const id = (element.dataset.layoutId ||= `node-${lastId++}`);
    const known = { id, $el: element, parentNode, isTarget, measuredIsInsideRoot: true, properties: {} };
    const node = { ...known, _children: [] as LayoutNode[] } as LayoutNode;
    parentNode?._children.push(node);
    this._byElement.set(element, node);
    return node;
  }

  private _addBranch(element: DOMTarget, parentNode: LayoutNode | null, children: Set<DOMTarget>): LayoutNode {
    const node = this._add(element, parentNode, children.has(element));
    for (const child of boxesIn(element)) {
      // What holds a moving child has to move with it.
      if (this._addBranch(child, node, children).isTarget) node.isTarget = true;
    }
    return node;
  }
}

/** The children that CSS lays out in an element: none in a drawing, and its own in place of one with `display: contents`. */
const boxesIn = (element: Element): DOMTarget[] =>
  element.namespaceURI!.endsWith('html')
    ? [...element.children].flatMap((child) =>
        getComputedStyle(child).display === 'contents' ? boxesIn(child) : (child as DOMTarget),
      )
    : [];
