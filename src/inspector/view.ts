import { globals } from '../base/settings.js';
import { clamp } from '../math/number.js';

/** The stretch of time that the ruler and the tracks show. */
export class View {
  _start = 0;
  _length = 1;
  /** How much is shown when zoomed out. */
  private _whole = 1;
  /** Whether time goes on past that, as it does for something that never ends. */
  private _endless = false;

  /** Shows everything. */
  _fit(whole: number, endless: boolean): void {
    this._start = 0;
    this._length = this._whole = Math.max(whole, globals.timeScale);
    this._endless = endless;
  }

  /** Starts at a time, or as near to it as there is something to show. */
  _moveTo(start: number): void {
    this._start = clamp(start, 0, this._endless ? Infinity : this._whole - this._length);
  }

  /** Magnifies, keeping a time where it is. */
  _zoom(factor: number, around: number): void {
    const place = clamp(this._placeOf(around), 0, 1);
    const anchor = this._start + place * this._length;
    this._length = clamp(this._length / factor, Math.min(50 * globals.timeScale, this._whole), this._whole);
    this._moveTo(anchor - place * this._length);
  }

  /** Turns the page if a time is out of sight. Returns whether it did. */
  _follow(time: number): boolean {
    const { _start: start } = this;
    const place = this._placeOf(time);
    if (place < -1e-6 || place > 1 + 1e-6) this._moveTo(Math.floor(time / this._length) * this._length);
    return start !== this._start;
  }

  /** Where a time is: 0 at the left edge, and 1 at the right. */
  _placeOf(time: number): number {
    return (time - this._start) / this._length;
  }

  /** Where a time is, as a CSS length. */
  _percentOf(time: number): string {
    return `${100 * this._placeOf(time)}%`;
  }
}
