import { isObject } from '../base/checks.js';
import { resetWarnings, warn } from '../base/report.js';
import { Controls } from '../controls/controls.js';
import { addStep, type SequenceStep } from '../controls/sequence.js';
import type { EasingParam } from '../eases/types.js';
import { createTimeline, type Timeline } from '../timeline/timeline.js';
import type { TimelineParams, TimelinePosition } from '../timeline/types.js';
import { ElementRef, hasSelector, type TargetRef } from './element-ref.js';

/** A step of `sequence`, with shorthands for its commonest options. */
export interface TimelineStep extends Omit<SequenceStep, 'target'> {
  /** What it moves. A selector is looked up inside the element of `ref`. @defaultValue that element */
  target?: SequenceStep['target'];
  /** @defaultValue 1000 ms */
  duration?: number;
  /** @defaultValue 'out(2)' */
  ease?: EasingParam;
  /** Another name for `at`. */
  startTime?: number;
}

/** A component's timeline. Its methods are bound, and do nothing unless the component is mounted. */
export class TimelineControls<Root extends Element = never> {
  _root = new ElementRef<Root>();
  /** The timeline itself, while mounted. `remove` replaces it with another. */
  timeline: Timeline | undefined = undefined;
  /** Each step as it was given, and as it went on the timeline, unless it waits for the element of `ref`. */
  private _steps: [given: TimelineStep, at: TimelinePosition | undefined, placed?: SequenceStep][] = [];

  constructor(private _parameters: () => TimelineParams) {}

  /** For the element that selectors are looked up in. */
  get ref(): TargetRef<Root> {
    return this._root._take();
  }

  /** Makes the timeline, with the steps that were added before the element came. */
  _mount(): void {
    const timeline = (this.timeline = createTimeline(this._parameters()));
    this._steps = this._steps.map(([step, at]) => [step, at, this._place(timeline, step, at)]);
  }

  _unmount(): void {
    this.timeline?.revert();
    this.timeline = undefined;
  }

  _forgetSteps(): void {
    this._steps = [];
  }

  private _place(timeline: Timeline, step: TimelineStep, at: TimelinePosition | undefined): SequenceStep | undefined {
    const { target, keyframes, duration, ease } = step;
    if (this._root._isAwaited && (target == null || hasSelector(target))) return;
    const placed: SequenceStep = {
      target: target instanceof Controls ? target : this._root._resolve(target),
      keyframes,
      options: { ...(duration != null && { duration }), ...(ease && { ease }), ...step.options },
      at,
    };
    addStep(timeline, placed);
    return placed;
  }

  /** Makes a change to the steps. That starts a timeline over, so this takes it back to where it was. */
  private _edit(change: (timeline: Timeline) => Timeline): void {
    if (!this.timeline) return;
    const { currentTime, duration, paused, reversed, speed } = this.timeline;
    const timeline = (this.timeline = change(this.timeline));
    timeline.speed = speed;
    if (timeline.reversed !== reversed) timeline.alternate();
    if (duration && timeline.duration) {
      // A timeline that plays backwards counts its time from the end.
      const time = reversed && timeline.iterationCount === 1 ? timeline.duration - duration + currentTime : currentTime;
      if (currentTime > 0) timeline.seek(time, true);
      if (paused) timeline.pause();
    }
    if (!paused && !timeline.completed) timeline.resume();
  }

  /** Adds a step. `time` goes over the step's own position. */
  add = (step: TimelineStep, time?: TimelinePosition): void =>
    this._edit((timeline) => {
      resetWarnings();
      if (!isObject(step)) return (warn('step', step), timeline);
      const at = time ?? step.at ?? step.startTime;
      this._steps.push([step, at, this._place(timeline, step, at)]);
      return timeline;
    });

  /** Takes out a step that was added, and undoes what it wrote. Steps that followed it move up. */
  remove = (step: TimelineStep): void => {
    if (!this._steps.some(([given]) => given === step)) return;
    this._steps = this._steps.filter(([given]) => given !== step);
    this._edit((old) => {
      old.revert();
      const timeline = createTimeline(this._parameters());
      for (const [, , placed] of this._steps) if (placed) addStep(timeline, placed);
      return timeline;
    });
  };

  /** Plays forwards; from the start, if it is at its end. */
  play = (): void => {
    if (this.timeline?.completed && !this.timeline.reversed) this.timeline.restart();
    else this.timeline?.play();
  };

  /** Stops it where it is. */
  pause = (): void => void this.timeline?.pause();

  /** Stops it, and goes back to the start. */
  stop = (): void => void this.timeline?.reset();

  /** Shows a time. */
  seek = (time: number): void => void this.timeline?.seek(time);

  /** Plays backwards. */
  reverse = (): void => void this.timeline?.reverse();

  /** Time since the start, at this moment. It changes without a render. */
  get currentTime(): number {
    return this.timeline?.currentTime ?? 0;
  }

  /** The length of the timeline. */
  get duration(): number {
    return this.timeline?.duration ?? 0;
  }

  /** How fast it plays. */
  get playbackRate(): number {
    return this.timeline?.speed ?? this._parameters().playbackRate ?? 1;
  }
  set playbackRate(rate: number) {
    if (this.timeline) this.timeline.speed = rate;
  }
}
