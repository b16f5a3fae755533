import { animate } from '../../animation/animation.js';
import type { Renderable } from '../../animation/types.js';
import { context, globals } from '../../base/settings.js';
import { isClockManual } from '../../reader/index.js';
import { engine } from '../../engine/engine.js';
import { clamp } from '../../math/number.js';
import { isElement, resolveTargets } from '../../targets/resolve.js';
import type { TargetsParam } from '../../targets/types.js';
import { createTimer, type Timer } from '../../timer/timer.js';
import { remove } from '../../utils/target.js';
import { NEUTRAL, type Plan } from './plan.js';
import { AnimePlayhead } from './playhead.js';
import { withStandIns } from './stand-ins.js';
import { millisecondsOr } from './tweens.js';
import type { AnimeParams } from './types.js';

/** The instances that are playing, oldest first. */
export const running = /* @__PURE__ */ new Set<AnimeInstance>();

/**
 * What `anime()` returns: one of kit's timers moves the playhead, and paused animations write the values.
 * The controls are bound, since v3 programs hand them out: `button.onclick = animation.play`.
 */
export class AnimeInstance extends AnimePlayhead {
  /** The `autoplay` parameter. */
  autoplay: boolean;
  /** What writes its values, and the time at which each starts. */
  _writers: { _player: Renderable; _start: number }[];
  private _timer: Timer;
  /** Time into the iteration, in the direction of play. */
  private _elapsed = 0;
  /** Whether the next frame only marks the start. */
  private _starting = false;
  private _lastTick: number | undefined = undefined;

  constructor(parameters: AnimeParams, plan: Plan) {
    super(parameters, plan);
    this.autoplay = parameters.autoplay ?? true;
    // In v3 animations take no notice of one another: of two that run, the later writes last.
    this._writers = plan._parts.map((part) => ({
      _player: animate(part._targets, { ...part._parameters, composition: 'none' }),
      _start: part._start,
    }));
    this._timer = createTimer({
      ...NEUTRAL,
      onUpdate: (timer) => this._advance(this._starting ? 0 : timer.deltaTime / globals.timeScale),
    });
    context._scope?.register(this);
    // kit shows an element's start values by itself, in a way that spares many calls in a row a layout each.
    const shown = this.animatables.some(({ target }) => isElement(target)) && this.duration && this.delay >= 0;
    if (this.reversed || !shown) this._write(this._mirror(0));
  }

  /** Whether it is standing still. */
  get paused(): boolean {
    return !running.has(this);
  }
  set paused(paused: boolean) {
    if (paused) this.pause();
    else this.play();
  }

  private _advance(delta: number): void {
    this._starting = false;
    this._elapsed += delta;
    this._move(this._mirror(this._elapsed), false);
  }

  /** v3 starts counting at a frame. A manual clock promises exact frames, so there no time is dropped. */
  private _countFromNextFrame(): void {
    this._starting = !isClockManual();
  }

  /** Converts between the time shown and the time elapsed. */
  private _mirror(time: number): number {
    return this.reversed ? this.duration - time : time;
  }

  override _write(time: number): void {
    const over = time >= this.duration;
    for (const { _player: player, _start: start } of this._writers)
      player.seek(over ? player.duration : (Math.max(time, 0) - start) * globals.timeScale, true);
  }

  override _endIteration(last: boolean): void {
    if (last) this.pause();
    else this._elapsed = 0;
  }

  /** Plays on from where it is; from the start, if it has completed. */
  play = (): void => {
    if (!this.paused) return;
    if (this.completed) this.reset();
    running.add(this);
    this._countFromNextFrame();
    this._timer.resume();
  };

  /** Stops it where it is. */
  pause = (): void => {
    running.delete(this);
    this._lastTick = undefined;
    this._timer.pause();
  };

  /** Goes back to the start and pauses. */
  reset = (): void => {
    this.pause();
    this._rewind();
    this._elapsed = 0;
    this._write(this._mirror(0));
  };

  /** Plays from the start. */
  restart = (): void => {
    this.reset();
    this.play();
  };

  /** Turns around, without playing or pausing. */
  reverse = (): void => {
    this._turn();
    // Turned back after completing, it plays back from the end; turned forwards again, it starts over.
    this.completed &&= !this.reversed;
    this._elapsed = this._mirror(this.currentTime);
    this._countFromNextFrame();
  };

  /** Shows a time within the iteration, and writes its values before returning. */
  seek = (time: number): void => {
    const goal = millisecondsOr('time', time, this.currentTime, -Infinity);
    this._elapsed = this._mirror(clamp(goal, 0, this.duration));
    this._move(goal, true);
  };

  /** Moves it on to a timestamp from a frame loop of your own. The first is only the starting point. */
  tick = (timestamp: number): void => {
    const last = this._lastTick;
    const now = (this._lastTick = millisecondsOr('time', timestamp, last ?? 0, -Infinity));
    this._advance((now - (last ?? now)) * engine.speed);
  };

  /** Stops animating these targets, and pauses if no others are left. */
  remove = (targets: TargetsParam): void => {
    const found = resolveTargets(targets);
    const driven = found.flatMap(withStandIns);
    for (const writer of this._writers) remove(driven, writer._player);
    if (this._forget(new Set(found))) this.pause();
  };

  /** Stops it and undoes what it wrote. v3 has no such method: scopes and split text call it. */
  revert = (): void => {
    this.pause();
    this._rewind();
    this._elapsed = 0;
    for (const writer of this._writers) writer._player.revert();
  };
}
