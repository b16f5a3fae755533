import { attempt, numberOr, warn } from '../../base/report.js';
import { clamp } from '../../math/number.js';
import type { Target } from '../../targets/types.js';
import type { Callback } from '../../timer/types.js';
import type { Plan } from './plan.js';
import type { AnimeAnimatable, AnimeAnimation, AnimeCallbacks, AnimeDirection, AnimeParams } from './types.js';

const CALLBACKS = [
  'begin',
  'loopBegin',
  'changeBegin',
  'change',
  'changeComplete',
  'update',
  'loopComplete',
  'complete',
] as const;

/** Calls a callback, unless an earlier one has moved the playhead. */
type Emit = (name: (typeof CALLBACKS)[number]) => void;

let nextId = 0;

/** v3's idea of time: a place in one iteration, a count of those that are left, and the callbacks that follow. */
export class AnimePlayhead implements AnimeCallbacks<never> {
  /** A number of its own. */
  id = nextId++;
  /** The `loop` parameter. */
  loop: number | boolean;
  /** The `direction` parameter. */
  direction: AnimeDirection;
  /** The length of one iteration, with both delays. */
  duration: number;
  /** The wait before the first tween. */
  delay: number;
  /** The wait after the last tween. */
  endDelay: number;
  /** Where it starts in its timeline. */
  timelineOffset = 0;
  /** Its targets. */
  animatables: AnimeAnimatable[];
  /** Each property of each target. */
  animations: AnimeAnimation[];
  /** The time shown. */
  currentTime = 0;
  /** The time shown, from 0 to 100. */
  progress = 0;
  /** How many iterations have yet to end; `true` for an endless loop. */
  remaining: number | boolean = 1;
  /** Whether it plays towards its start. */
  reversed = false;
  /** Whether the latest update moved it towards its start. */
  reversePlayback = false;
  /** Whether `begin` has been called in this run. */
  began = false;
  /** Whether `loopBegin` has been called in this iteration. */
  loopBegan = false;
  /** Whether it is between `changeBegin` and `changeComplete`. */
  changeBegan = false;
  /** Whether `changeComplete` is the later of those two. */
  changeCompleted = false;
  /** Whether `complete` has been called in this run. */
  completed = false;
  /** Resolves when it next completes. */
  finished!: Promise<void>;

  /** Called once it has started moving through time. */
  declare begin: Callback<this> | null;
  /** Called at the start of each iteration. */
  declare loopBegin: Callback<this> | null;
  /** Called when the delay is over. */
  declare changeBegin: Callback<this> | null;
  /** Called on each frame between the two delays, before values are written. */
  declare change: Callback<this> | null;
  /** Called when values stop changing. */
  declare changeComplete: Callback<this> | null;
  /** Called on each frame and seek, after values are written. */
  declare update: Callback<this> | null;
  /** Called at the end of each iteration. */
  declare loopComplete: Callback<this> | null;
  /** Called at the end of the last iteration. */
  declare complete: Callback<this> | null;

  /** Counts moves, so that one can tell when a callback has overtaken it with another. */
  _moves = 0;
  private _resolve!: () => void;

  constructor(parameters: AnimeParams, plan: Plan) {
    const { loop = 1, direction = 'normal' } = parameters;
    if (!/^(normal|reverse|alternate)$/.test(direction)) warn('direction', direction);
    this.loop = typeof loop === 'boolean' ? loop : numberOr('loop', loop, 1, 0);
    this.direction = direction;
    ({ duration: this.duration, delay: this.delay, endDelay: this.endDelay } = plan);
    ({ animatables: this.animatables, animations: this.animations } = plan);
    for (const name of CALLBACKS) this[name] = (parameters[name] ?? null) as Callback<unknown> | null;
    this._promise();
    this._rewind();
  }

  private _promise(): void {
    this.finished = new Promise((resolve) => (this._resolve = resolve));
  }

  /** Takes the state of a run that has not started. */
  _rewind(): void {
    this._moves++;
    this.currentTime = this.progress = 0;
    this.began = this.loopBegan = this.changeBegan = this.changeCompleted = false;
    this.completed = this.reversePlayback = false;
    this.reversed = this.direction === 'reverse';
    this.remaining = this.direction === 'alternate' && this.loop === 1 ? 2 : this.loop;
  }

  /** Forgets targets. Returns whether that left it with nothing to animate. */
  _forget(targets: Set<Target>): boolean {
    const before = this.animations.length;
    this.animations = this.animations.filter(({ animatable }) => !targets.has(animatable.target));
    return !!before && !this.animations.length;
  }

  /** Moves its children to a time. */
  _lead(_time: number, _seeking: boolean): void {}

  /** Writes its own values for a time. */
  _write(_time: number): void {}

  /** Hears that an iteration has ended, before any callback does. */
  _endIteration(_last: boolean): void {}

  /** Shows a time, which may be past either end. */
  _move(time: number, seeking: boolean): void {
    const move = ++this._moves;
    const emit: Emit = (name) => {
      if (this[name] && move === this._moves) attempt(() => this[name]!(this));
    };
    const ends = this.reversed ? time <= 0 : time >= this.duration;
    const changes = time > this.delay && time < this.duration - this.endDelay;
    // v3 begins one frame after time has moved. A seek and a last frame may have no frame after them.
    const begins = this.currentTime > 0 || (seeking && time > 0) || (ends && !this.began);
    this.progress = this.duration ? clamp((time / this.duration) * 100, 0, 100) : +ends * 100;
    this.reversePlayback = time < this.currentTime;
    this._lead(time, seeking);
    if (begins && move === this._moves) this._begin(emit);
    if (changes !== this.changeBegan && move === this._moves) {
      this.changeBegan = changes;
      this.changeCompleted = !changes;
      if (!changes) this._write(time);
      emit(changes ? 'changeBegin' : 'changeComplete');
    }
    if (changes) emit('change');
    if (move !== this._moves) return;
    this._write(time);
    this.currentTime = clamp(time, 0, this.duration);
    if (this.began || seeking) emit('update');
    if (ends && move === this._moves) this._end(emit);
  }

  private _begin(emit: Emit): void {
    const { began, loopBegan } = this;
    this.began = this.loopBegan = true;
    if (!began) emit('begin');
    if (!loopBegan) emit('loopBegin');
  }

  private _end(emit: Emit): void {
    if (typeof this.remaining === 'number') this.remaining = Math.max(this.remaining - 1, 0);
    const move = this._moves;
    this._endIteration(!this.remaining);
    if (this.remaining) {
      emit('loopComplete');
      if (move !== this._moves) return;
      this.loopBegan = false;
      if (this.direction === 'alternate') this._turn();
    } else if (!this.completed) {
      this.completed = true;
      emit('loopComplete');
      emit('complete');
      this._resolve();
      this._promise();
    }
  }

  /** Changes direction. */
  _turn(): void {
    this.reversed = !this.reversed;
  }
}
