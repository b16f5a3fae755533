import { warn } from '../../base/report.js';
import { globals } from '../../base/settings.js';
import type { Target } from '../../targets/types.js';
import { createTimeline, type Timeline } from '../../timeline/timeline.js';
import { operate, splitOperator } from '../../values/quantity.js';
import { AnimeInstance } from './instance.js';
import { NEUTRAL, planOf, spanOf } from './plan.js';
import { AnimePlayhead } from './playhead.js';
import { settingsOf, type Span } from './tweens.js';
import type { AnimeParams } from './types.js';

/** The time that an offset stands for. A relative one counts from the timeline's end. */
function timeOf(offset: unknown, end: number): number {
  if (offset == null) return end;
  const [operator, operand] = splitOperator(String(offset));
  const amount = parseFloat(operand);
  if (isFinite(amount)) return operator ? operate(operator, end, amount) : amount;
  warn('offset', offset);
  return end;
}

/** What `anime.timeline()` returns. One of kit's timelines writes all values; the children only have callbacks. */
export class AnimeTimeline extends AnimeInstance {
  /** What was added, in order. */
  children: AnimePlayhead[] = [];
  private _inherited: AnimeParams;
  private _timeline: Timeline;
  /** The count of moves after the latest `add`, which tells whether it is still at its start. */
  private _movesAtAdd = NaN;
  /** Whether a child is already under way at time 0. */
  private _startsEarly = false;

  constructor(parameters: AnimeParams) {
    super(parameters, planOf({ duration: 0 }));
    this._inherited = { targets: parameters.targets, ...settingsOf(parameters) };
    this._timeline = createTimeline({ ...NEUTRAL, fill: true, defaults: { composition: 'replace' } });
    this._writers = [{ _player: this._timeline, _start: 0 }];
  }

  /** Adds an animation at a time or at an offset such as `'-=200'`, and starts over. @defaultValue the end */
  add = (parameters: AnimeParams = {}, offset?: number | string): this => {
    const { targets, ...settings } = this._inherited;
    const plan = planOf({
      ...parameters,
      ...settings,
      ...settingsOf(parameters),
      targets: parameters.targets ?? targets,
    });
    const child = new AnimePlayhead({ ...parameters, loop: 1, direction: this.direction }, plan);
    const start = (child.timelineOffset = timeOf(offset, this.duration));
    const span: Span = { duration: start + plan.duration, delay: start + plan.delay, endDelay: plan.endDelay };
    Object.assign(this, spanOf(this.children.length ? [this, span] : [span]));
    this.children.push(child);
    for (const part of plan._parts) {
      this._timeline.add(part._targets, part._parameters, (start + part._start) * globals.timeScale);
      this._startsEarly ||= start + part._start < 0;
    }
    this._startOver();
    if (this.autoplay) this.play();
    return this;
  };

  /** In v3 a child shows its start values before it starts. They do already, unless it has moved since. */
  private _startOver(): void {
    const untouched = this._moves === this._movesAtAdd && this.direction !== 'reverse' && !this.reversed;
    if (untouched && !this._startsEarly) this.pause();
    else {
      this._timeline.init();
      this.reset();
    }
    // One with no length yet shows its end, which the next child has to take back.
    this._movesAtAdd = this.duration ? this._moves : NaN;
  }

  override _rewind(): void {
    super._rewind();
    // The base class calls this before there is a list.
    this.children?.forEach((child) => child._rewind());
  }

  override _turn(): void {
    super._turn();
    for (const child of this.children) child.reversed = this.reversed;
  }

  override _forget(targets: Set<Target>): boolean {
    const before = this.children.length;
    this.children = this.children.filter((child) => !child._forget(targets));
    return !!before && !this.children.length;
  }

  override _lead(time: number, seeking: boolean): void {
    const move = this._moves;
    this._write(time);
    for (const child of this.reversePlayback ? [...this.children].reverse() : this.children) {
      if (move === this._moves) child._move(time - child.timelineOffset, seeking);
    }
  }
}
