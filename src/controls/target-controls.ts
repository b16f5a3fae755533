import { Animation } from '../animation/animation.js';
import type { AnimationParams } from '../animation/types.js';
import { timeOfPosition } from '../reader/index.js';
import { resetWarnings } from '../base/report.js';
import { context, FOREVER } from '../base/settings.js';
import { requireTargets } from '../targets/resolve.js';
import type { Target, TargetsParam } from '../targets/types.js';
import type { Timeline } from '../timeline/timeline.js';
import type { Timer } from '../timer/timer.js';
import { Controls, neverStarted } from './controls.js';
import { goalsOf, parametersOf, valuesOf } from './definition.js';
import { Originals } from './originals.js';
import { noteSurroundings } from './surroundings.js';
import type { ControlsDefinition, ControlsParams, ControlsState, ControlsTarget } from './types.js';

/** An animation that controls started, or their part in a timeline. */
interface Run {
  _player: Animation | Timeline;
  _targets: Target[];
  /** Its properties that no later run has taken. */
  _properties: string[];
}

/** A timeline may move other targets too, and those carry on. */
function stopRun({ _player: player, _targets: targets }: Run): void {
  if (player instanceof Animation) player.cancel();
  else player.remove(targets);
}

/** The controls of some targets. */
export class TargetControls extends Controls {
  private _within = noteSurroundings();
  private _originals = new Originals();
  private _runs: Run[] = [];
  private _latest: Timer | undefined = undefined;
  private _goals: Record<string, unknown> = {};
  private _reverted = false;

  /** Both are asked for anew each time, since elements and React's props change. */
  constructor(
    private _targets: () => TargetsParam,
    private _parameters: () => ControlsParams,
  ) {
    super();
  }

  /** Shows the initial values. Also makes reverted controls work again. */
  _init(): this {
    const { initial } = this._parameters();
    this._reverted = false;
    return initial == null ? this : this.set(initial);
  }

  private _resolve(definition: ControlsDefinition, options?: AnimationParams): AnimationParams {
    const { defaults, variants } = this._parameters();
    resetWarnings();
    return { ...defaults, ...parametersOf(definition, variants), ...options };
  }

  /** Has `make` create something that is not playing yet, and keeps track of it. */
  private _track(parameters: AnimationParams, make: (targets: Target[]) => Animation | Timeline): Timer | undefined {
    if (this._reverted) return;
    const targets = requireTargets(this._targets());
    if (!targets.length) return;
    const goals = goalsOf(parameters);
    const properties = Object.keys(goals);
    this._originals._note(targets, properties);
    const player = make(targets);
    this._runs = this._runs.filter((run) => !run._player.completed && !run._player.cancelled);
    for (const run of this._runs) run._properties = run._properties.filter((name) => !properties.includes(name));
    this._runs.push({ _player: player, _targets: targets, _properties: properties });
    Object.assign(this._goals, goals);
    return (this._latest = player);
  }

  private _create(parameters: AnimationParams): Timer | undefined {
    return this._within(() => this._track(parameters, (targets) => new Animation(targets, parameters)));
  }

  start(definition: ControlsDefinition, options?: AnimationParams): Timer {
    return this._create({ ...this._resolve(definition, options), autoplay: true })?.init() ?? neverStarted();
  }

  set(definition: ControlsDefinition): this {
    const parameters = this._resolve(definition);
    const { keyframes, modifier } = parameters;
    const instant = { duration: 0, delay: 0, loop: 0, reversed: false };
    this._create({ ...valuesOf(parameters), keyframes, modifier, ...instant, composition: 'replace' })?.complete(true);
    return this;
  }

  _place(timeline: Timeline, time: number, definition: ControlsDefinition, options?: AnimationParams): number {
    const parameters = this._resolve(definition, options);
    const placed = this._within(() => this._track(parameters, (targets) => timeline.add(targets, parameters, time)));
    return placed ? timeOfPosition(timeline, '<') : time;
  }

  stop(): this {
    for (const run of this._runs.splice(0)) if (!run._player.completed) stopRun(run);
    return this;
  }

  _stopEndless(): void {
    for (const run of [...this._runs]) if (run._player.duration >= FOREVER) stopRun(run);
  }

  getState(): ControlsState {
    return {
      animating: this._runs.flatMap((run) => (run._player.paused ? [] : run._properties)),
      target: { ...this._goals },
      progress: this._latest?.progress ?? 0,
    };
  }

  revert(): this {
    this._reverted = true;
    for (const run of this._runs.splice(0)) {
      if (run._player instanceof Animation) run._player.revert();
      else stopRun(run);
    }
    this._originals._restore();
    this._goals = {};
    this._latest = undefined;
    return this;
  }
}

/** Makes controls: start, stop and set the animations of some targets, by values or by the names of variants. */
export function createControls(targets: TargetsParam, parameters?: ControlsParams): Controls {
  const controls = new TargetControls(
    () => targets,
    () => parameters ?? {},
  );
  context._scope?.register(controls);
  return controls._init();
}

/** Controls as they are, or new ones for anything else. */
export const controlsFor = (target: ControlsTarget): Controls =>
  target instanceof Controls ? target : createControls(target);
