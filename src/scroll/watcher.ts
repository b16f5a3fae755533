import { noop } from '../base/settings.js';
import { resizeObserverFor } from '../targets/elements.js';
import { REST, type ScrollContainer } from './container.js';

const transformOf = (element: Element): string => {
  const { transform, translate, scale } = getComputedStyle(element);
  return transform + translate + scale;
};

/** Tells a container when the page may have moved its targets. */
export class Watcher {
  private _resizes: ResizeObserver;
  _mutations: MutationObserver;
  /** The size of each watched element when watching began, until its first report. */
  private _sizes = new WeakMap<Element, [width: number, height: number] | undefined>();
  /** The transform that each ancestor of a target had when it was measured. */
  private _transforms = new Map<Element, string>();
  private _awaited = new WeakSet<object>();
  private _settling: ReturnType<typeof setTimeout> | undefined;

  constructor(private _container: ScrollContainer) {
    this._resizes = resizeObserverFor(_container.element, (entries) => {
      for (const pin of _container._pins) entries.forEach((entry) => pin._notice(entry));
      if (entries.filter(this._isNews).length) _container._onResize();
    });
    this._mutations = new MutationObserver((records) => {
      const parents = new Set(records.flatMap(({ type, target }) => (type === 'childList' ? target : [])));
      // A pin's room is in its own margin and its neighbour's, so a new neighbour cannot wait even for a frame.
      if (_container._pins.some((pin) => pin._hasNewNeighbour())) return _container.refresh();
      for (const pin of _container._pins) if (parents.has(pin._flow?._holder as Node)) pin._loosen();
      if (parents.size) _container._onResize();
      if (records.some(({ target }) => this._transforms.has(target as Element))) this._onRestyle();
    });
  }

  /** An ancestor that is being animated is looked at once it is still. */
  private _onRestyle = (): void => {
    clearTimeout(this._settling);
    this._settling = setTimeout(() => {
      if (this._container.velocity) this._onRestyle();
      else if ([...this._transforms].some(([element, old]) => transformOf(element) !== old)) this._container._queue();
    }, REST);
  };

  /**
   * Watches targets, their ancestors, and the children of those: one that has a fixed height does not show that its
   * content has grown. The transforms of those that scrolling drives are meant to change.
   */
  _watch(targets: Element[], ancestors: Set<Element>, driven: Set<Element>): void {
    targets.forEach(this._watchSize);
    for (const { _flow: flow } of this._container._pins) {
      // What is stretched beside a pin has a fixed height too.
      if (flow && !flow._isStack) for (const each of flow._holder.children) ancestors.add(each);
    }
    for (const ancestor of ancestors) {
      [ancestor, ...ancestor.children, ...(ancestor.shadowRoot?.children ?? [])].forEach(this._watchSize);
      this._mutations.observe(ancestor, { childList: true, attributeFilter: ['style', 'class'] });
      if (driven.has(ancestor)) continue;
      const transform = transformOf(ancestor);
      this._transforms.set(ancestor, transform);
      // A native animation changes no attribute.
      if (/\d/.test(transform)) for (const { finished } of ancestor.getAnimations?.() ?? []) this._await(finished);
    }
  }

  private _watchSize = (element: Element): void => {
    if (this._sizes.has(element)) return;
    this._sizes.set(element, [(element as HTMLElement).offsetWidth, (element as HTMLElement).offsetHeight]);
    this._resizes.observe(element, { box: 'border-box' });
  };

  /** An element reports once as soon as it is watched, which alone is no reason to measure everything again. */
  private _isNews = ({ target, borderBoxSize: [box] }: ResizeObserverEntry): boolean => {
    const size = this._sizes.get(target);
    this._sizes.set(target, undefined);
    return !(size && Math.abs(box.inlineSize - size[0]) < 1 && Math.abs(box.blockSize - size[1]) < 1);
  };

  private _await(finished: Promise<unknown>): void {
    if (!this._awaited.has(finished)) finished.catch(noop).then(this._onRestyle, noop);
    this._awaited.add(finished);
  }

  /** Forgets what has changed so far, since all is about to be watched afresh. */
  _reset(): void {
    this._mutations.disconnect();
    this._transforms.clear();
    clearTimeout(this._settling);
  }

  _stop(): void {
    this._reset();
    this._resizes.disconnect();
  }
}
