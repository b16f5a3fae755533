import { Animation } from '../animation/animation.js';
import type { AnimationParams } from '../animation/types.js';
import { timeOfPosition } from '../reader/index.js';
import { resetWarnings } from '../base/report.js';
import { context, FOREVER } from '../base/settings.js';
import { isReactive, unwrap } from '../reactive/value.js';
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
  /** For each property whose goal is a reactive value, what stops following it. */
  private _following = new Map<string, () => void>();
  private _reverted = false;

  /** Both are asked for anew each time, since elements and React's props change. */
  constructor(
    private _targets: () => TargetsParam,
    private _parameters: () => ControlsParams,
  ) {
    super();
  }

  mount(): this {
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
  private _track(
    given: AnimationParams,
    make: (targets: Target[], parameters: AnimationParams) => Animation | Timeline,
  ): Timer | undefined {
    if (this._reverted) return;
    const parameters = Object.fromEntries(
      Object.entries(given).map(([name, value]) => [name, unwrap(value)]),
    ) as AnimationParams;
    const targets = requireTargets(this._targets());
    if (!targets.length) return;
    const goals = goalsOf(parameters);
    const properties = Object.keys(goals);
    this._originals._note(targets, properties);
    const player = make(targets, parameters);
    this._unfollow(properties);
    this._runs = this._runs.filter((run) => !run._player.completed && !run._player.cancelled);
    for (const run of this._runs) run._properties = run._properties.filter((name) => !properties.includes(name));
    this._runs.push({ _player: player, _targets: targets, _properties: properties });
    Object.assign(this._goals, goals);
    return (this._latest = player);
  }

  private _create(given: AnimationParams): Timer | undefined {
    return this._within(() => this._track(given, (targets, parameters) => new Animation(targets, parameters)));
  }

  /** Heads for each goal that is a reactive value again when it changes, until its property gets another goal. */
  private _follow(parameters: AnimationParams): void {
    const { duration, ease, modifier, reducedMotion } = parameters;
    for (const [name, goal] of Object.entries(parameters)) {
      if (this._reverted || !isReactive(goal)) continue;
      // It ticks before an animation of the goal, which would otherwise replace it in every frame before it had moved.
      const again = { [name]: goal, duration, ease, modifier, reducedMotion, delay: 0, loop: 0, priority: 0 };
      this._following.set(
        name,
        goal._onChange(() => this.start(again)),
      );
    }
  }

  private _unfollow(properties = [...this._following.keys()]): void {
    for (const name of properties) {
      this._following.get(name)?.();
      this._following.delete(name);
    }
  }

  start(definition: ControlsDefinition, options?: AnimationParams): Timer {
    const parameters = { ...this._resolve(definition, options), autoplay: true };
    const animation = this._create(parameters);
    if (animation) this._follow(parameters);
    return animation?.init() ?? neverStarted();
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
    const placed = this._within(() => this._track(parameters, (targets, plain) => timeline.add(targets, plain, time)));
    return placed ? timeOfPosition(timeline, '<') : time;
  }

  stop(): this {
    this._unfollow();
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
    this._unfollow();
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

/**
 * Makes controls: start, stop and set the animations of some targets, by values or by the names of variants.
 * @example createControls('.card', { variants: { lifted: { y: -8 } } }).start('lifted');
 */
export function createControls<Name extends string = string>(
  targets: TargetsParam,
  parameters?: ControlsParams<Name>,
): Controls<Name> {
  const controls = new TargetControls(
    () => targets,
    () => parameters ?? {},
  );
  context._scope?.register(controls);
  return controls.mount();
}

/** Controls as they are, or new ones for anything else. */
export const controlsFor = (target: ControlsTarget): Controls =>
  target instanceof Controls ? target : createControls(target);
