import { drawPostponed } from '../animation/first-draw.js';
import { isMotionReduced, motionSetting } from '../base/reduced-motion.js';
import { globals, MAX_FPS } from '../base/settings.js';
import { clock, isHalted } from '../engine/clock.js';
import { active, loop, wake } from '../engine/loop.js';
import { animationOf, type Channel, isThrottled, timersIn } from '../reader/index.js';
import type { ScrollFollower } from '../scroll/native.js';
import type { ScrollObserver } from '../scroll/observer.js';
import { flush } from '../targets/flush.js';
import type { Target } from '../targets/types.js';
import { rootOf } from '../timer/parent.js';
import type { Timer } from '../timer/timer.js';
import type { Outcome } from '../timer/types.js';
import { Silence, Track } from '../tracks/track.js';
import { adapters } from '../writers/choose-writer.js';
import { Gate, type Keeper } from './gate.js';
import { Change, intercept, type Listener, tickPlainly } from './intercept.js';
import { clockAt, shownMoment, timelineTime } from './moment.js';
import { quietTime } from './quiet.js';
import type { Playhead, Stage } from './stage.js';

/** Why a whole timer cannot be handed over. */
export type Obstacle = 'ended' | 'changed' | 'synced' | 'clock' | 'frameRate' | 'scroll';

/** The longest wait that `setTimeout` takes, near enough. */
const MAX_TIMEOUT = 2e9;

const handovers = /* @__PURE__ */ new WeakMap<object, Handover>();

/** The gates before each element, and who keeps them. */
const gatesOn = /* @__PURE__ */ new WeakMap<Target, Map<Gate, Handover>>();

/** The handover of a timer, or of the timeline that plays it. */
export const handoverOf = (timer: Timer): Handover | undefined => handovers.get(timer) ?? handovers.get(rootOf(timer));

let wasAsleep = false;

function listenToCore(): void {
  const interrupt = (): void => active.forEach((timer) => timer && handovers.get(timer)?._interrupt());
  const writerFor = adapters._writerFor;
  clock._beforeChange = interrupt;
  matchMedia('(prefers-reduced-motion: reduce)').addEventListener('change', interrupt);
  loop._canSleep = () => {
    // Or else the first frame after a sleep would seem to have lasted all through it.
    if (wasAsleep && !loop._ticking) clock._time = Math.max(clock._time, clockAt(shownMoment()));
    return (wasAsleep = active.every((timer) => !timer || handovers.get(timer)?._sleeps));
  };
  // Whoever reads a property, or is about to animate it, asks for its writer first.
  adapters._writerFor = (target, name) => {
    gatesOn.get(target)?.forEach((handover, gate) => {
      handover._catchUp();
      gate._letThrough();
    });
    return writerFor?.(target, name);
  };
}

/**
 * A timer whose channels a stage shows. The timer stays in charge: it is moved, with its writes held back, whenever
 * it is read or controlled or has something to call, and the stage follows it.
 */
export class Handover implements Listener, Keeper {
  /** Whether it needs no frames for now. */
  _sleeps = false;
  private _gates = new Set<Gate>();
  private _left: Channel[] = [];
  private _scripted = new Set<Timer>();
  /** Whether those are about to be counted again. */
  private _recounts = false;
  private _mutations = new MutationObserver((records) => this._onRestyle(records));
  /** The settings under which the stage took its channels; none while it has to take them afresh. */
  private _takenUnder: string | undefined = undefined;
  /** The timer's count of renders when its motion last changed. */
  private _changedAt = -1;
  /** Whether taking them waits for the running script to end. */
  private _waits = false;
  /** How many controls and frames of the timer are under way. */
  private _depth = 0;
  /** Whether the timer has run on undisturbed since the stage was told where it is. */
  private _inStep = false;
  /** The times at which script, and the stage, next have something to do. */
  private _due = -Infinity;
  private _stageDue = Infinity;
  private _timeout: ReturnType<typeof setTimeout> | undefined = undefined;
  private _observer: ScrollObserver | undefined = undefined;
  private _attach: Playhead['_attach'] = undefined;

  constructor(
    public _timer: Timer & ScrollFollower,
    public _stage: Stage,
  ) {
    if (!loop._canSleep) listenToCore();
    handovers.set(_timer, this);
    intercept(_timer, handoverOf);
    _timer._followScroll = (observer, timelineFor) =>
      this._control(() => {
        this._observer = observer?._isScrubbing() ? observer : undefined;
        const { offsetStart = 0, distance = 0 } = observer ?? {};
        const scrollAt = (time: number): number => offsetStart + (distance * time) / _timer.duration;
        const attach: Playhead['_attach'] = (element, start, end) =>
          timelineFor(observer!, element, scrollAt(start), scrollAt(end));
        const isExact = observer?.syncSmooth === 1 && observer._sign > 0 && distance > 0 && offsetStart >= 0;
        this._attach = isExact && attach(observer.container.element, 0, 0) ? attach : undefined;
      }, Change.None);
    const driver = _timer._autoplay as unknown as ScrollObserver;
    if (driver.linked === _timer && driver.ready) driver._attach();
    else this._settle();
  }

  /** What keeps the whole timer in script, if anything does. */
  _obstacle(): Obstacle | undefined {
    const timer = this._timer;
    if (timer._host || timer._parent) return 'synced';
    if (clock._manual !== undefined || !loop._automatic) return 'clock';
    if (isThrottled(timer) || loop._fps < MAX_FPS) return 'frameRate';
    if (this._observer && !this._attach) return 'scroll';
    if (timer._cancelled || (timer.completed && !this._observer)) return 'ended';
    // Until its next render, script goes on showing the motion as it was.
    if (timer._renders === this._changedAt && timer._time > 0) return 'changed';
  }

  // Moving the timer.

  _isMoving(): boolean {
    return this._depth > 0;
  }

  /** How much of the timer's time passes in a millisecond of the engine's. */
  private _rate(): number {
    return this._timer._speed * globals.timeScale;
  }

  /** Moves the timer to where the stage is at a moment, but no further than `limit`. */
  private _advance(moment: number, limit: number): void {
    const timer = this._timer;
    const frameTime = clock._time;
    const clockOf = (time: number): number => timer._anchorClock + (time - timer._anchorTime) / this._rate();
    const goal = Math.min(clockAt(moment), clockOf(limit));
    if (goal <= clockOf(timer._time) + 1e-6 && this._due > timer._time) return;
    clock._time = Math.max(goal, clockOf(timer._time));
    this._depth++;
    try {
      tickPlainly(timer);
      flush();
    } finally {
      this._depth--;
      // A tween that takes over from this timer starts at the engine's time.
      if (loop._ticking || frameTime > clock._time) clock._time = frameTime;
    }
  }

  /** Whether time is passing that the timer has not been told of. */
  private _lags(): boolean {
    return !this._depth && this._due > this._timer._time;
  }

  /** Brings the timer up to date, short of anything that would call back. */
  _catchUp(): void {
    if (this._lags()) this._advance(shownMoment(), this._due - 1e-4 * globals.timeScale);
  }

  _frame(): void {
    const timer = this._timer;
    const moment = shownMoment();
    if (!this._gates.size) {
      this._control(() => tickPlainly(timer), Change.None);
      return;
    }
    if (this._sleeps && timer._anchorTime + (clockAt(moment) - timer._anchorClock) * this._rate() < this._due) return;
    const wasInStep = this._inStep;
    // The frame may have begun before the control that anchored the timer.
    timer._anchorClock = Math.min(timer._anchorClock, clockAt(moment));
    this._rouse();
    this._inStep = true;
    this._advance(moment, Infinity);
    if (!this._inStep || timer.paused) return this._settle();
    if (!wasInStep || timer._time >= this._stageDue) this._show(moment);
    // What a delay shows is left to the inline styles.
    if (!wasInStep && timer._time <= 0) this._letThrough();
    this._due = Math.min(timer._time + quietTime(timer, this._scripted, timer._time, 1), this._stageDue);
    this._sleeps = this._due > timer._time;
    if (!this._sleeps) return;
    const wait = (this._due - timer._time) / this._rate() / clock._speed - (performance.now() - moment);
    this._timeout = setTimeout(
      () => {
        this._sleeps = false;
        wake();
      },
      Math.min(wait, MAX_TIMEOUT),
    );
  }

  /** Goes back to getting frames. */
  private _rouse(): void {
    clearTimeout(this._timeout);
    this._sleeps = this._inStep = false;
    this._due = -Infinity;
  }

  _control<Result>(action: () => Result, change: Change): Result {
    // What the stage has shown has happened, so its callbacks come first.
    if (this._lags()) this._advance(shownMoment(), Infinity);
    this._rouse();
    if (change) {
      this._takeBack();
      this._changedAt = this._timer._renders;
    }
    if (change === Change.Children && !this._waits) {
      this._waits = true;
      queueMicrotask(() => this._resolve());
    }
    this._depth++;
    try {
      return action();
    } finally {
      if (this._gates.size) flush();
      this._depth--;
      this._settle();
    }
  }

  /** The clock or a setting is about to change. */
  _interrupt(): void {
    this._catchUp();
    this._rouse();
    queueMicrotask(() => this._settle());
  }

  _ending(outcome: Outcome): void {
    this._rouse();
    flush();
    if (outcome === 'completed' && this._observer) this._letThrough();
    else this._takeBack();
  }

  // Keeping the stage in step.

  /** Puts another stage in place of the present one. */
  _restage(stage: Stage): void {
    this._control(() => {
      this._takeBack();
      this._stage = stage;
    }, Change.None);
  }

  /** Does now what was put off until the running script ends. */
  _resolve(): void {
    if (!this._waits) return;
    this._waits = false;
    this._settle();
  }

  /** Has the stage show the timer as it now is, until the next frame says how it goes on. */
  private _settle(): void {
    if (this._depth || this._inStep) return;
    const timer = this._timer;
    const obstacle = this._obstacle();
    const settings = `${timer._reversed} ${motionSetting._mode} ${isMotionReduced('user')} ${!this._observer}`;
    if (obstacle || settings !== this._takenUnder) this._takeBack();
    if (obstacle === 'synced') handovers.delete(timer);
    if (!obstacle && !this._takenUnder && !this._waits) this._handOver(settings);
    if (this._gates.size) this._show(timelineTime());
    if (!this._observer || timer._time <= 0) this._letThrough();
    wake();
  }

  private _show(moment: number): void {
    const { paused, _time: time, duration } = this._timer;
    const isScrolled = paused && Math.abs(time / duration - (this._observer?.progress ?? NaN)) < 1e-9;
    this._stageDue = this._stage._show({
      _time: time,
      _rate: paused || isHalted() ? 0 : this._rate() * clock._speed,
      _at: moment,
      _attach: isScrolled ? this._attach : undefined,
    });
  }

  private _letThrough(): void {
    for (const gate of this._gates) gate._letThrough();
  }

  // Giving channels to the stage, and taking them back.

  private _handOver(settings: string): void {
    this._takenUnder = settings;
    this._depth++;
    drawPostponed();
    flush();
    const [taken, left] = this._stage._take();
    this._left = left;
    this._depth--;
    for (const timer of timersIn(this._timer)) intercept(timer, handoverOf);
    for (const channel of taken) {
      const gate = new Gate(channel, this);
      const element = channel._target;
      this._gates.add(gate);
      gatesOn.set(element, (gatesOn.get(element) ?? new Map()).set(gate, this));
      this._mutations.observe(element, { attributeFilter: ['style'] });
      for (const { _track: track } of channel._tracks) track._mark = markHeard;
    }
    this._findScripted();
  }

  private _findScripted(): void {
    const writing = this._left.flatMap(({ _tracks: tracks }) => tracks);
    this._scripted = new Set(writing.filter((own) => !own._track._is(own._index, Silence.Lost)).map(animationOf));
  }

  private _onRestyle(records: MutationRecord[]): void {
    for (const { target } of records)
      gatesOn.get(target)?.forEach((handover, gate) => gate._isOverwritten() && handover._surrender(gate));
  }

  private _removeGate(gate: Gate): void {
    this._gates.delete(gate);
    gatesOn.get(gate._channel._target)!.delete(gate);
    gate._remove();
  }

  _surrender(gate: Gate): void {
    this._catchUp();
    this._stage._drop(gate._channel);
    this._removeGate(gate);
    this._left.push(gate._channel);
    for (const own of gate._channel._tracks) this._scripted.add(animationOf(own));
    // Once the rival has taken all it wants, what is left may need no script.
    if (!this._recounts) {
      this._recounts = true;
      queueMicrotask(() => {
        this._recounts = false;
        this._findScripted();
      });
    }
    // It still lags, and so catches up when read, until its next frame.
    this._sleeps = false;
    wake();
  }

  /** Returns every channel to script. */
  private _takeBack(): void {
    if (!this._takenUnder) return;
    this._takenUnder = undefined;
    this._mutations.disconnect();
    this._stage._drop();
    for (const gate of this._gates) this._removeGate(gate);
  }
}

/** Stands in for the method of a track by which it loses a target, or comes to share it. */
function markHeard(this: Track, index: number, silence: Silence, on: boolean): void {
  if (this._is(index, silence) !== on) {
    gatesOn.get(this._animation.targets[index])?.forEach((handover, gate) => {
      if (gate._channel._tracks.some((own) => own._track === this)) handover._surrender(gate);
    });
  }
  Track.prototype._mark.call(this, index, silence, on);
}
