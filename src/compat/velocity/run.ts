import { attempt } from '../../base/report.js';
import { shownDisplay } from '../../effects/display.js';
import { lerp } from '../../math/number.js';
import type { DOMTarget } from '../../targets/types.js';
import type { Call } from './call.js';
import type { Dialect } from './dialect.js';
import type { Ticket } from './host-queue.js';
import { type Motion, show } from './motion.js';
import { normalizationOf } from './normalizations.js';
import type { Settings } from './options.js';
import { noteStart } from './queues.js';
import type { AnimationCall } from './types.js';

/** Frames come this many milliseconds early or late. */
const JITTER = 1;

/** Sums of frame times fall short of a whole duration by about this much. */
const ROUNDING = 1e-6;

const passesOf = (more: boolean | number | undefined): number => (more === true ? Infinity : (more as number) + 1);

function showAs(element: DOMTarget, display: string): void {
  element.style.display = display === 'auto' ? shownDisplay(element) : display;
  // Programs read back what `'auto'` came to.
  if (display === 'auto') element.style.display ||= getComputedStyle(element).display;
}

/** One element's share of a call: its time, its passes, and the motion that it shows. */
export class Run implements AnimationCall {
  elements: DOMTarget[];
  timeStart = 0;
  percentComplete = 0;

  _motion: Motion | undefined = undefined;
  /** The progress that its motion shows. */
  _position = 0;
  _dialect: Dialect;
  _ticket: Ticket | undefined = undefined;
  /** Whether its present pass is the way back of a loop. */
  _returning = false;
  _paused = false;
  _ended = false;
  /** Milliseconds since the present pass started; negative while it waits. */
  private _time: number;
  private _pass = 0;
  /** Milliseconds since it last drew. */
  private _undrawn = Infinity;

  constructor(
    public _call: Call,
    public element: DOMTarget,
    public _index: number,
    public options: Settings,
    private _stagger: number,
  ) {
    this.elements = _call._elements;
    this._dialect = _call._dialect;
    this._time = -options.delay - _stagger;
  }

  /** Lets time pass, and starts if it is due. This reads the page, and `_draw` writes to it. */
  _advance(milliseconds: number): void {
    this._undrawn += milliseconds;
    this._time += milliseconds * this.options.speed;
    // An entrance is made when its call begins, so that elements are out of sight while they wait their turn.
    if (this._time + (this._call._command._entrance ? this._stagger : 0) >= -ROUNDING) this._start();
  }

  private _start(): void {
    if (this._motion || this._ended) return;
    this.timeStart = Date.now();
    this._call._begin(this);
    // `begin` may have stopped or finished it.
    if (this._motion || this._ended) return;
    const { element, options } = this;
    const { display, visibility } = options;
    if (typeof display === 'string' && display !== 'none') showAs(element, display);
    if (visibility !== undefined && visibility !== 'hidden') element.style.visibility = visibility;
    this._motion = attempt(this._call._command._play, this) ?? { _players: [] };
    noteStart(this);
  }

  /** Shows its present time. Returns whether that was the end of its last pass. */
  _draw(): boolean {
    if (!this._motion || this._ended || this._time < -ROUNDING) return false;
    const { duration, delay, progress, fpsLimit } = this.options;
    const length = duration * (this._motion._stretch ?? 1);
    const over = this._time >= length - ROUNDING;
    if (!over && fpsLimit && this._undrawn < 1000 / fpsLimit - JITTER) return false;
    this._undrawn = 0;
    this._show(over ? 1 : Math.max(this._time / length, 0));
    if (progress && !this._index) {
      const { elements, percentComplete: done } = this;
      const remaining = over ? 0 : length - this._time;
      const value = this._tweenValue();
      const rest = this._dialect._progressArguments?.(this, value) ?? [value ?? `${done * 100}`, this];
      attempt(() => Reflect.apply(progress, elements, [elements, done, remaining, ...rest]));
    }
    if (!over) return false;
    if (this._pass + 1 >= this._passCount()) return true;
    this._pass++;
    this._time = -Math.max(delay, 0);
    return false;
  }

  private _tweenValue(): string | undefined {
    if (this._motion!._tweens?.has('tween')) return `${normalizationOf(this.element, 'tween')!._access(this.element)}`;
  }

  private _passCount(): number {
    return passesOf(this.options.loop) * passesOf(this.options.repeat);
  }

  private _show(progress: number): void {
    const [from, to] = this._motion!._span ?? [0, 1];
    this._returning = Math.floor(this._pass / passesOf(this.options.repeat)) % 2 === 1;
    this.percentComplete = progress;
    this._position = lerp(from, to, this._returning ? 1 - progress : progress);
    show(this._motion!, this._position);
  }

  /** Jumps to the end of its last pass; or of its first, if there is no last. */
  _finish(): void {
    this._start();
    if (this._ended) return;
    this._pass = this._passCount() < Infinity ? this._passCount() - 1 : 0;
    this._show(1);
  }

  /** Lets go of its element. One that ran to its end hides the element if its options say so. */
  _close(completed: boolean): void {
    const { element, options } = this;
    this._ended = true;
    this._motion?._players.forEach((player) => player.cancel());
    if (completed && options.display === 'none') element.style.display = 'none';
    if (completed && options.visibility === 'hidden') element.style.visibility = 'hidden';
  }
}
