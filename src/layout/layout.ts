import { attempt, report, resetWarnings, warn } from '../base/report.js';
import { context } from '../base/settings.js';
import { camelCase } from '../targets/computed.js';
import { requireElement } from '../targets/elements.js';
import { isTransformPart } from '../targets/properties.js';
import { isForbidden } from '../base/options.js';
import type { DOMTarget, DOMTargetSelector } from '../targets/types.js';
import type { Timeline } from '../timeline/timeline.js';
import { LayoutSnapshot } from './snapshot.js';
import { holders, type LayoutTimeline } from './timeline.js';
import { defaultTimings } from './timing.js';
import { createTransition, fillTransition } from './transition.js';
import { namesIn } from './tweens.js';
import type { AutoLayoutParams, LayoutAnimationParams, LayoutChildrenParam, LayoutStateParams } from './types.js';

const USUAL_PROPERTIES = [
  'opacity',
  'fontSize',
  'color',
  'backgroundColor',
  'borderRadius',
  'border',
  'filter',
  'clipPath',
];

/** What is measured rather than read from styles. */
const BOX = /^(width|height|left|top|translate|transform)$/;

let lastId = 0;

/** Later parameters over earlier ones. A parameter that is `undefined` counts as left out. */
const merge = <Merged extends object>(...sources: (Merged | undefined)[]): Merged =>
  Object.fromEntries(
    sources
      .flatMap((source) => Object.entries(source ?? {}))
      .filter(([name, value]) => value != null && !isForbidden(name)),
  ) as Merged;

/** Animates the elements in a container from one layout to the next. */
export class AutoLayout {
  /** Its parameters, with the default timings filled in. */
  params: AutoLayoutParams;
  /** The container. */
  root: DOMTarget;
  /** The `id` parameter, or a number of its own. */
  id: number | string;
  /** The elements that glide. */
  children: LayoutChildrenParam;
  /** How elements that swap look halfway. */
  swapAtParams: LayoutStateParams;
  /** How elements that appear start. */
  enterFromParams: LayoutStateParams;
  /** How elements that are hidden end. */
  leaveToParams: LayoutStateParams;
  /** The CSS properties it animates, besides position, size and `transform`. */
  properties = new Set<string>();
  /** The CSS properties it reads from each element. */
  recordedProperties = new Set(['translate']);
  /** The state that the next transition starts from, or the latest started from. */
  oldState = new LayoutSnapshot(this);
  /** The state that the latest transition leads to. */
  newState = new LayoutSnapshot(this);
  /** The latest transition; `null` before the first. */
  timeline: Timeline = null!;
  /** Present for Anime.js programs; kit animates transforms on the timeline. */
  transformAnimation = null;
  /** Whether the latest transition leads to or from an element outside the root. */
  absoluteCoords = false;
  /** The elements that glide in the latest transition. */
  animating: DOMTarget[] = [];
  /** The elements that change state halfway through it. */
  swapping: DOMTarget[] = [];
  /** The elements that appear in it. */
  entering: DOMTarget[] = [];
  /** The elements that disappear in it. */
  leaving: DOMTarget[] = [];
  /** The same elements as `leaving`. */
  pendingRemoval = new WeakSet<DOMTarget>();
  /** The elements whose CSS transitions it switched off, and their inline `transition`. */
  transitionMuteStore = new Map<DOMTarget, string | null>();

  constructor(root: DOMTargetSelector, params?: AutoLayoutParams) {
    resetWarnings();
    this.params = params = merge<AutoLayoutParams>(defaultTimings(), params);
    this.root = requireElement('root', root)!;
    this.id = params.id ?? lastId++;
    this.children = params.children ?? '*';
    this.swapAtParams = params.swapAt ?? { opacity: 0, ease: 'inOut(1.75)' };
    this.enterFromParams = params.enterFrom ?? { opacity: 0 };
    this.leaveToParams = params.leaveTo ?? { opacity: 0 };
    this._watch([USUAL_PROPERTIES, params.properties ?? []].flat());
    this._watch([this.swapAtParams, this.enterFromParams, this.leaveToParams].flatMap(namesIn));
    this.oldState.record();
    context._scope?.register(this);
  }

  private _watch(names: string[]): void {
    for (const given of names) {
      const name = camelCase(`${given}`);
      if (BOX.test(name) || isTransformPart(name) || isForbidden(name)) continue;
      this.properties.add(name);
      this.recordedProperties.add(name);
    }
  }

  /** The transitions that are moving its elements, which may be another layout's. */
  private _holders(): LayoutTimeline[] {
    return [...this.oldState._byElement.keys()].flatMap((element) => holders.get(element) ?? []);
  }

  private _interrupt(muted: boolean): void {
    for (const each of new Set([this.timeline as LayoutTimeline | null, ...this._holders()]))
      each?._supersede('replaced', muted);
  }

  /** Makes sure that nothing is held, without callbacks, since one could start yet another transition. */
  private _settle(): void {
    if (this._holders().length) this.oldState.record();
    this._interrupt(true);
  }

  /** Notes where everything is on screen, even in mid-flight, and ends any transition. Call it before changing the page. */
  record(): this {
    resetWarnings();
    this.oldState.record();
    this._interrupt(false);
    this._settle();
    return this;
  }

  /** Animates from the recorded state to the page as it is now. Parameters apply over the layout's own. */
  animate(params?: LayoutAnimationParams): Timeline {
    resetWarnings();
    this._settle();
    const timeline = createTransition(this.root, merge<LayoutAnimationParams>(this.params, params));
    this._fill(timeline, params);
    return (this.timeline = timeline);
  }

  private _fill(timeline: LayoutTimeline, params?: LayoutAnimationParams): void {
    const states = {
      animating: {},
      swapping: merge(this.swapAtParams, params?.swapAt),
      entering: merge(this.enterFromParams, params?.enterFrom),
      leaving: merge(this.leaveToParams, params?.leaveTo),
    };
    this._watch(Object.values(states).flatMap(namesIn));
    this._clearLists();
    fillTransition(timeline, this, merge<LayoutAnimationParams>(this.params, params), states);
  }

  /**
   * Records, lets the callback change the page, and animates. If the callback returns a promise, the timeline stays
   * empty until that settles.
   */
  update(callback: (layout: this) => unknown, params?: LayoutAnimationParams): Timeline {
    this.record();
    const change = typeof callback === 'function' ? attempt(callback, this) : warn('callback', callback);
    // Not any `then`, since an animation that the callback happens to return has one.
    return change instanceof Promise ? this._animateAfter(change, params) : this.animate(params);
  }

  private _animateAfter(change: Promise<unknown>, params?: LayoutAnimationParams): Timeline {
    const parameters = merge<LayoutAnimationParams>(this.params, params);
    const timeline = createTransition(this.root, parameters);
    const plays = !timeline.paused;
    timeline._wait();
    void change.catch(report).then(() => {
      if (timeline._superseded || timeline._cancelled) return;
      resetWarnings();
      // Another layout may have taken hold of the elements meanwhile.
      for (const holder of this._holders()) holder._supersede('replaced', true);
      this._fill(timeline, params);
      if (plays) timeline.restart();
    });
    return (this.timeline = timeline);
  }

  /** Ends any transition, and takes away everything it added to the page. Changes made to the page stay. */
  revert(): this {
    (this.timeline as LayoutTimeline | null)?._supersede('reverted', true);
    this.timeline = null!;
    for (const state of [this.oldState, this.newState]) {
      state.forEachNode(({ id, $el }) => /^node-\d+$/.test(id) && delete $el.dataset.layoutId);
      state.revert();
    }
    this.transitionMuteStore.clear();
    this._clearLists();
    return this;
  }

  private _clearLists(): void {
    this.animating.length = this.swapping.length = this.entering.length = this.leaving.length = 0;
  }
}

/**
 * Makes a layout, which animates changes that CSS cannot: order, parent, `display`, flex and grid.
 * @example createLayout('ul').update(({ root }) => root.append(root.firstElementChild));
 */
export const createLayout = (root: DOMTargetSelector, params?: AutoLayoutParams): AutoLayout =>
  new AutoLayout(root, params);
