import { listen } from '../gestures/gesture.js';
import { AutoLayout } from '../layout/layout.js';
import type { LayoutTimeline } from '../layout/timeline.js';
import type { AutoLayoutParams } from '../layout/types.js';
import { kebabCase } from '../targets/computed.js';
import { isTransformPart } from '../targets/properties.js';
import { isElement } from '../targets/resolve.js';
import type { DOMTarget } from '../targets/types.js';
import { layoutsAround, layoutsByElement, statesByElement } from './registry.js';

/** Milliseconds of quiet after which a page that has moved by itself is measured again. */
const QUIET = 100;

const isInlineStyle = (record: MutationRecord): boolean => record.attributeName === 'style';

const isTextOnly = ({ attributeName, addedNodes, removedNodes }: MutationRecord): boolean =>
  !attributeName && ![...addedNodes, ...removedNodes].some(isElement);

/**
 * Animates what a framework changes inside an element. A framework that can, says `_before` and `_after` a change.
 * Any other change is seen afterwards, and starts from the latest note of where things were. Of watchers that are
 * nested, the outermost does the work for all, since an element can be held by only one transition.
 */
export class LayoutWatcher {
  private _layout: AutoLayout;
  private _observer = new MutationObserver((records) => this._notice(records));
  /** Removed elements, put back for as long as they take to leave. */
  private _leavers = new Set<DOMTarget>();
  private _stops: (() => void)[];
  private _timeout: ReturnType<typeof setTimeout> | undefined;
  /** Whether the note shows the present frame of a transition. */
  private _isCurrent = false;

  /** Whether it is between `_before` and `_after`. */
  private _isExpecting = false;

  /** With `_isUntold`, or once a change has come unannounced, it notes every frame of a transition. */
  constructor(
    private _root: DOMTarget,
    private _parameters: AutoLayoutParams = {},
    private _isUntold = false,
  ) {
    const view = _root.ownerDocument.defaultView ?? _root;
    this._layout = new AutoLayout(_root, _parameters);
    this._observer.observe(_root, { subtree: true, childList: true, attributes: true, characterData: true });
    this._stops = [
      listen(_root, 'click keydown change', () => this._note(), true),
      listen(view, 'resize', () => this._noteLater()),
      listen(_root, 'load transitionend animationend', () => this._noteLater(), true),
    ];
    layoutsByElement.set(_root, this);
    this._noteLater();
  }

  private get _playing(): LayoutTimeline | undefined {
    const timeline = this._layout.timeline as LayoutTimeline | null;
    return timeline && !timeline.completed && !timeline.cancelled ? timeline : undefined;
  }

  private get _outermost(): LayoutWatcher {
    return layoutsAround(this._root).at(-1) ?? this;
  }

  /** The parameters of the innermost layout that holds all of a change. */
  private _parametersFor(records: MutationRecord[]): AutoLayoutParams {
    const { target } = records[0];
    const holdsAll = ({ _root: root }: LayoutWatcher): boolean =>
      records.every((record) => root.contains(record.target));
    const owner = layoutsAround(isElement(target) ? target : (target.parentElement ?? this._root)).find(holdsAll);
    return (owner ?? this)._parameters;
  }

  _update(parameters: AutoLayoutParams = {}): void {
    this._parameters = parameters;
  }

  /** Notes where everything is on screen. A transition plays on. */
  _note(): void {
    if (this._outermost !== this) return;
    this._notice(this._observer.takeRecords());
    clearTimeout(this._timeout);
    this._layout.oldState.record();
    this._observer.takeRecords();
    this._isCurrent = true;
  }

  private _noteLater(): void {
    clearTimeout(this._timeout);
    this._timeout = setTimeout(() => this._note(), QUIET);
  }

  /** Call before the framework changes the page. It then finds the inline styles that it wrote itself. */
  _before(): void {
    if (this._outermost !== this) return this._outermost._before();
    if (this._isExpecting) return;
    this._isExpecting = true;
    // The element that said so may be gone before it can say `_after`.
    queueMicrotask(() => (this._isExpecting = false));
    this._note();
    this._playing?._pins?._takeOff();
    this._observer.takeRecords();
  }

  /** Call after the framework has changed the page. If nothing did change, a transition plays on. */
  _after(parameters?: AutoLayoutParams): void {
    this._update(parameters);
    this._outermost._catchUp();
  }

  /** A counter or a drawing may change in every frame, and a transition that started over each time would never end. */
  private _counts(record: MutationRecord): boolean {
    return !(record.target as SVGElement).ownerSVGElement && !(this._playing && isTextOnly(record));
  }

  private _catchUp(): void {
    this._isExpecting = false;
    const changes = this._observer.takeRecords().filter((record) => this._counts(record));
    this._playing?._hold();
    if (changes.length) this._animate(changes);
    this._observer.takeRecords();
  }

  private _notice(records: MutationRecord[]): void {
    if (this._outermost !== this) return;
    // Inline styles are written by animations too, in every frame.
    const changes = records.filter(
      (record) => !isInlineStyle(record) && !isBookkeeping(record) && this._counts(record),
    );
    if (changes.length) {
      this._isUntold = true;
      // The page may have been scrolled since the note, and is not to be taken back.
      this._layout.oldState._scrollPositions = [];
      this._animate(changes);
    } else if (records.length) this._noteLater();
  }

  private _animate(records: MutationRecord[]): void {
    const [layout, parameters] = [this._layout, this._parametersFor(records)];
    if (this._isCurrent) this._playing?._supersede('replaced', true);
    for (const record of records) this._keepLeavers(record);
    const timeline = layout.animate({
      ...parameters,
      onRender: (self) => {
        this._isCurrent = false;
        if (this._isUntold && this._playing === self) this._note();
        parameters.onRender?.(self);
      },
      onComplete: (self) => {
        if (self.completed) this._finish();
        parameters.onComplete?.(self);
      },
    }) as LayoutTimeline;
    this._yieldToStates(timeline);
    this._observer.takeRecords();
    if (this._isUntold) this._note();
  }

  private _finish(): void {
    for (const element of this._leavers) element.remove();
    this._leavers.clear();
    this._observer.takeRecords();
    this._note();
  }

  /** Puts removed elements back, hidden, which is how a layout knows that they are to leave. */
  private _keepLeavers({ target, removedNodes, previousSibling, nextSibling }: MutationRecord): void {
    for (const node of removedNodes) {
      if (!isElement(node) || node.isConnected || !this._root.contains(target)) continue;
      const before = this._layout.oldState.getNode(node);
      if (!before?.measuredIsVisible || statesByElement.get(node)?._exits.length || this._leavers.has(node)) continue;
      // An element with the same id takes its place.
      if (
        [...this._root.querySelectorAll<DOMTarget>('[data-layout-id]')].some(
          (each) => each.dataset.layoutId === before.id,
        )
      )
        continue;
      node.style.setProperty('display', 'none', 'important');
      node.setAttribute('inert', '');
      // A checked radio button would take the check from the one that replaces it.
      for (const input of [node, ...node.querySelectorAll('input')]) input.removeAttribute('name');
      const place = previousSibling?.parentNode === target ? previousSibling.nextSibling : nextSibling;
      target.insertBefore(node, place?.parentNode === target ? place : null);
      this._leavers.add(node);
    }
  }

  /** Leaves to an element's own states the properties that they animate. */
  private _yieldToStates(timeline: LayoutTimeline): void {
    const pins = timeline._pins;
    const owners = [...(pins?._styles.keys() ?? [])].filter(
      (each) => statesByElement.has(each) && !this._leavers.has(each),
    );
    if (!owners.length || !pins!._takeOff()) return;
    for (const element of owners) {
      for (const name of statesByElement.get(element)!._properties()) {
        // The box is the layout's to hold.
        if (/^(width|height|top|left|margin)/.test(name)) continue;
        const property = isTransformPart(name) ? 'transform' : name;
        delete pins!._styles.get(element)![kebabCase(property)];
        timeline.remove(element, name).remove(element, property);
      }
    }
    if (this._playing) timeline._hold();
  }

  revert(): void {
    this._observer.disconnect();
    clearTimeout(this._timeout);
    for (const stop of this._stops) stop();
    for (const element of this._leavers) element.remove();
    layoutsByElement.delete(this._root);
    this._layout.revert();
  }
}

/** Whether a change is one that a layout makes itself, this one or another inside it. */
const isBookkeeping = ({ attributeName, target }: MutationRecord): boolean =>
  attributeName === 'data-layout-id' || (attributeName === 'class' && layoutsByElement.has(target as Element));
