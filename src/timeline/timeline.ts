import { Animation, type AnimationParent } from '../animation/animation.js';
import { postponeFirstDraw } from '../animation/first-draw.js';
import type { AnimationParams, AnimationParamsFor, DefaultsParams } from '../animation/types.js';
import { hints } from '../base/hints.js';
import { PLAIN } from '../base/options.js';
import { resetWarnings, warn } from '../base/report.js';
import { BEFORE_START, globals, identity } from '../base/settings.js';
import { type Claim, TimelineStacks } from '../composition/index.js';
import { parseEase } from '../eases/parse.js';
import { unschedule } from '../engine/loop.js';
import { isElement, requireTargets, resolveTargets } from '../targets/resolve.js';
import type { Target, TargetOf, TargetsParam } from '../targets/types.js';
import type { Scale } from '../timer/time-map.js';
import { Timer } from '../timer/timer.js';
import type { Callback, Outcome, TimerParams } from '../timer/types.js';
import { removeTargets } from '../tracks/remove.js';
import { flush } from '../targets/flush.js';
import { ChildIndex, endOf } from './child-index.js';
import { followTimeline } from './passes.js';
import { timeOf, timesOf } from './position.js';
import { sweep } from './sweep.js';
import { Sync } from './sync.js';
import type {
  Syncable,
  TimelineAnimationPosition,
  TimelineCallParams,
  TimelineMarkerParams,
  TimelineParams,
  TimelinePosition,
  TimelineSyncParams,
} from './types.js';

/** How deep timelines can be synced into one another. */
const MAX_NESTING = 64;

/** The timeline that a timer is synced to. */
const outerOf = (timer: Timer): Timeline | null | undefined => timer._host?.parent;

/** Timers, animations and other timelines, placed in time and played as one. */
export class Timeline extends Timer implements AnimationParent {
  /** Times by name. */
  labels: Record<string, number> = {};
  /** Default parameters of its children. */
  defaults: DefaultsParams;
  /** The `composition` parameter. */
  composition: boolean;
  /** Called after values were written in a frame. */
  onRender: Callback<this>;

  /** Its children in the order they were added, and by time. */
  _children: Timer[] = [];
  _index = new ChildIndex();
  _drawn = false;
  _repeating = false;
  _stacks: TimelineStacks = new TimelineStacks(this);
  _claimed: Claim | undefined = undefined;
  /** The `fill` parameter. */
  private _fillsAtOnce: boolean;
  /** Whether the last sweep of its children ran to its end. */
  private _swept = true;
  /** The latest child that drives each synced player. */
  _syncs: Map<Syncable, Sync> | undefined = undefined;

  constructor(parameters: TimelineParams = {}) {
    super(parameters as TimerParams);
    const base = globals.defaults;
    const ease = parameters.playbackEase ?? base.playbackEase;
    this.duration = this.iterationDuration = 0;
    this.defaults = { ...base, keepTransform: parameters.keepTransform ?? base.keepTransform, ...parameters.defaults };
    if (parameters.reducedMotion) this.defaults.reducedMotion ??= parameters.reducedMotion;
    this.composition = parameters.composition ?? true;
    this.onRender = (parameters.onRender || base.onRender) as Callback<unknown>;
    this._fillsAtOnce = (parameters.fill ?? this.defaults.fill) === true;
    if (ease) this._ease = parseEase(ease);
  }

  /** Adds an animation. A function as the position, such as `stagger()`, makes a child for each target. */
  add<Targets extends TargetsParam>(
    targets: Targets,
    parameters: AnimationParamsFor<TargetOf<Targets>>,
    position?: TimelineAnimationPosition,
  ): this;
  /** Adds a timer; given a string, a label; given a function, a call. */
  add(parameters: TimerParams | string | Callback<Timeline>, position?: TimelinePosition): this;
  add(first: unknown, second?: unknown, position?: TimelineAnimationPosition): this {
    if (typeof second !== 'object' || !second) return this._addTimer(first, second as TimelinePosition);
    const parameters = second as AnimationParams;
    this._open();
    if (typeof position !== 'function')
      this._addAnimation(new Animation(first as TargetsParam, parameters, this, timeOf(this, position)));
    else {
      const targets = requireTargets(first as TargetsParam);
      // With nothing to add, the timeline must still be able to complete.
      this._resize(this.iterationDuration);
      timesOf(this, position, targets).forEach((time, index) => {
        const own = parameters.id == null ? parameters : { ...parameters, id: `${parameters.id}-${index}` };
        this._addAnimation(new Animation(targets[index], own, this, time, false, index, targets));
      });
    }
    return this._close();
  }

  /** Sets values at a position. Going back past it undoes them. */
  set<Targets extends TargetsParam>(
    targets: Targets,
    parameters: AnimationParamsFor<TargetOf<Targets>>,
    position?: TimelineAnimationPosition,
  ): this {
    return this.add(
      targets,
      { ...parameters, duration: 0, loop: 0, reversed: false, ease: identity, composition: 'replace' },
      position,
    );
  }

  /** Calls a function whenever the playhead crosses a position, in either direction. */
  call(call: Callback<Timeline> | TimelineCallParams, position?: TimelinePosition): this {
    const { callback, id, muted } =
      typeof call === 'object' && call ? call : { callback: call, id: undefined, muted: undefined };
    return this.add({ ...PLAIN, id, muted, playbackRate: 1, duration: 0, onComplete: () => callback(this) }, position);
  }

  /** Names a position. */
  label(name: string, position?: TimelinePosition): this {
    resetWarnings();
    this.labels[name] = timeOf(this, position);
    return this;
  }

  /**
   * Places animations, timelines or native animations that were made elsewhere, and drives them. Without a position,
   * those of a list follow one another.
   * @throws RangeError if timelines would nest more than 64 deep, or inside themselves.
   */
  sync(synced?: Syncable | readonly Syncable[] | TimelineSyncParams, position?: TimelineAnimationPosition): this {
    const hasOptions = !(synced as Syncable)?.pause && (synced as TimelineSyncParams)?.target;
    const players = [hasOptions || synced].flat() as Syncable[];
    const times = typeof position === 'function' ? timesOf(this, position, players) : undefined;
    players.forEach((player, index) =>
      this._addSync(
        player,
        times?.[index] ?? (position as TimelinePosition),
        hasOptions ? (synced as TimelineSyncParams) : {},
      ),
    );
    return this;
  }

  /** Stops animating these targets, or one property of them. Children left with nothing to do are dropped. */
  remove(targets: TargetsParam, propertyName?: string): this {
    const removed = new Set(resolveTargets(targets));
    const kept = this._children.filter((child) =>
      child instanceof Sync
        ? !removed.has(child._synced)
        : !(child instanceof Animation && removeTargets(child, removed, propertyName)),
    );
    if (kept.length === this._children.length) return this;
    this._children = kept;
    this._reindex(this._index._cursor);
    if (!kept.length) return this.cancel();
    if (this.iterationCount === 1) this.iterationDuration = this._lastEnd(0);
    return this;
  }

  /** Calls the function values of its animations again. A tween that starts where one of those ends follows it. */
  refresh(): this {
    for (const child of this._children) if (child instanceof Animation) child.refresh();
    // Start values may now differ from what the targets held at first, so those are what rewinding shows.
    this._fill(false);
    return this;
  }

  /** The time that a position stands for. */
  _timeOf(position?: TimelinePosition): number {
    return timeOf(this, position);
  }

  // Adding children.

  private _addTimer(given: unknown, position: TimelinePosition): this {
    if (typeof given === 'string') return this.label(given, position);
    if (typeof given === 'function') return this.call(given as Callback<Timeline>, position);
    // Targets without parameters would pass for the options of an endless timer.
    if (given && (isElement(given) || (given as Target[]).length >= 0)) return this._refuse('parameters', position);
    this._open();
    this._append(new Timer((given ?? {}) as TimerParams, this, timeOf(this, position)));
    return this._close();
  }

  private _addAnimation(child: Animation): void {
    this._append(child);
    this._compose(child);
    if (this._fillsAtOnce && !this.muted) {
      child._fill(false);
      child._invalidate();
      if (!postponeFirstDraw(child)) child._draw(false);
    }
    child._announceStartValues();
  }

  private _addSync(synced: Syncable, position: TimelinePosition, options: TimelineMarkerParams): this {
    if (typeof synced?.pause !== 'function') return this._refuse('sync target', synced);
    if (synced instanceof Timeline) this._checkNesting(synced);
    this._open();
    const child = new Sync(synced, this, timeOf(this, position), options);
    child._earlier = (this._syncs ??= new Map()).get(synced);
    this._syncs.set(synced, child);
    synced.pause();
    if (synced instanceof Timer) unschedule(synced);
    // kit's wrapper of native animations would release them when they finish.
    else if ('seek' in synced) Object.assign(synced, { persist: true });
    const isFirst = synced instanceof Timer && !child._earlier;
    if (isFirst) {
      synced._release();
      synced._host = child;
      this._compose(child);
    }
    this._append(child);
    if (isFirst) synced.seek(-1, true);
    if (this._fillsAtOnce && synced instanceof Timeline) synced._fill(true);
    return this._close();
  }

  private _refuse(parameter: string, value: unknown): this {
    resetWarnings();
    warn(parameter, value);
    return this;
  }

  private _checkNesting(synced: Timeline): void {
    const depthOf = (timeline: Timeline): number =>
      timeline._inner().reduce((depth, inner) => Math.max(depth, depthOf(inner) + 1), timeline === this ? Infinity : 1);
    const heightOf = (timeline?: Timeline | null): number => (timeline ? heightOf(outerOf(timeline)) + 1 : 0);
    if (depthOf(synced) + heightOf(this) > MAX_NESTING)
      throw new RangeError(`kit: timelines nest at most ${MAX_NESTING} deep, and not inside themselves`);
  }

  /** The timelines that are synced into it. */
  private _inner(): Timeline[] {
    return [...(this._syncs?.keys() ?? [])].filter((synced) => synced instanceof Timeline);
  }

  /** Composes a child's tweens with those of this timeline and of all it is synced to. */
  private _compose(child: unknown): void {
    if (child instanceof Animation) {
      this._stacks._add(child);
      outerOf(this)?._compose(child);
    } else if (child instanceof Sync) {
      if (!child._earlier && !child.muted) this._compose(child._synced);
    } else if (child instanceof Timeline && !child.muted) {
      for (const each of child._children) this._compose(each);
    }
  }

  /** Takes the children back to before the start, so that new ones see the values they will start from. */
  private _open(): void {
    resetWarnings();
    this._claim(true);
    if (this._index._cursor === BEFORE_START && !this._repeating) return;
    this._renders++;
    this._sweep(BEFORE_START, true);
    this._setRepeating(false);
    flush();
  }

  private _append(child: Timer): void {
    const end = endOf(child);
    child._time = BEFORE_START;
    this._children.push(child);
    this._index._add(child);
    this._resize(end > this.iterationDuration ? end : this.iterationDuration);
  }

  /** As in Anime.js, adding a child starts the timeline over. */
  private _close(): this {
    flush();
    if (!this._host) this.init(true).backwards = !this._reversed;
    return this;
  }

  // Playing them.

  /** Moves the children to a time. Returns `false` if a callback moved the timeline meanwhile. */
  _sweep(time: number, silent: boolean): boolean {
    const { backwards, _swept: swept } = this;
    if (time !== this._index._cursor) this.backwards = time < this._index._cursor;
    this._swept = false;
    if (!sweep(this, this._index._move(time, swept), silent)) return false;
    this.backwards = backwards;
    return (this._swept = true);
  }

  /** Makes its animations, and those of synced timelines, show their start values before they start. */
  _fill(draw: boolean): void {
    if (this.muted) return;
    for (const child of this._children) {
      if (child instanceof Animation) child._fill(draw);
      else if (child instanceof Sync && child._synced instanceof Timeline) child._synced._fill(draw);
    }
  }

  /** From the second pass of a loop on, its own or an outer one, children show their start values before they start. */
  private _setRepeating(repeating: boolean): void {
    if (repeating === this._repeating) return;
    this._repeating = repeating;
    for (const child of this._children) if (child instanceof Animation) child._draw(false);
    for (const inner of this._inner()) inner._setRepeating(repeating || inner._currentIteration > 0);
  }

  override _update(notifies: boolean, silent: boolean, _forced: boolean, lastIteration: number): void {
    if (this.muted || (notifies && !(this._emit(this.onBeforeUpdate) && this._emit(this.onUpdate)))) return;
    if (!followTimeline(this, silent, lastIteration)) return;
    this._setRepeating(this._currentIteration > 0 || !!outerOf(this)?._repeating);
    if (notifies && this._drawn) this._emit(this.onRender);
  }

  override _tick(): void {
    // An empty timeline has no end to reach yet.
    if (this.duration) super._tick();
    else this.paused = true;
  }

  override _endsAtOnce(): boolean {
    return false;
  }

  override _rewind(soft?: boolean): void {
    if (!soft && !this.muted) {
      this._sweep(BEFORE_START, true);
      this._fill(true);
    }
    super._rewind(soft);
  }

  override _undo(): void {
    super._undo();
    this._repeating = false;
    // Latest first, so that each property ends up with what it held before the first.
    for (const child of [...this._children].reverse()) {
      child._undo();
      child.began = child.completed = false;
    }
    this._reindex(BEFORE_START);
    flush();
  }

  override _scale(scale: Scale): void {
    super._scale(scale);
    for (const name in this.labels) this.labels[name] = scale(this.labels[name]);
    for (const child of this._children) child._scale(scale);
    this._stacks._scale(scale);
    // The children still show what they did, which is now at another time.
    this._reindex(scale(this._index._cursor));
    this._resize(this._lastEnd(this.iterationDuration));
  }

  private _lastEnd(least: number): number {
    return this._children.reduce((end, child) => Math.max(end, endOf(child)), least);
  }

  /** Builds the index again after children were moved or removed. They catch up at the next render. */
  private _reindex(cursor: number): void {
    this._index = new ChildIndex();
    for (const child of this._children) this._index._add(child);
    this._index._move(cursor, true);
  }

  override _stop(outcome: Outcome): this {
    this._syncs?.forEach((_, synced) => synced instanceof Timer && synced._stop(outcome));
    return super._stop(outcome);
  }

  override _claim(again?: boolean): void {
    this._stacks._claim(again);
  }

  override _release(): void {
    this._stacks._release();
  }

  override _hasWork(): boolean {
    return !!this._children.findLast((child) => child._hasWork());
  }
}

/**
 * Makes a timeline.
 * @example createTimeline({ fill: true }).add('h1', { opacity: [0, 1] }).add('.card', { y: [40, 0] }, '-=200');
 */
export function createTimeline(parameters?: TimelineParams): Timeline {
  hints._check?.(parameters);
  return new Timeline(parameters ?? {}).init();
}
