import type { AnimationParams } from '../animation/types.js';
import { isObject, isRecord } from '../base/checks.js';
import { attempt, numberOr, resetWarnings, warn } from '../base/report.js';
import { context, globals } from '../base/settings.js';
import { createTimer, type Timer } from '../timer/timer.js';
import { type Controls, neverStarted } from './controls.js';
import { parametersOf, valuesOf } from './definition.js';
import { controlsFor } from './target-controls.js';
import type { ControlsDefinition, ControlsTarget, ControlsValues } from './types.js';

/** The parameters of `bindData`. */
export interface BindDataParams<Data> {
  /** What moves. A selector is looked up at each update. */
  target: ControlsTarget;
  /** Turns data into what to animate to. A list gives each target its own value; nothing skips the update. */
  generator(data: Data): ControlsDefinition | null | undefined;
  /** The first data. @defaultValue none */
  data?: Data;
  /** When it updates: whenever `data` is set, every `interval`, or only on `update()`. @defaultValue 'data' */
  trigger?: 'data' | 'time' | 'manual';
  /** The time between updates, with the `'time'` trigger. @defaultValue 1000 ms */
  interval?: number;
  /** Options of `animate`, for every update. They go over the generator's. @defaultValue none */
  options?: AnimationParams;
}

/** Turns each list of values into a function of the target. Targets past its end stay as they are. */
function spreadLists(values: ControlsValues): AnimationParams {
  const parameters = parametersOf(values);
  for (const [name, list] of Object.entries(valuesOf(parameters))) {
    if (Array.isArray(list)) parameters[name] = (_: unknown, index: number) => list[index] ?? {};
  }
  return parameters;
}

/** Keeps targets animating to what a generator makes of some data. */
export class DataBinding<Data> {
  private _data: Data;
  private _controls: Controls;
  private _generator: BindDataParams<Data>['generator'] | undefined;
  private _options: AnimationParams | undefined;
  private _followsData = false;
  private _clock: Timer | undefined = undefined;

  constructor({ target, generator, data, trigger = 'data', interval, options }: BindDataParams<Data>) {
    resetWarnings();
    this._data = data as Data;
    this._controls = controlsFor(target);
    this._options = options;
    if (typeof generator === 'function') this._generator = generator;
    else warn('generator', generator);
    context._scope?.register(this);
    if (trigger === 'manual') return;
    if (trigger === 'time') {
      const duration = Math.max(numberOr('interval', interval, 1000 * globals.timeScale, 0), globals.timeScale);
      const onLoop = (): unknown => this.update();
      this._clock = createTimer({ duration, delay: 0, loop: true, loopDelay: 0, autoplay: true, onLoop });
    } else {
      if (trigger !== 'data') warn('trigger', trigger);
      this._followsData = true;
    }
    if (this._clock || data !== undefined) this.update();
  }

  /** The data. With the `'data'` trigger, setting it updates, unless it is the same number or text as before. */
  get data(): Data {
    return this._data;
  }
  set data(data: Data) {
    // The same object may hold new things.
    const changed = isObject(data) || !Object.is(data, this._data);
    this._data = data;
    if (changed && this._followsData) this.update();
  }

  /** Animates to what the generator makes of the data, after replacing that if given. Returns the animation. */
  update(data: Data = this._data): Timer {
    this._data = data;
    const definition = this._generator && attempt(this._generator, data);
    if (definition == null) return neverStarted();
    return this._controls.start(
      isRecord(definition) ? spreadLists(definition as ControlsValues) : definition,
      this._options,
    );
  }

  /** Stops where it is, and no longer updates by itself. */
  stop(): this {
    this._followsData = false;
    this._clock?.cancel();
    this._controls.stop();
    return this;
  }

  /** Stops for good, and puts back what the targets held at first. */
  revert(): this {
    this._generator = undefined;
    this._controls.revert();
    return this.stop();
  }
}

/**
 * Animates targets to what a generator makes of data: when it changes, on an interval, or on request.
 * @example bindData({ target: '.bar', generator: (heights) => ({ height: heights }) }).update([10, 40]);
 */
export const bindData = <Data>(parameters: BindDataParams<Data>): DataBinding<Data> =>
  new DataBinding(parameters ?? {});
