import { hints } from '../base/hints.js';
import { checkMode, isMotionReduced, type ReducedMotion } from '../base/reduced-motion.js';
import { BEFORE_START, FRACTIONAL, globals, INSTANT, noop } from '../base/settings.js';
import {
  type Claim,
  claimAtBegin,
  claimProperties,
  type Composable,
  type Layer,
  releaseProperties,
  type TimelineStacks,
  touchStacks,
  tracksOn,
} from '../composition/index.js';
import { parseEase } from '../eases/parse.js';
import type { Spring } from '../eases/spring.js';
import { clock } from '../engine/clock.js';
import { runDeferredReads } from '../targets/deferred-reads.js';
import { requireTargets } from '../targets/resolve.js';
import type { Target, TargetOf, TargetsParam } from '../targets/types.js';
import type { Parent } from '../timer/parent.js';
import { isMirrored, type Scale } from '../timer/time-map.js';
import { Timer } from '../timer/timer.js';
import type { Callback, TimerParams } from '../timer/types.js';
import { drawMany } from '../tracks/draw-many.js';
import { drawOne } from '../tracks/draw-one.js';
import { Silence, type Track, type TrackTarget } from '../tracks/track.js';
import { retime, shareTimes } from '../tracks/tween.js';
import type { Timeline } from '../types.js';
import { flush } from '../targets/flush.js';
import { drawIfPostponed, postponeFirstDraw } from './first-draw.js';
import { tracksOf } from './keyframes.js';
import { Opening, planTracks, replanTracks } from './plan.js';
import { notifyTargets } from './target-complete.js';
import type { AnimationOptions, AnimationParams, AnimationParamsFor } from './types.js';

/** All that an animation knows of the timeline it is a child of. */
export interface AnimationParent extends Parent {
  _stacks: TimelineStacks;
  /** Whether a child wrote anything in this frame. */
  _drawn: boolean;
  /** Whether it is past the first pass of a loop. */
  _repeating: boolean;
}

/** Whether `muted` is a property to animate, as on a video, rather than the option. */
const animatesMuted = ({ muted }: AnimationParams, [target]: Target[]): boolean =>
  typeof muted !== 'boolean' || (!!target && 'muted' in target);

/** A timer that moves properties of targets. */
export class Animation extends Timer implements Composable {
  /** The elements and objects it animates. */
  targets: Target[];
  /** Called after values were written in a frame. */
  onRender: Callback<this>;
  /** Called once for each target, when its last tween ends. */
  onTargetComplete: AnimationOptions['onTargetComplete'];

  declare _parent: AnimationParent | undefined;
  _tracks: Track[];
  /** The list that function values see, and where this animation's targets start in it. */
  _allTargets: Target[];
  _firstIndex: number;
  /** Its springs that have an `onComplete`, and how far through its tweens each is due. */
  _cues: Map<Spring, number> | undefined = undefined;
  private _opening: Opening;

  _shownTime = FRACTIONAL;
  _reduced = false;
  _reducedMotion: ReducedMotion | undefined;
  /** Whether the next draw writes everything, since the targets may not hold what was last drawn. */
  private _stale: boolean;
  /** Whether it always shows its start values before it starts. A timeline's child must be told to. */
  _fills: boolean;
  /** Whether the last draw left the targets that had not started as they were. */
  private _hid: boolean;

  _claimed: Claim | undefined = undefined;
  _layers: Layer[] | undefined = undefined;
  _overlaps = false;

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
    const base = parent ? parent.defaults : globals.defaults;
    const playbackEase = parameters.playbackEase ?? base.playbackEase;
    this.targets = requireTargets(targets);
    hints._check?.(parameters, this.targets, parent);
    this.onRender = (parameters.onRender || base.onRender) as Callback<unknown>;
    this.onTargetComplete = parameters.onTargetComplete ?? base.onTargetComplete;
    this._allTargets = allTargets ?? this.targets;
    this._firstIndex = index;
    this._shownTime = parent ? BEFORE_START : 0;
    this._stale = this._fills = !parent;
    this._hid = !!parent;
    this._reducedMotion = checkMode(parameters.reducedMotion ?? base.reducedMotion);
    if (playbackEase) this._ease = parseEase(playbackEase);
    const hasMutedProperty = parameters.muted != null && animatesMuted(parameters, this.targets);
    if (hasMutedProperty) this.muted = !!base.muted;
    this._tracks = tracksOf(this, parameters, hasMutedProperty);
    // With nothing to repeat, it must still be able to complete.
    if (!(this._tracks.length && this.targets.length) && !this._loopDelay) this.iterationCount = 1;
    this._opening = planTracks(this, parameters, base);
    this._time = this._previousTime = parent ? BEFORE_START : -this._delay;
    if (this._reversed) this._localTime = this.iterationDuration;
  }

  override init(softReset?: boolean): this {
    const { _stale: isNew, _opening: opening } = this;
    const lasts = this.duration > INSTANT;
    const isInPlace = isNew && lasts && !(opening & Opening.Writes) && this._delay >= 0 && !this._reversed;
    this._opening |= Opening.Writes;
    super.init(softReset || isInPlace || (isNew && lasts && postponeFirstDraw(this)));
    if (!isNew) return this;
    if (isInPlace) this._stale = false;
    if (this._delay) this.backwards = !this._reversed;
    // Its start values are those of the last frame, so that is when it starts.
    if (opening & Opening.Continues) this._anchorClock = clock._time;
    if (!this._autoplay) this._announceStartValues();
    return this;
  }

  /** Works out its function values and variables again. Tweens without a given start value start from where things are now. */
  refresh(): this {
    runDeferredReads();
    const tracks = this._tracks.filter((track) => track._refresh);
    replanTracks(this, tracks);
    if (tracks.length) this._invalidate();
    return this;
  }

  /** As in Anime.js, an animation that was given start values calls `onRender` even before it plays. */
  _announceStartValues(): void {
    if (this._opening & Opening.HasFrom) this._emit(this.onRender);
  }

  override _measure(): void {}

  override _scale(scale: Scale): void {
    // Its local time is out of date from here until the next frame.
    drawIfPostponed(this);
    retime(this._tracks, scale);
    shareTimes(this._tracks);
    super._scale(scale);
    this._shownTime = scale(this._shownTime);
  }

  // Drawing.

  _showsStart(): boolean {
    return this._fills || this._parent!._repeating;
  }

  /** Makes a timeline's child show its start values before it starts: with `draw` at once, or else when it is rewound. */
  _fill(draw: boolean): void {
    this._fills = true;
    this._hid = false;
    if (!draw) return;
    this._previousTime = this._time;
    this._time = BEFORE_START;
    this._render(true, true);
  }

  _invalidate(): void {
    if (this._shownTime > BEFORE_START || this._fills) this._stale = true;
  }

  /** Writes its values. Returns whether it had any to write. */
  _draw(forced: boolean): boolean {
    if (this.muted) return false;
    const time = this._time;
    const showsStart = this._showsStart();
    const waits = !showsStart && time < 0;
    const hides = waits || !(showsStart || this._currentIteration || this._reversed);
    const reduced = time > 0 && isMotionReduced(this._reducedMotion);
    forced ||= this._stale || hides !== this._hid || reduced || this._reduced;
    this._stale = false;
    this._hid = hides;
    this._reduced = reduced;
    runDeferredReads();
    const silences = this._layers ? touchStacks(this, !forced && this._goesOn()) : Silence.Any;
    if (time <= 0 && showsStart && !forced && this._shownTime === this._localTime) return false;
    if (this.targets.length === 1) return drawOne(this, waits, forced, hides, silences);
    return drawMany(this, waits, forced, hides, silences);
  }

  /** Whether its latest move went forwards, and crossed neither its start nor its end. */
  private _goesOn(): boolean {
    return this._previousTime > 0 && this._time > this._previousTime && this._time < this.duration;
  }

  override _begin(silent: boolean): boolean {
    claimAtBegin(this);
    return super._begin(silent);
  }

  override _update(notifies: boolean, silent: boolean, forced: boolean, lastIteration: number): void {
    const loops = lastIteration !== this._currentIteration && !silent && this.began;
    if (loops && this.onLoop !== noop && !this._leaveIteration(lastIteration)) return;
    if (notifies && !this._emit(this.onBeforeUpdate)) return;
    const drawn = this._draw(forced);
    if (drawn && this._parent) this._parent._drawn = true;
    if (!notifies || (drawn && !this._emit(this.onRender)) || !this._emit(this.onUpdate)) return;
    if (this._cues) for (const [spring, time] of this._cues) spring._follow(this, time);
    if (this.onTargetComplete) notifyTargets(this);
  }

  /** Writes the last values of the iteration being left, so that `onLoop` sees them. */
  private _leaveIteration(iteration: number): boolean {
    const local = this._localTime;
    const goesOn = this._currentIteration > iteration;
    this._localTime = goesOn !== isMirrored(this, iteration) ? this.iterationDuration : 0;
    this._draw(false);
    flush();
    this._localTime = local;
    return this._emit(this.onLoop);
  }

  override _undo(): void {
    const hasWritten = (this._shownTime > BEFORE_START || this._fills) && !(this.muted && this._stale);
    const isChild = !!this._parent;
    super._undo();
    this._stale = this._fills = !isChild;
    if (isChild) {
      this._time = this._previousTime = this._shownTime = BEFORE_START;
      this._hid = true;
    }
    for (const track of hasWritten ? [...this._tracks].reverse() : []) {
      this.targets.forEach((_, index) => track._is(index, Silence.Removed) || track._restore(index));
    }
    if (!isChild) flush();
  }

  // Composition.

  _tracksOn(target: Target, property: string): TrackTarget[] {
    return tracksOn(this, target, property);
  }

  override _claim(again?: boolean): void {
    claimProperties(this, again);
  }

  override _release(): void {
    releaseProperties(this);
  }

  override _hasWork(): boolean {
    return this._tracks.some((track) => track._hasWork());
  }
}

/**
 * Animates properties of elements or objects.
 * @example animate('.card', { y: [40, 0], opacity: [0, 1], duration: 600, delay: stagger(80) });
 */
export function animate<Targets extends TargetsParam>(
  targets: Targets,
  parameters: AnimationParamsFor<TargetOf<Targets>>,
): Animation {
  return new Animation(targets, (parameters ?? {}) as AnimationParams).init();
}
