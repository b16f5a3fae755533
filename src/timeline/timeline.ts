import { Animation } from '../animation/animation.js';
import { removeRows } from '../animation/remove.js';
import type { AnimationParams } from '../animation/types.js';
import { attempt, resetWarnings, warn } from '../base/report.js';
import { identity } from '../base/settings.js';
import { unschedule } from '../engine/loop.js';
import { flush } from '../targets/flush.js';
import { isElement, requireTargets, resolveTargets } from '../targets/resolve.js';
import type { Target, TargetOf, TargetsParam } from '../targets/types.js';
import { Timer } from '../timer/timer.js';
import type { Callback, Outcome, TimerParams } from '../timer/types.js';
import { endOf, type Span, spanOf } from './child-index.js';
import { type Draft, draftOf } from './draft.js';
import { timeOf } from './position.js';
import { Sequence } from './sequence.js';
import { PLAIN, Sync } from './sync.js';
import type { Syncable, TimelineAnimationPosition, TimelineParams, TimelinePosition } from './types.js';

/** How deep timelines can be synced into one another. */
const MAX_NESTING = 64;

/** Timers, animations and other timelines, placed in time and played as one. */
export class Timeline extends Sequence {
  /** The latest child that drives each synced player. */
  private _syncs: Map<Syncable, Sync> | undefined = undefined;

  /** The time that a position stands for. */
  _timeOf(position?: TimelinePosition): number {
    return timeOf(this, position);
  }

  /** Adds an animation. A function as the position, such as `stagger()`, makes a child for each target. */
  add<Targets extends TargetsParam>(
    targets: Targets,
    parameters: AnimationParams<TargetOf<Targets>>,
    position?: TimelineAnimationPosition,
  ): this;
  /** Adds a timer; given a string, a label; given a function, a call. */
  add(parameters: TimerParams | string | Callback<Timeline>, position?: TimelinePosition): this;
  add(first: unknown, second?: unknown, position?: TimelineAnimationPosition): this {
    const hasParameters = typeof second === 'object' && !!second;
    if (!hasParameters && typeof first === 'string') return this.label(first, second as TimelinePosition);
    if (!hasParameters && typeof first === 'function')
      return this.call(first as Callback<Timeline>, second as TimelinePosition);
    // Targets without parameters would pass for the options of an endless timer.
    if (!hasParameters && first && (isElement(first) || (first as Target[]).length >= 0))
      return this._refuse('parameters', second);
    this._open();
    if (!hasParameters)
      this._adopt(new Timer((first ?? {}) as TimerParams, this, this._timeOf(second as TimelinePosition)));
    else if (typeof position !== 'function')
      this._addOne(first as TargetsParam, second as AnimationParams, this._timeOf(position));
    else this._addEach(requireTargets(first as TargetsParam), second as AnimationParams, position);
    return this._close();
  }

  private _refuse(parameter: string, value: unknown): this {
    resetWarnings();
    warn(parameter, value);
    return this;
  }

  private _addOne(
    targets: TargetsParam,
    parameters: AnimationParams,
    time: number,
    index?: number,
    all?: Target[],
  ): void {
    const draft = draftOf(this, targets, parameters, time);
    if (!draft) return this._adopt(new Animation(targets, parameters, this, time, false, index, all));
    this._append(draft, draft);
    this._lanes._addDraft(draft);
  }

  private _addEach(
    targets: Target[],
    parameters: AnimationParams,
    position: Exclude<TimelineAnimationPosition, TimelinePosition>,
  ): void {
    // With nothing to add, the timeline must still be able to complete.
    this._resize(this.iterationDuration);
    // All positions come first: they are relative to the timeline as it was before this call.
    const times = targets.map((target, index) => this._timeOf(attempt(position, target, index, targets, null, this)));
    targets.forEach((target, index) => {
      const own = parameters.id == null ? parameters : { ...parameters, id: `${parameters.id}-${index}` };
      this._addOne(target, own, times[index], index, targets);
    });
  }

  /** Sets values at a position. Going back past it undoes them. */
  set<Targets extends TargetsParam>(
    targets: Targets,
    parameters: AnimationParams<TargetOf<Targets>>,
    position?: TimelineAnimationPosition,
  ): this {
    return this.add(
      targets,
      { ...parameters, duration: 0, loop: 0, reversed: false, ease: identity, composition: 'replace' },
      position,
    );
  }

  /** Calls a function whenever the playhead crosses a position, in either direction. */
  call(callback: Callback<Timeline>, position?: TimelinePosition): this {
    return this.add({ ...PLAIN, duration: 0, onComplete: () => callback(this) }, position);
  }

  /** Names a position. */
  label(name: string, position?: TimelinePosition): this {
    resetWarnings();
    this.labels[name] = this._timeOf(position);
    return this;
  }

  /**
   * Places an animation, a timeline or a native animation that was made elsewhere, and drives it.
   * @throws RangeError if timelines would nest more than 64 deep, or inside themselves.
   */
  sync(synced?: Syncable, position?: TimelinePosition): this {
    if (typeof synced?.pause !== 'function') return this._refuse('sync target', synced);
    if (synced instanceof Timeline) this._checkNesting(synced);
    this._open();
    const child = new Sync(synced, this, this._timeOf(position));
    child._earlier = (this._syncs ??= new Map()).get(synced);
    this._syncs.set(synced, child);
    synced.pause();
    if (synced instanceof Timer) unschedule(synced);
    // kit's wrapper of native animations would release them when they finish.
    else if ('seek' in synced) Object.assign(synced, { persist: true });
    if ((synced instanceof Animation || synced instanceof Timeline) && !child._earlier) {
      synced._release();
      this._root()._liveRows += synced._liveRows - 1;
      synced._host = this;
      if (synced instanceof Timeline) synced._hostOffset = child._offset;
      this._register(synced, child._offset, true);
    }
    this._adopt(child);
    if (synced instanceof Timer && !child._earlier) synced.seek(-1, true);
    return this._close();
  }

  private _checkNesting(synced: Timeline): void {
    const depthOf = (timeline: Timeline): number => {
      let depth = timeline === this ? Infinity : 1;
      timeline._syncs?.forEach(
        (_, inner) => (depth = Math.max(depth, inner instanceof Timeline ? depthOf(inner) + 1 : 0)),
      );
      return depth;
    };
    const heightOf = (timeline?: Timeline): number => (timeline ? heightOf(timeline._host) + 1 : 0);
    if (depthOf(synced) + heightOf(this) > MAX_NESTING)
      throw new RangeError(`kit: timelines nest at most ${MAX_NESTING} deep, and not inside themselves`);
  }

  /** Enters a child's tweens in the lanes of this timeline and of all it is synced to. */
  private _register(child: unknown, zero: number, nested: boolean): void {
    if (child instanceof Animation) {
      this._lanes._add(child, zero, nested);
      this._host?._register(child, zero + this._hostOffset, true);
    } else if (child instanceof Sync) {
      if (!child._earlier) this._register(child._synced, zero, true);
    } else if (child instanceof Timeline) {
      for (const each of child._children) this._register(each, zero + each._offset + each._delay, true);
    }
  }

  /** Takes the children back to before the start, so that new ones see the values they will start from. */
  private _open(): void {
    resetWarnings();
    this._claim(true);
    if (this._index._cursor === -Infinity) return;
    this._renders++;
    this._sweep(-Infinity, true);
    flush();
  }

  private _append(member: Timer | Draft, span: Span): void {
    this._members.push(member);
    this._index._add(span);
    this._resize(Math.max(this.iterationDuration, span._end));
  }

  private _adopt(child: Timer): void {
    this._append(child, spanOf(child));
    child._time = -Infinity;
    if (!(child instanceof Animation)) this._root()._liveRows++;
    else {
      this._register(child, child._offset + child._delay, false);
      if (child._hasFrom) child._emit(child.onRender);
    }
  }

  /** As in Anime.js, adding a child starts the timeline over. */
  private _close(): this {
    flush();
    if (this._host) return this;
    this.init(true).backwards = !this._reversed;
    return this;
  }

  /** Stops animating these targets, or one property of them. Children left with nothing to do are dropped. */
  remove(targets: TargetsParam, propertyName?: string): this {
    const removed = new Set(resolveTargets(targets));
    const kept = this._children.filter((child) =>
      child instanceof Sync
        ? !removed.has(child._synced)
        : !(child instanceof Animation && removeRows(child, removed, propertyName)),
    );
    if (kept.length === this._children.length) return this;
    this._replaceChildren(kept);
    if (!kept.length) return this.cancel();
    if (this.iterationCount === 1) this.iterationDuration = kept.reduce((end, child) => Math.max(end, endOf(child)), 0);
    return this;
  }

  private _replaceChildren(children: Timer[]): void {
    const cursor = this._index._cursor;
    this._members = children;
    this._reindex();
    this._index._move(cursor, true);
  }

  override _stop(outcome: Outcome): this {
    this._syncs?.forEach((_, synced) => synced instanceof Timer && synced._stop(outcome));
    return super._stop(outcome);
  }

  override _scale(factor: number): void {
    const cursor = this._index._cursor;
    super._scale(factor);
    for (const name in this.labels) this.labels[name] *= factor;
    for (const child of this._children) child._scale(factor);
    // After the children, since drafts have no lanes until those are read.
    this._lanes._scale(factor);
    this._reindex();
    // The children still show what they did, which is now at another time.
    this._index._move(cursor * factor, true);
    this._resize(this._children.reduce((end, child) => Math.max(end, endOf(child)), this.iterationDuration));
  }

  /** Calls the function values of its animations again. */
  refresh(): this {
    for (const child of this._children) {
      if (child instanceof Animation) child.refresh();
    }
    // Start values may now differ from what the targets held at first, so those are what rewinding shows.
    this._fill(false);
    return this;
  }
}

/** Makes a timeline. */
export const createTimeline = (parameters?: TimelineParams): Timeline => new Timeline(parameters ?? {}).init();
