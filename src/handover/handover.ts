import { drawPostponed } from '../animation/first-draw.js';
import { isMotionReduced, motionSetting } from '../base/reduced-motion.js';
import { clock, isHalted } from '../engine/clock.js';
import { wake } from '../engine/loop.js';
import { timersIn } from '../reader/index.js';
import { flush } from '../targets/flush.js';
import type { Timer } from '../timer/timer.js';
import type { Outcome } from '../timer/types.js';
import { Gates } from './gates.js';
import { Change, intercept, type Listener, tickPlainly } from './intercept.js';
import { clockAt, shownMoment, timelineTime } from './moment.js';
import { type Obstacle, obstacleTo } from './obstacle.js';
import { Pace } from './pace.js';
import { quietTime } from './quiet.js';
import { handoverOf, register, unregister } from './registry.js';
import { followScroll, isScrolled, type ScrollLink } from './scroll-link.js';
import type { Stage } from './stage.js';

/**
 * A timer whose channels a stage shows. The timer stays in charge: it is moved, with its writes held back, whenever
 * it is read or controlled or has something to call, and the stage follows it.
 */
export class Handover implements Listener {
  _pace: Pace;
  _gates: Gates;
  /** The settings under which the stage took its channels; none while it has to take them afresh. */
  private _takenUnder: string | undefined = undefined;
  /** The timer's count of renders when its motion last changed. */
  private _changedAt = -1;
  /** Whether taking them waits for the running script to end. */
  private _waits = false;
  /** Whether the timer has run on undisturbed since the stage was told where it is. */
  private _inStep = false;
  /** The time at which the stage next has something to do. */
  private _stageDue = Infinity;
  private _link: ScrollLink | undefined = undefined;

  constructor(
    public _timer: Timer,
    stage: Stage,
  ) {
    this._pace = new Pace(_timer);
    this._gates = new Gates(stage, this._pace);
    register(this);
    intercept(_timer, handoverOf);
    followScroll(_timer, (link) => this._control(() => (this._link = link), Change.None));
  }

  /** What keeps the whole timer in script, if anything does. */
  _obstacle(): Obstacle | undefined {
    return obstacleTo(this._timer, this._link, this._changedAt);
  }

  // What happens to the timer.

  _catchUp(): void {
    this._pace._catchUp();
  }

  _frame(): void {
    const { _timer: timer, _pace: pace, _gates: gates, _inStep: wasInStep } = this;
    const moment = shownMoment();
    if (!gates._all.size) return this._control(() => tickPlainly(timer), Change.None);
    if (pace._sleepsAt(moment)) return;
    // The frame may have begun before the control that anchored the timer.
    timer._anchorClock = Math.min(timer._anchorClock, clockAt(moment));
    pace._rouse();
    this._inStep = true;
    pace._advance(moment);
    if (!this._inStep || timer.paused) return this._settle();
    if (!wasInStep || timer._time >= this._stageDue) this._show(moment);
    // What a delay shows is left to the inline styles.
    if (!wasInStep && timer._time <= 0) gates._letThrough();
    pace._sleep(moment, Math.min(timer._time + quietTime(timer, gates._scripted, timer._time, 1), this._stageDue));
  }

  _control<Result>(action: () => Result, change: Change): Result {
    // What the stage has shown has happened, so its callbacks come first.
    if (this._pace._lags()) this._pace._advance(shownMoment());
    this._disturb();
    if (change) {
      this._takeBack();
      this._changedAt = this._timer._renders;
    }
    if (change === Change.Children && !this._waits) {
      this._waits = true;
      queueMicrotask(() => this._resolve());
    }
    try {
      return this._pace._move(action);
    } finally {
      if (this._gates._all.size) this._pace._move(flush);
      this._settle();
    }
  }

  /** The clock or a setting is about to change. */
  _interrupt(): void {
    this._catchUp();
    this._disturb();
    queueMicrotask(() => this._settle());
  }

  _ending(outcome: Outcome): void {
    this._disturb();
    flush();
    if (outcome === 'completed' && this._link) this._gates._letThrough();
    else this._takeBack();
  }

  private _disturb(): void {
    this._pace._rouse();
    this._inStep = false;
  }

  // Keeping the stage in step.

  /** Puts another stage in place of the present one. */
  _restage(stage: Stage): void {
    this._control(() => {
      this._takeBack();
      this._gates._stage = stage;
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
    if (this._pace._depth || this._inStep) return;
    const timer = this._timer;
    const obstacle = this._obstacle();
    const settings = `${timer._reversed} ${motionSetting._mode} ${isMotionReduced('user')} ${!this._link}`;
    if (obstacle || settings !== this._takenUnder) this._takeBack();
    if (obstacle === 'synced') unregister(this);
    if (!obstacle && !this._takenUnder && !this._waits) this._handOver(settings);
    if (this._gates._all.size) this._show(timelineTime());
    if (!this._link || timer._time <= 0) this._gates._letThrough();
    wake();
  }

  private _show(moment: number): void {
    const timer = this._timer;
    this._stageDue = this._gates._stage._show({
      _time: timer._time,
      _rate: timer.paused || isHalted() ? 0 : this._pace._rate() * clock._speed,
      _at: moment,
      _attach: isScrolled(timer, this._link) ? this._link!._attach : undefined,
    });
  }

  private _handOver(settings: string): void {
    this._takenUnder = settings;
    this._pace._move(() => {
      drawPostponed();
      flush();
    });
    this._gates._putUp();
    for (const timer of timersIn(this._timer)) intercept(timer, handoverOf);
  }

  private _takeBack(): void {
    if (!this._takenUnder) return;
    this._takenUnder = undefined;
    this._gates._takeDown();
  }
}
