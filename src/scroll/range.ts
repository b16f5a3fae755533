import { attempt, resetWarnings, warn } from '../base/report.js';
import { clamp, round } from '../math/number.js';
import { isElement, requireTargets } from '../targets/resolve.js';
import type { TargetsParam } from '../targets/types.js';
import { containerOf, type ScrollContainer } from './container.js';
import { drawThresholds } from './debug.js';
import { isRendered, laidOutSpan, namesOf, paintedSpan, type Span } from './geometry.js';
import { elementsOf } from './linked.js';
import { type Surroundings, Survey } from './survey.js';
import { placeOf, splitThreshold } from './thresholds.js';
import type { ScrollLinkable, ScrollObserverParams, ScrollThresholdParam, ScrollThresholdValue } from './types.js';

let count = 0;

const findElement = (given: TargetsParam): HTMLElement | undefined =>
  given === undefined ? given : (requireTargets(given).find(isElement) as HTMLElement);

/** Something to do about a move: how far behind the scroll position it became due, and what. */
export type Step = [behind: number, action: () => void];

/** The stretch of scrolling between two thresholds. `ScrollObserver` adds what happens along it. */
export abstract class ScrollRange {
  /** Counts observers, from 0. */
  index = count++;
  /** The `id` parameter, or `index`. */
  id: string | number;
  /** What scrolls. */
  container: ScrollContainer;
  /** The element it watches, once it is `ready`; `null` until then. */
  target: HTMLElement = null!;
  /** What it drives; `null` if nothing is linked. */
  linked: ScrollLinkable = null!;
  /** Whether it goes on watching after it has completed. */
  repeat = true;
  /** Whether its axis is x. */
  horizontal = false;
  /** The thresholds as given, or as their functions last gave them. */
  enter: ScrollThresholdValue | ScrollThresholdParam | null = null;
  leave: ScrollThresholdValue | ScrollThresholdParam | null = null;
  /** The halves of the thresholds: the target's enter and leave, then the container's. */
  thresholds: ScrollThresholdValue[] = ['start', 'end', 'end', 'start'];
  /** Those four in pixels, from the start of the target or of the container. */
  coords: [number, number, number, number] = [0, 0, 0, 0];
  /** Where the target starts in the container's content. */
  offset = 0;
  /** The values of `scroll` at which the range starts and ends. */
  offsetStart = 0;
  offsetEnd = 0;
  /** The length of the range. */
  distance = 0;
  /** Whether it has been measured, which happens before the next paint in which the target is rendered. */
  ready = false;
  /** Whether it has stopped watching. */
  reverted = false;
  /** The drawing of the thresholds, while there is one. */
  $debug: HTMLElement | null = null;

  /** -1 if the container's positions are negative, as from right to left; otherwise 1. */
  _sign = 1;
  /** The `pin` parameter, and the element that it comes to. */
  _toPin: HTMLElement | boolean | undefined;
  _pinned: HTMLElement | undefined;
  _isSpaced: boolean;
  /** How far pins have carried the target by the time the range starts. */
  _carried = 0;
  _snap: (() => void) | undefined;
  _placed = false;
  _debugging: boolean;
  _erase: (() => void) | undefined;
  private _given: HTMLElement | undefined;
  /** What its ancestors' transforms, and its own, add to the target's span while their animations are at the start. */
  private _outerShift: Span | undefined;
  private _ownShift: Span | undefined;

  constructor(private _parameters: ScrollObserverParams) {
    const { pin } = _parameters;
    resetWarnings();
    this.id = _parameters.id ?? this.index;
    this._debugging = !!_parameters.debug;
    this._given = findElement(_parameters.target);
    this._toPin = typeof pin === 'boolean' ? pin : findElement(pin);
    this._isSpaced = _parameters.pinSpacing !== false;
    this._readOptions(false);
    this.container = containerOf(findElement(_parameters.container) ?? (this._given?.ownerDocument ?? document).body);
    this.container._add(this);
  }

  /** Takes in the scroll position, and gives what has to be done about it. */
  abstract _advance(): Step[];
  /** Whether the linked animation follows progress. */
  abstract _isScrubbing(): boolean;
  /** Acts on new measurements: first without calling back, and then with. */
  abstract _attach(): void;
  abstract _announce(): void;

  /** Brings the linked animation and the callbacks up to date with the scroll position. */
  handleScroll(): void {
    this.container._update([this]);
  }

  /** How far the container has scrolled from its start. */
  get scroll(): number {
    return (this.horizontal ? this.container.scrollX : this.container.scrollY) * this._sign || 0;
  }

  /** How fast the container scrolls, in pixels a millisecond. */
  get velocity(): number {
    return this.container.velocity;
  }

  /** Whether the container last moved towards its start. */
  get backward(): boolean {
    return this.container._headings[+this.horizontal] === -this._sign;
  }

  /** Progress through the range, from 0 to 1. */
  get progress(): number {
    const passed = this.scroll - this.offsetStart;
    return this.ready ? round(clamp(this.distance ? passed / this.distance : +(passed >= 0), 0, 1), 6) : 0;
  }

  /** Functions wait for the first measuring, when the observer that they are given is whole. */
  private _readOptions(callsFunctions: boolean): void {
    const [axis, repeat, enter, leave] = (['axis', 'repeat', 'enter', 'leave'] as const).map((name) => {
      const value = this._parameters[name];
      if (typeof value !== 'function') return value;
      return callsFunctions ? attempt<never[], unknown>(value, this as never) : undefined;
    });
    if (callsFunctions && axis && axis !== 'x' && axis !== 'y') warn('axis', axis);
    const start = this._toPin ? 'start start' : 'end start';
    const [enterContainer, enterTarget] = splitThreshold((this.enter = (enter as string) ?? start), start);
    const [leaveContainer, leaveTarget] = splitThreshold((this.leave = (leave as string) ?? 'start end'), 'start end');
    this.thresholds = [enterTarget, leaveTarget, enterContainer, leaveContainer];
    this.horizontal = axis === 'x';
    this.repeat = !!(repeat ?? true);
  }

  /** Calls the function values, and takes its drawing out of the way of measuring. */
  _prepare(): void {
    const { element, useWin } = this.container;
    this._readOptions(true);
    const content = (!useWin && element.firstElementChild) || element;
    this.target = (this._given ?? elementsOf(this.linked).next().value ?? content) as HTMLElement;
    this._pinned = this._toPin === true ? this.target : this._toPin || undefined;
    this._erase?.();
    this._erase = undefined;
  }

  /** The target's span at the start of the linked animation, which is never moved to find it. */
  private _span(around: Surroundings): Span {
    const { target, container, horizontal } = this;
    const [offset, size] = laidOutSpan(target!, horizontal);
    const { _scale: scale } = around;
    const outer: Span = [around._painted + (offset - around._laidOut) * scale - offset, size * scale - size];
    if (!this._outerShift || !around._isMoved) this._outerShift = outer;
    if (!this._ownShift || !this.linked?.currentTime) {
      const span = paintedSpan(target!, container, horizontal);
      this._ownShift = [span[0] - offset - outer[0], span[1] - size - outer[1]];
    }
    return [offset + this._outerShift[0] + this._ownShift[0], size + this._outerShift[1] + this._ownShift[1]];
  }

  /** Works out the range, for a target that a pin has carried this far. */
  _locate(carried = 0, survey = new Survey(this.container)): void {
    const { container, horizontal, thresholds, coords } = this;
    // An element that is not rendered has no place, so nothing happens until it is.
    this._placed = isRendered(this.target);
    if (!this._placed) return;
    const around = survey._around(this.target, horizontal);
    const [place, size] = this._span(around);
    this._sign = around._sign;
    const offset = carried + (this._sign > 0 ? place : around._view - place - size);
    const [start, end] = ['enter', 'leave'].map((name, index) => {
      const half = thresholds[index + 2];
      const onTarget = offset + (coords[index] = placeOf(name, thresholds[index], this.target, size));
      let position = onTarget - placeOf(name, half, container.element, container[namesOf(horizontal)[1]]);
      // These two sides move in as far as it takes for scrolling to reach them.
      if (half === 'max') position = Math.max(position, 0);
      if (half === 'min') position = Math.min(position, container._limit(horizontal));
      coords[index + 2] = Math.round(onTarget - position);
      return position;
    });
    this._carried = carried;
    this.offset = offset;
    this.offsetStart = start;
    this.offsetEnd = end;
    this.distance = Math.max(end - start, 0);
  }

  /** Calls the function values again, and measures again. Resizing does this by itself. */
  refresh(): this {
    if (!this.reverted) this.container._measure(this);
    return this;
  }

  /** Another name for `refresh`. */
  updateBounds(): void {
    this.refresh();
  }

  /** Draws the thresholds, and keeps the drawing up to date. */
  debug(): this {
    this.removeDebug()._debugging = true;
    if (this.ready) [this.$debug, this._erase] = drawThresholds(this);
    return this;
  }

  /** Draws the thresholds afresh, in place of another observer's if one is given. */
  refreshDebug(previous?: ScrollRange): this {
    previous?.removeDebug();
    return this.debug();
  }

  /** Removes that drawing. */
  removeDebug(): this {
    this._erase?.();
    this._erase = undefined;
    this.$debug = null;
    this._debugging = false;
    return this;
  }
}
