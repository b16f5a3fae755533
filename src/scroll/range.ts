import { attempt, resetWarnings, warn } from '../base/report.js';
import { clamp, round } from '../math/number.js';
import { isElement, requireTargets } from '../targets/resolve.js';
import type { TargetsParam } from '../targets/types.js';
import { containerOf, type ScrollContainer } from './container.js';
import { drawThresholds } from './debug.js';
import { laidOutSpan, namesOf, paintedSpan, type Span } from './geometry.js';
import { Pin } from './pin.js';
import { placeOf, splitThreshold } from './thresholds.js';
import type { ScrollLinkable, ScrollObserverParams, ScrollThresholdParam, ScrollThresholdValue } from './types.js';

let count = 0;

const findElement = (given: TargetsParam): HTMLElement | undefined =>
  given === undefined ? given : (requireTargets(given).find(isElement) as HTMLElement);

/** An animation, a timeline, or the child through which a timeline drives either. */
interface Player {
  targets?: object[];
  _children?: Player[];
  _synced?: Player;
}

/** The first element that something animates. */
const firstElement = (player?: Player | null): object | undefined =>
  player?.targets?.find(isElement) ??
  player?._children?.reduce<object | undefined>(
    (found, child) => found ?? firstElement(child._synced ?? child),
    undefined,
  );

/** The stretch of scrolling between two thresholds. `ScrollObserver` adds what happens along it. */
export abstract class ScrollRange {
  /** Counts observers, from 0. */
  index = count++;
  /** The `id` parameter, or `index`. */
  id: string | number;
  /** What scrolls. */
  container: ScrollContainer;
  /** The element it watches, once it is `ready`. */
  target: HTMLElement | null = null;
  /** What it drives. */
  linked: ScrollLinkable | null = null;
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
  coords = [0, 0, 0, 0];
  /** Where the target starts in the container's content. */
  offset = 0;
  /** The scroll positions at which the range starts and ends. */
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

  _pin: Pin | undefined;
  _snap: (() => void) | undefined;
  _placed = false;
  _debugging: boolean;
  _erase: (() => void) | undefined;
  private _given: HTMLElement | undefined;
  private _toPin: HTMLElement | boolean | undefined;
  /** What transforms add to the target's span while the linked animation is at its start. */
  private _shift: Span | undefined;

  constructor(private _parameters: ScrollObserverParams) {
    const { pin } = _parameters;
    resetWarnings();
    this.id = _parameters.id ?? this.index;
    this._debugging = !!_parameters.debug;
    this._given = findElement(_parameters.target);
    this._toPin = typeof pin === 'boolean' ? pin : findElement(pin);
    this.container = containerOf(findElement(_parameters.container) ?? (this._given?.ownerDocument ?? document).body);
    this.container._add(this);
  }

  /** Brings the linked animation and the callbacks up to date with the scroll position. */
  abstract handleScroll(): void;
  /** Acts on new measurements: first without calling back, and then with. */
  abstract _attach(): void;
  abstract _announce(): void;

  /** The container's scroll position. */
  get scroll(): number {
    return this.horizontal ? this.container.scrollX : this.container.scrollY;
  }

  /** How fast the container scrolls, in pixels a millisecond. */
  get velocity(): number {
    return this.container.velocity;
  }

  /** Whether the container last moved towards its start. */
  get backward(): boolean {
    return this.horizontal ? this.container.backwardX : this.container.backwardY;
  }

  /** Progress through the range, from 0 to 1. */
  get progress(): number {
    const passed = this.scroll - this.offsetStart;
    return this.ready ? round(clamp(this.distance ? passed / this.distance : +(passed >= 0), 0, 1), 6) : 0;
  }

  /** Calls the function values, and takes what it has put in the page out of the way of measuring. */
  _prepare(): void {
    const { element, useWin } = this.container;
    const [axis, repeat, enter, leave] = (['axis', 'repeat', 'enter', 'leave'] as const).map((name) => {
      const value = this._parameters[name];
      return typeof value === 'function' ? attempt<never[], unknown>(value, this as never) : value;
    });
    if (axis && axis !== 'x' && axis !== 'y') warn('axis', axis);
    const start = this._toPin ? 'start start' : 'end start';
    const [enterContainer, enterTarget] = splitThreshold((this.enter = (enter as string) ?? start), start);
    const [leaveContainer, leaveTarget] = splitThreshold((this.leave = (leave as string) ?? 'start end'), 'start end');
    this.thresholds = [enterTarget, leaveTarget, enterContainer, leaveContainer];
    this.horizontal = axis === 'x';
    this.repeat = !!(repeat ?? true);
    const content = (!useWin && element.firstElementChild) || element;
    this.target = (this._given ?? firstElement(this.linked as Player) ?? content) as HTMLElement;
    if (this._toPin && !this.reverted) this._pin ??= new Pin(this._toPin === true ? this.target : this._toPin);
    this._pin?._release();
    this._erase?.();
    this._erase = undefined;
  }

  /** The target's span at the start of the linked animation, which is never moved to find it. */
  private _span(): Span {
    const { target, container, horizontal } = this;
    const [offset, size] = laidOutSpan(target!, horizontal);
    const origin = container.useWin ? 0 : laidOutSpan(container.element, horizontal)[0];
    if (!this._shift || !this.linked?.currentTime) {
      const painted = paintedSpan(target!, container, horizontal);
      this._shift = [painted[0] - offset + origin, painted[1] - size];
    }
    return [offset - origin + this._shift[0], size + this._shift[1]];
  }

  /** Works out the range. */
  _locate(): void {
    const { container, horizontal, thresholds, coords } = this;
    // An element that is not rendered has no place, so nothing happens until it is.
    this._placed = this.target!.getClientRects().length > 0;
    if (!this._placed) return;
    const [offset, size] = this._span();
    const [start, end] = ['enter', 'leave'].map((name, index) => {
      const half = thresholds[index + 2];
      const onTarget = offset + (coords[index] = placeOf(name, thresholds[index], this.target!, size));
      let position = onTarget - placeOf(name, half, container.element, container[namesOf(horizontal)[1]]);
      // These two sides move in as far as it takes for scrolling to reach them.
      if (half === 'max') position = Math.max(position, 0);
      if (half === 'min') position = Math.min(position, container._limit(horizontal));
      coords[index + 2] = Math.round(onTarget - position);
      return position;
    });
    this.offset = offset;
    this.offsetStart = start;
    this.offsetEnd = end;
    this.distance = Math.max(end - start, 0);
    this._pin?._reserve(this);
  }

  /** Calls the function values again, and measures again. Resizing does this by itself. */
  refresh(): this {
    if (this.reverted) return this;
    if (this._toPin) this.container.refresh();
    else this.container._measure([this]);
    return this;
  }

  /** Another name for `refresh`. */
  updateBounds(): void {
    this.refresh();
  }

  /** Draws the thresholds, and keeps the drawing up to date. */
  debug(): void {
    this.removeDebug()._debugging = true;
    if (this.ready) [this.$debug, this._erase] = drawThresholds(this);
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
