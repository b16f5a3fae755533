import { checkMode, isMotionReduced, type ReducedMotion } from '../base/reduced-motion.js';
import { globals, identity, INSTANT, noop } from '../base/settings.js';
import type { CurveEase } from '../eases/curves.js';
import { parseEase } from '../eases/parse.js';
import type { Spring } from '../eases/spring.js';
import { clock } from '../engine/clock.js';
import { flush } from '../targets/flush.js';
import { requireTargets } from '../targets/resolve.js';
import type { Target, TargetOf, TargetsParam } from '../targets/types.js';
import type { Timeline } from '../timeline/timeline.js';
import { isMirrored } from '../timer/time-map.js';
import { Timer } from '../timer/timer.js';
import type { Callback, TimerParams } from '../timer/types.js';
import { finalTime } from './additive.js';
import { Builder } from './builder.js';
import { drawTracks } from './draw.js';
import { drawIfPostponed, postponeFirstDraw } from './first-draw.js';
import { claimRows, leaveStacks, rowsOn } from './free.js';
import { type Move, planMoves, unpackMoves } from './moves.js';
import type { Claim } from './owners.js';
import { planTracks } from './plan.js';
import { retime } from './segment.js';
import { drawSolo, glide } from './solo.js';
import type { Entry } from './stack.js';
import { notifyTargets } from './target-complete.js';
import type { Row, Track } from './track.js';
import type { AnimationOptions, AnimationParams } from './types.js';

/** A timer that moves properties of targets. */
export class Animation extends Timer {
  /** The elements and objects it animates. */
  targets: Target[];
  /** Called after values were written in a frame. */
  onRender: Callback<this>;
  /** Called once for each target, when its last tween ends. */
  onTargetComplete: AnimationOptions['onTargetComplete'];

  /** What it writes, until its tracks are asked for. */
  _moves: Move | undefined = undefined;
  _madeTracks: Track[] | undefined = undefined;
  /** Present while it qualifies for `drawSolo`. */
  _solo: CurveEase | undefined = undefined;
  /** The list that function values see, and where this animation's targets start in it. */
  _allTargets: Target[];
  _firstIndex: number;
  /** The local time last drawn: `NaN` if none was, and minus infinity for "before the start". */
  _shownTime: number;
  /** Whether it shows its start values before it starts. A timeline's children do only after `init()`. */
  _fills: boolean;
  _hid: boolean;
  _reduced = false;
  _hasFrom = false;
  /** Whether it is new, and its targets already hold its start values. */
  _inPlace = true;
  /** Whether it picks up the motion of the tween it replaced. */
  _continues = false;
  /** How many rows still write. A child's are counted by its timeline. */
  _liveRows = 0;
  /** Whether another animation has taken some of its properties. */
  _evicted = false;
  /** Whether it has left a property to another animation until it begins. */
  _yielded = false;
  /** The timeline it is synced to. */
  _host: Timeline | undefined = undefined;
  /** Present while it owns its properties. */
  _ownership: Claim | undefined = undefined;
  /** The row of each target; made when first needed. */
  _rowOf: Map<Target, number> | undefined = undefined;
  /** Its springs that have an `onComplete`, and how far through its tweens each is due. */
  _cues: Map<Spring, number> | undefined = undefined;
  /** Its rows that are composed with other tweens. */
  _entries: Set<Entry> | undefined = undefined;
  _reducedMotion: ReducedMotion | undefined;

  constructor(
    targets: TargetsParam,
    parameters: AnimationParams = {},
    parent: Timeline | null = null,
    parentPosition = 0,
    _fastSet = false,
    index = 0,
    allTargets?: Target[],
  ) {
    super(parameters as TimerParams, parent, parentPosition);
    const base = parent?.defaults ?? globals.defaults;
    const playbackEase = parameters.playbackEase ?? base.playbackEase;
    this.targets = requireTargets(targets);
    this.onRender = (parameters.onRender || base.onRender) as Callback<unknown>;
    this.onTargetComplete = parameters.onTargetComplete ?? base.onTargetComplete;
    this._allTargets = allTargets ?? this.targets;
    this._firstIndex = index;
    this._time = this._shownTime = parent ? -Infinity : NaN;
    this._fills = !parent;
    this._hid = !!parent;
    this._reducedMotion = checkMode(parameters.reducedMotion ?? base.reducedMotion);
    if (playbackEase) this._ease = parseEase(playbackEase);
    const options = {
      duration: parameters.duration ?? base.duration,
      delay: parameters.delay ?? base.delay,
      endDelay: parameters.endDelay ?? base.endDelay,
      ease: parameters.ease ?? (playbackEase ? identity : base.ease),
      modifier: parameters.modifier ?? base.modifier,
      composition: parameters.composition ?? base.composition,
    };
    if (!planMoves(this, parameters, options)) planTracks(this, parameters, options);
    if (!parent) this._time = -this._delay;
    if (this._reversed) this._localTime = this.iterationDuration;
  }

  get _tracks(): Track[] {
    return (this._madeTracks ??= unpackMoves(this));
  }

  override _measure(): void {}

  /** The outermost timeline it is part of, or itself. */
  _root(): Animation | Timeline {
    return (this.parent ?? this._host)?._root() ?? this;
  }

  /** The local time that a track shows. Under reduced motion, movement is over as soon as it starts. */
  _timeFor(track: Track): number {
    return this._reduced && !track._isFade() ? finalTime(track) : this._localTime;
  }

  /** Writes its values. Returns whether it had any to write. */
  _draw(forced: boolean): boolean {
    const hides = !this._fills && (this._time < 0 || !(this._iteration || this._reversed));
    const reduced = this._time > 0 && isMotionReduced(this._reducedMotion);
    const changed = hides !== this._hid || reduced || this._reduced;
    this._hid = hides;
    this._reduced = reduced;
    if (this._entries) for (const entry of this._entries) entry._stack._touch(entry);
    const moved =
      this._time > 0 ? this._localTime !== this._shownTime : this._time < 0 && hides && this._shownTime >= 0;
    if (this._solo && (moved || forced) && !reduced)
      return drawSolo(this, forced || this._shownTime !== this._shownTime);
    const waiting = this._time <= 0 && this._fills && this._shownTime === this._localTime && !forced && !changed;
    return !waiting && drawTracks(this, forced || changed, hides);
  }

  override _render(muted: boolean, forced: boolean): void {
    if (forced || !this._solo || !glide(this)) super._render(muted, forced);
  }

  override _begin(muted: boolean): boolean {
    const root = this._root();
    if (root._yielded) root._retake(this);
    return super._begin(muted);
  }

  override _update(notify: boolean, muted: boolean, forced: boolean, lastIteration: number): void {
    if (lastIteration !== this._iteration && !muted && this.began && this.onLoop !== noop && !this._loop(lastIteration))
      return;
    if (notify && !this._emit(this.onBeforeUpdate)) return;
    const drawn = this._draw(forced);
    if (drawn && this.parent) this.parent._drawn = true;
    if (!notify || (drawn && !this._emit(this.onRender))) return;
    if (!this._emit(this.onUpdate)) return;
    this._cues?.forEach((time, spring) => spring._follow(this, time));
    if (this.onTargetComplete) notifyTargets(this);
  }

  /** Writes the last values of the iteration being left, so that `onLoop` sees them. */
  private _loop(lastIteration: number): boolean {
    const local = this._localTime;
    this._localTime = this._iteration > lastIteration !== isMirrored(this, lastIteration) ? this.iterationDuration : 0;
    this._draw(false);
    flush();
    this._localTime = local;
    return this._emit(this.onLoop);
  }

  _rowsOn(target: Target, property: string): Row[] {
    return rowsOn(this, target, property);
  }

  override _claim(again?: boolean): void {
    if (this.parent || this._host || (this._ownership && !(again && this._evicted))) return;
    this._evicted = false;
    claimRows(this, (this._ownership ??= { _owner: this }));
  }

  /** Takes the properties that it left to others while it was waiting. */
  _retake(_animation: Animation): void {
    this._yielded = false;
    // They have written over what it showed.
    this._shownTime = NaN;
    if (this._ownership) claimRows(this, this._ownership);
  }

  override _release(): void {
    if (!this._ownership) return;
    this._ownership = this._ownership._owner = undefined;
    if (this._entries) leaveStacks(this);
  }

  override init(softReset?: boolean): this {
    const fresh = this._shownTime !== this._shownTime;
    const unchanged = this._inPlace && !this._hasFrom && this._delay >= 0 && !this._reversed;
    this._inPlace = false;
    super.init(softReset || (fresh && this.duration > INSTANT && (unchanged || postponeFirstDraw(this))));
    if (fresh && unchanged && this.duration > INSTANT) this._shownTime = 0;
    if (fresh && this._delay) this.backwards = !this._reversed;
    // Its start values are those of the last frame, so that is when it starts.
    if (fresh && this._continues) this._anchorClock = clock._time;
    if (fresh && this._hasFrom && !this._autoplay) this._emit(this.onRender);
    return this;
  }

  override _scale(factor: number): void {
    // Its local time is out of date from here until the next frame.
    drawIfPostponed(this);
    retime(this._tracks, factor, 0);
    super._scale(factor);
    this._shownTime *= factor;
  }

  /** Works out its function values and variables again. Tweens without a given start value start from where things are now. */
  refresh(): this {
    const tracks = this._tracks.filter((track) => track._dynamic);
    new Builder(this)._build(tracks);
    if (tracks.length && this._shownTime > -Infinity) this._shownTime = NaN;
    return this;
  }

  override _undo(): void {
    const touched = this._shownTime > -Infinity || this._fills;
    super._undo();
    this._shownTime = this.parent ? -Infinity : NaN;
    if (this.parent) this._time = -Infinity;
    if (touched) for (const track of [...this._tracks].reverse()) track._restoreAll();
    if (!this.parent) flush();
  }
}

/** Animates properties of elements or objects. */
export function animate<Targets extends TargetsParam>(
  targets: Targets,
  parameters: AnimationParams<TargetOf<Targets>>,
): Animation {
  return new Animation(targets, (parameters ?? {}) as AnimationParams).init();
}
