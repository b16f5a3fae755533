import { attempt, resetWarnings, warn } from '../base/report.js';
import { globals } from '../base/settings.js';
import { lerp, mapRange, round, snap } from '../math/number.js';
import { optionalElement } from '../targets/elements.js';
import { flush } from '../targets/flush.js';
import { isElement, requireTargets } from '../targets/resolve.js';
import type { TargetsParam } from '../targets/types.js';
import type { Callback } from '../timer/types.js';
import { Axis } from './axis.js';
import { snapOf } from './paths.js';
import { excess, rangeOf } from './range.js';
import { axisOptions, finiteOr, readFixedSettings } from './settings.js';
import { Speedometer } from './speedometer.js';
import { DraggableState } from './state.js';
import type { DraggableParams, Pair } from './types.js';

/** Reads a position. Gives `NaN`, with a warning, for anything but a finite number. */
export function positionOr(name: string, given: unknown): number {
  resetWarnings();
  return finiteOr(name, given ?? NaN, NaN);
}

/** The position of a draggable: reading it, and setting it at once. */
export abstract class DraggablePosition extends DraggableState {
  _axes: Axis[];
  /** The axes that are not disabled; none once it is reverted. */
  _moving: Axis[];
  _speedometer = new Speedometer(this);
  _reverted = false;
  private _calling = new Set<unknown>();

  constructor(target: TargetsParam, parameters: DraggableParams) {
    super();
    resetWarnings();
    // Without a target, an element that is not in the page keeps every method safe to call.
    const found = requireTargets(target)[0] ?? document.createElement('div');
    readFixedSettings(this, parameters);
    this.$target = found as HTMLElement;
    const trigger = optionalElement('trigger', parameters.trigger) ?? (isElement(found) ? this.$target : undefined);
    if (!trigger) warn('trigger', parameters.trigger);
    this.$trigger = trigger ?? document.createElement('div');
    this._axes = ([0, 1] as const).map((index) => new Axis(found, index, axisOptions(parameters, index)));
    this._moving = this._axes.filter((axis) => !this.disabled[axis._index]);
    [this.xProp, this.yProp] = this._axes.map((axis) => axis._name);
    this.activeProp = this.disabled[1] ? this.xProp : this.yProp;
    flush();
  }

  /** Calls a callback once the position is written, but never from inside itself or after `revert`. */
  _emit(callback: Callback<this>): void {
    flush();
    if (this._reverted || this._calling.has(callback)) return;
    this._calling.add(callback);
    attempt(() => callback.call(this, this));
    this._calling.delete(callback);
  }

  /** Notes the snap point nearest to an axis's destination. Returns whether that is a new one. */
  _resnap({ _index: index, _destination: destination }: Axis): boolean {
    const increment = snapOf(this, index);
    const previous = this.snapped[index];
    this.snapped[index] = snap(destination, increment);
    return !!increment && previous !== this.snapped[index];
  }

  _set(index: number, given: unknown, muted?: boolean): this {
    const axis = this._axes[index];
    const position = positionOr('xy'[index], given);
    if (isNaN(position) || !this._moving.includes(axis)) return this;
    axis._take();
    axis._write((axis._destination = position));
    this._resnap(axis);
    if (!this.grabbed) this.computeVelocity(index ? 0 : axis._delta, index ? axis._delta : 0);
    flush();
    if (!muted) this._emit(this.onUpdate);
    return this;
  }

  /** Takes note of a movement, and gives the velocity. */
  computeVelocity(deltaX: number, deltaY: number): number {
    this._speedometer._add(+deltaX || 0, +deltaY || 0);
    return this.velocity;
  }

  /** Moves to an x at once, whatever the limits and snap points. */
  setX(x: number, muteUpdateCallback?: boolean): this {
    return this._set(0, x, muteUpdateCallback);
  }

  /** Moves to a y at once, whatever the limits and snap points. */
  setY(y: number, muteUpdateCallback?: boolean): this {
    return this._set(1, y, muteUpdateCallback);
  }

  /** Its horizontal position. */
  get x(): number {
    return round(this._axes[0]._read(), globals.precision);
  }
  set x(x: number) {
    this.setX(x);
  }

  /** Its vertical position. */
  get y(): number {
    return round(this._axes[1]._read(), globals.precision);
  }
  set y(y: number) {
    this.setY(y);
  }

  /** Its x from 0, at the left limit, to 1, at the right. */
  get progressX(): number {
    return mapRange(this.x, ...rangeOf(this.containerBounds, 0), 0, 1);
  }
  set progressX(progress: number) {
    this.setX(lerp(...rangeOf(this.containerBounds, 0), progress));
  }

  /** Its y from 0, at the top limit, to 1, at the bottom. */
  get progressY(): number {
    return mapRange(this.y, ...rangeOf(this.containerBounds, 1), 0, 1);
  }
  set progressY(progress: number) {
    this.setY(lerp(...rangeOf(this.containerBounds, 1), progress));
  }

  /** The x it is heading for. Setting it does not turn a throw. */
  get destX(): number {
    return this._axes[0]._destination;
  }

  set destX(x: number) {
    this._aim(0, x);
  }

  /** The y it is heading for. Setting it does not turn a throw. */
  get destY(): number {
    return this._axes[1]._destination;
  }

  set destY(y: number) {
    this._aim(1, y);
  }

  private _aim(index: number, given: unknown): void {
    const position = positionOr('xy'[index], given);
    if (!isNaN(position)) this._axes[index]._destination = position;
  }

  /** The x and y at which a pointer last held it, then its present x and y. */
  get coords(): [...Pair, ...Pair] {
    return [this._axes[0]._held, this._axes[1]._held, this.x, this.y];
  }

  /** How far x moved in the latest update. */
  get deltaX(): number {
    return this._axes[0]._delta;
  }

  /** How far y moved in the latest update. */
  get deltaY(): number {
    return this._axes[1]._delta;
  }

  /** Which axes of a point lie outside `[top, right, bottom, left]`: 0 for neither, 1 for x, 2 for y, 3 for both. */
  isOutOfBounds(bounds: readonly number[], x: number, y: number): number {
    const outside = (value: number, index: number): number =>
      +(this.contained && !this.disabled[index] && !!excess(value, rangeOf(bounds, index)));
    return outside(x, 0) + 2 * outside(y, 1);
  }
}
