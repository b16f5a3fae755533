import { Animation } from '../animation/animation.js';
import type { AnimationParams } from '../animation/types.js';
import { isProperty } from '../base/options.js';
import { goalsOf } from '../controls/definition.js';
import { TargetControls } from '../controls/target-controls.js';
import type { DOMTarget } from '../targets/types.js';
import type { Timer } from '../timer/timer.js';
import { currentValue } from '../utils/get.js';
import { remove } from '../utils/target.js';
import type { Value } from '../values/quantity.js';
import { ownEntries } from './first-style.js';
import { isSame, type Layer, LAYERS } from './layers.js';

/** What a layer asks of a property. */
interface Goal {
  /** Absent for what the element's own styles say. */
  _layer?: Layer;
  /** The value or keyframes as they were given. */
  _given: unknown;
  _end: unknown;
  _run?: Timer;
}

/** The parameters of each layer that is active. */
export type ActiveLayers = Map<Layer, AnimationParams>;

const rankOf = (goal?: Goal): number => LAYERS.indexOf(goal?._layer as Layer);

const pick = (parameters: object, keeps: (name: string) => boolean): AnimationParams =>
  Object.fromEntries(Object.entries(parameters).filter(([name]) => !isProperty(name) || keeps(name)));

/** Parameters without the properties that are not named, in their `keyframes` too. */
function narrow(parameters: AnimationParams, names: string[]): AnimationParams {
  const keeps = (name: string): boolean => names.includes(name);
  const { keyframes } = parameters;
  const frames = Object.entries(keyframes ?? {}).map(([at, frame]) => [at, pick(frame ?? {}, keeps)] as const);
  const narrowed = Array.isArray(keyframes)
    ? frames.map(([, frame]) => frame)
    : keyframes && Object.fromEntries(frames);
  return { ...pick(parameters, keeps), keyframes: narrowed } as AnimationParams;
}

/** Where each property of an element is heading. It starts animations for those whose goal has changed, and no others. */
export class Goals {
  _controls: TargetControls;
  private _goals = new Map<string, Goal>();
  /** What the element's own styles gave a property, and an animation whose `revert` hands it back to them. */
  private _bases = new Map<string, [Value, Animation]>();

  constructor(private _element: DOMTarget) {
    this._controls = new TargetControls(
      () => _element,
      () => ({}),
    );
  }

  private _noteBase(name: string): void {
    if (this._bases.has(name)) return;
    const snapshot = new Animation(this._element, { [name]: {}, duration: 0, composition: 'none' });
    this._bases.set(name, [currentValue(this._element, name), snapshot]);
  }

  private _wanted(layers: ActiveLayers): Map<string, Goal> {
    const wanted = new Map<string, Goal>();
    for (const [name, [base]] of this._bases) wanted.set(name, { _given: base, _end: base });
    for (const [layer, parameters] of layers) {
      for (const [name, end] of ownEntries(goalsOf(parameters)))
        wanted.set(name, { _layer: layer, _given: parameters[name] ?? parameters.keyframes, _end: end });
    }
    return wanted;
  }

  /** Shows these values at once, and counts the goals of these layers as reached. */
  _show(values: Record<string, unknown>, reached: ActiveLayers): void {
    for (const name in values) this._noteBase(name);
    for (const [name, goal] of this._wanted(reached)) if (goal._layer) this._goals.set(name, goal);
    if (Object.keys(values).length) this._controls.set(values as AnimationParams);
  }

  /** Heads for what the layers ask. `optionsFor` is given no layer for a way back from a stronger one. */
  _aim(
    layers: ActiveLayers,
    optionsFor: (layer?: Layer, left?: Layer) => AnimationParams,
  ): Map<Layer | undefined, Timer[]> {
    const batches = new Map<string, { _layer?: Layer; _left?: Layer; _goals: Map<string, Goal> }>();
    for (const [name, goal] of this._wanted(layers)) {
      const old = this._goals.get(name);
      const changesPresence = (old?._layer === 'exit') !== (goal._layer === 'exit');
      if (old && isSame(old._given, goal._given) && !changesPresence) {
        old._layer = goal._layer;
        continue;
      }
      // A run that is still waiting would take the property back when it begins.
      if (old?._run instanceof Animation && !old._run.began) remove(this._element, old._run, name);
      if (goal._layer) this._noteBase(name);
      this._goals.set(name, goal);
      const left = rankOf(goal) < rankOf(old) ? old!._layer : undefined;
      const key = `${goal._layer} ${left}`;
      if (!batches.has(key)) batches.set(key, { _layer: goal._layer, _left: left, _goals: new Map() });
      batches.get(key)!._goals.set(name, goal);
    }
    const runs = new Map<Layer | undefined, Timer[]>();
    for (const { _layer: layer, _left: left, _goals: goals } of batches.values()) {
      const options = optionsFor(layer, left);
      // Keyframes are not played again on the way back, unless they loop.
      const ends = (left && !options.loop) || !layer ? [...goals].map(([name, goal]) => [name, goal._end]) : undefined;
      const parameters = narrow({ ...layers.get(layer!), ...options }, [...goals.keys()]);
      const run = this._controls.start(
        ends ? { ...narrow(options, []), keyframes: undefined, ...Object.fromEntries(ends) } : parameters,
      );
      for (const goal of goals.values()) goal._run = run;
      if (!layer) void run.ended.then(() => run.completed && this._handBack(goals));
      if (!left) runs.set(layer, [...(runs.get(layer) ?? []), run]);
    }
    return runs;
  }

  /** Takes inline values away, so that a theme or a breakpoint can change the properties again. */
  private _handBack(goals: Map<string, Goal>): void {
    for (const [name, goal] of goals) {
      if (this._goals.get(name) !== goal || goal._layer) continue;
      this._bases.get(name)![1].revert();
      this._bases.delete(name);
      this._goals.delete(name);
    }
  }

  /** Stops where it is. The next `_aim` takes up what was cut short. */
  _stop(): void {
    for (const [name, { _run: run }] of this._goals) if (run && !run.completed) this._goals.delete(name);
    this._controls.stop();
  }

  /** The values that its properties show now. */
  _present(): Record<string, Value> {
    return Object.fromEntries([...this._bases.keys()].map((name) => [name, currentValue(this._element, name)]));
  }

  /** Shows values from which the properties are to return, as if from an exit. */
  _resumeFrom(values: Record<string, Value>): void {
    this._show(values, new Map([['exit', values]]));
  }
}
