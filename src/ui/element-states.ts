import type { AnimationParams } from '../animation/types.js';
import { hints } from '../base/hints.js';
import { attempt, numberOr, resetWarnings, warn } from '../base/report.js';
import { globals } from '../base/settings.js';
import { entryOf, goalsOf, parametersOf } from '../controls/definition.js';
import { hover } from '../gestures/hover.js';
import { inView } from '../gestures/in-view.js';
import { press } from '../gestures/press.js';
import { Binding, type BoundValues } from '../reactive/bind-values.js';
import { kebabCase } from '../targets/computed.js';
import { scratchStyle } from '../targets/inline-style.js';
import type { DOMTarget } from '../targets/types.js';
import type { Timer } from '../timer/timer.js';
import type { Value } from '../values/quantity.js';
import { firstValues, styleOf } from './first-style.js';
import { type ActiveLayers, Goals } from './goals.js';
import {
  isNames,
  isSame,
  type Layer,
  LAYERS,
  parametersIn,
  skipsEntrance,
  sourceOf,
  type StateNode,
} from './layers.js';
import { inDocumentOrder, statesByElement } from './registry.js';
import type { StateProps, StateTransition } from './types.js';

const GESTURES = { whileHover: hover, whilePress: press, whileInView: inView };

/** The engine's own second is too long for an interface; a default that the app has chosen is kept. */
function defaultDuration(): AnimationParams {
  const { defaults, timeScale } = globals;
  return defaults.duration === 1000 * timeScale ? { duration: 300 * timeScale } : {};
}

/** When a child starts in each layer, after its parent. */
type Delays = (layer: Layer) => number;

/** An element that follows its states, and passes the names of variants down. Each framework binds one to an element. */
export class ElementStates implements StateNode {
  _element: DOMTarget | undefined = undefined;
  _isLeaving = false;
  /** The animations of its latest exit. */
  _exits: Timer[] = [];
  _goals: Goals | undefined = undefined;
  private _children = new Set<ElementStates>();
  private _isLive = false;
  private _active = new Set<Layer>();
  private _gestures = new Map<Layer, () => void>();
  private _viewport: StateProps['viewport'];
  private _bound: BoundValues = {};
  private _binding: Binding | undefined = undefined;
  /** The turn of each child that has joined it in this task. */
  private _arrivals = new Map<ElementStates, number>();

  /** It has no effect on anything, so it is safe while rendering. With `_isSettled`, it makes no entrance. */
  constructor(
    public _props: StateProps,
    public _parent: ElementStates | undefined,
    private _isSettled = false,
  ) {}

  /** The inline styles that show its first values before any script has run. */
  _firstStyle(bound?: BoundValues): Record<string, string> {
    return styleOf({ ...firstValues(this, this._isSettled), ...bound });
  }

  /**
   * Takes charge of an element. `inherited` is what the element it replaces was showing, and `covered` its own inline
   * styles, which its first values were rendered over.
   */
  _attach(
    element: DOMTarget,
    bound?: BoundValues,
    inherited?: Record<string, Value>,
    covered?: Record<string, string>,
  ): void {
    this._isLive = true;
    this._parent?._children.add(this);
    statesByElement.set(element, this);
    if (element === this._element) return;
    this._element = element;
    this._goals = new Goals(element);
    this._active.clear();
    // Left inline, they would hide a stylesheet's transform, and an SVG attribute.
    for (const [key, value] of Object.entries(this._firstStyle(bound))) {
      const name = kebabCase(key);
      const rendered = scratchStyle(`${name}:${value}`).getPropertyValue(name);
      if (covered?.[key]) element.style.setProperty(name, covered[key]);
      else if (element.style.getPropertyValue(name) === rendered) element.style.removeProperty(name);
    }
    const reached: ActiveLayers = new Map([['initial', parametersIn(this, 'initial')]]);
    const animate = parametersIn(this, 'animate');
    if ((this._isSettled || skipsEntrance(this)) && !animate.loop && !this._props.transition?.loop)
      reached.set('animate', animate);
    this._goals._show(firstValues(this, this._isSettled), reached);
    if (inherited) this._goals._resumeFrom(inherited);
    this._isSettled = false;
  }

  /** Stops moving and listening. The element stays as it is, and may be attached again. */
  _detach(): void {
    this._isLive = false;
    this._parent?._children.delete(this);
    this._goals?._stop();
    this._bind({});
    for (const stop of this._gestures.values()) stop();
    this._gestures.clear();
    this._active.delete('whileHover');
    this._active.delete('whilePress');
  }

  /** Takes in new props, and animates what they change. */
  _update(props: StateProps, bound: BoundValues = {}): void {
    const isNew = !this._binding;
    const hasChanged = isNew || !isSame(this._props, props);
    this._props = props;
    if (!this._isLive) return;
    this._bind(bound);
    this._binding ??= new Binding([], {});
    if (!hasChanged) return;
    this._listen();
    this._checkNames();
    hints._check?.({ ...props.transition, whileTap: (props as AnimationParams).whileTap });
    const parent = this._parent;
    // A parent that has yet to start will start its children, in order.
    if (parent && !parent._binding && LAYERS.some((layer) => (sourceOf(this, layer) ?? this) !== this)) return;
    this._refresh(isNew && parent && props.variants ? parent._delaysOfArrival(this) : undefined);
  }

  private _bind(bound: BoundValues): void {
    if (this._isLive && isSame(bound, this._bound)) return;
    if (this._isLive) this._binding?.revert();
    else this._binding?._stop();
    this._bound = bound;
    this._binding = this._isLive ? new Binding([this._element!], bound) : undefined;
  }

  private _checkNames(): void {
    const knows = (node: ElementStates, name: string): boolean =>
      !!entryOf(node._props.variants, name) || [...node._children].some((child) => knows(child, name));
    resetWarnings();
    // With no variants of its own, its names may be for children that are yet to come.
    for (const state of this._props.variants ? LAYERS.slice(1).map((layer) => this._props[layer]) : []) {
      if (isNames(state)) for (const name of [state].flat()) if (!knows(this, name)) warn('variant', name);
    }
  }

  private _listen(): void {
    const { viewport } = this._props;
    for (const layer of Object.keys(GESTURES) as (keyof typeof GESTURES)[]) {
      const isWanted = !!this._props[layer];
      if (!isWanted || (layer === 'whileInView' && !isSame(viewport, this._viewport))) {
        this._gestures.get(layer)?.();
        this._gestures.delete(layer);
        if (!isWanted || !viewport?.once) this._active.delete(layer);
      }
      if (!isWanted || this._gestures.has(layer)) continue;
      const onStart = (): (() => void) => {
        this._active.add(layer);
        this._refresh();
        return () => this._active.delete(layer) && this._refresh();
      };
      this._gestures.set(layer, GESTURES[layer](this._element, onStart, viewport));
    }
    this._viewport = viewport;
  }

  private _isActive(layer: Layer): boolean {
    if (layer === 'exit') return this._isLeaving;
    return !(layer in GESTURES) || !!sourceOf(this, layer)?._active.has(layer);
  }

  /** The options of a layer; with `left`, those of the way back to it from that one. */
  private _optionsOf(layer?: Layer, left?: Layer): StateTransition {
    const { delay, loop, alternate, ...shared } = this._props.transition ?? {};
    // A delay or a loop is meant for the entrance, and would make a gesture late or an exit endless.
    const entrance = layer === 'animate' || layer === 'whileInView' ? { delay, loop, alternate } : {};
    const own = { ...entrance, ...(layer && parametersIn(this, layer)) };
    if (!left) return { ...defaultDuration(), ...shared, ...own };
    const { duration, ease } = parametersIn(this, left);
    const way = { ...(duration != null && { duration }), ...(ease != null && { ease }) };
    return { ...defaultDuration(), ...shared, ...(own.loop ? own : way), delay: 0 };
  }

  private _delaysOf(index: number, count: number, before?: Delays): Delays {
    return (layer) => {
      const { staggerChildren, delayChildren } = this._optionsOf(layer);
      const step = numberOr('staggerChildren', staggerChildren, 0);
      const turn = step < 0 ? index - count + 1 : index;
      return (before?.(layer) ?? 0) + numberOr('delayChildren', delayChildren, 0, 0) + turn * step;
    };
  }

  /** Children that come later, as when data has loaded, are staggered among themselves. */
  private _delaysOfArrival(child: ElementStates): Delays {
    const arrivals = this._arrivals;
    if (!arrivals.size) queueMicrotask(() => arrivals.clear());
    // Strict Mode has a child arrive twice.
    const index = arrivals.get(child) ?? arrivals.size;
    arrivals.set(child, index);
    return this._delaysOf(index, index + 1);
  }

  /** Animates it and its descendants to what their active states ask. */
  _refresh(delays?: Delays): void {
    if (!this._isLive) return;
    const layers: ActiveLayers = new Map(
      LAYERS.filter((layer) => this._isActive(layer)).map((layer) => [layer, parametersIn(this, layer)]),
    );
    const runs = this._goals!._aim(layers, (layer, left) => {
      const options = this._optionsOf(layer, left);
      const wait = layer && !left && sourceOf(this, layer) !== this && delays?.(layer);
      return wait ? { ...options, delay: wait + (+options.delay! || 0) } : options;
    });
    this._exits = this._isLeaving ? [...this._exits, ...(runs.get('exit') ?? [])] : [];
    const [arrival] = runs.get('animate') ?? [];
    void arrival?.ended.then(() => arrival.completed && attempt(() => this._props.onAnimationComplete?.()));
    const children = inDocumentOrder(this._children);
    const count = children.filter((child) => child._props.variants).length;
    let turn = 0;
    for (const child of children) child._refresh(this._delaysOf(child._props.variants ? turn++ : turn, count, delays));
  }

  /** Every property that one of its states or bound values may write. */
  _properties(): string[] {
    const { variants } = this._props;
    const all = [
      ...LAYERS.map((layer) => parametersIn(this, layer)),
      ...Object.values(variants ?? {}).map((each) => parametersOf(each)),
    ];
    return [...all.flatMap((parameters) => Object.keys(goalsOf(parameters))), ...Object.keys(this._bound)];
  }
}
