import { sourceTime } from '../engine/clock.js';
import { clamp, round } from '../math/number.js';
import type { DraggableState } from './state.js';

/** Milliseconds of movement in a reading. Less than a frame's would be mostly noise. */
const INTERVAL = 17;

/** Anime.js reads a clock of whole milliseconds, and so throws as if a frame at 60 Hz took 17. */
function counted(elapsed: number): number {
  const whole = Math.ceil(elapsed / INTERVAL) * INTERVAL;
  return whole - elapsed > 1 ? elapsed : whole;
}

/** Keeps a draggable's `velocity` and `angle`. */
export class Speedometer {
  private _readings: number[] = [];
  private _since = sourceTime();
  private _x = 0;
  private _y = 0;

  constructor(private _state: DraggableState) {}

  _reset(): void {
    this._readings = [];
    this._since = sourceTime();
    this._x = this._y = this._state.velocity = 0;
  }

  /** Takes note of a movement. */
  _add(deltaX: number, deltaY: number): void {
    const { _state: state } = this;
    const elapsed = sourceTime() - this._since;
    const x = (this._x += deltaX);
    const y = (this._y += deltaY);
    if (Math.abs(elapsed) < INTERVAL) return;
    const speed = (Math.hypot(x, y) / counted(Math.abs(elapsed))) * state.velocityMultiplier;
    // A hand often falters as it lets go, so the best of the last few readings counts.
    this._readings = [...this._readings.slice(-2), clamp(round(speed, 5), state.minVelocity, state.maxVelocity)];
    state.velocity = Math.max(...this._readings);
    if (x || y) state.angle = Math.atan2(y, x);
    this._since += elapsed;
    this._x = this._y = 0;
  }
}
