import { globals } from '../base/settings.js';
import type { Playhead } from '../handover/index.js';
import type { ElementChannel } from '../reader/index.js';
import type { Frame } from './fit.js';
import { type Motion, type Stretch, unrolled } from './motion.js';

/** An effect for each list of frames. Copying one is far quicker than having the browser parse the frames again. */
const models = /* @__PURE__ */ new WeakMap<Frame[], KeyframeEffect>();

function effectOf({ _target: element, _property: property }: ElementChannel, stretch: Stretch): KeyframeEffect {
  const { _frames: frames, _length: length } = stretch;
  const model = models.get(frames);
  const effect = model
    ? new KeyframeEffect(model)
    : new KeyframeEffect(element, {
        [property]: frames.map(([, value]) => value),
        offset: frames.map(([time]) => Math.min(time / length, 1)),
      });
  if (model) effect.target = element;
  else models.set(frames, effect);
  return effect;
}

/** Milliseconds by which a native animation's time is ahead of its timer's, so that it is never negative. */
const LEAD = 1e6;

/** The native animation of one channel. */
export class NativeTrack {
  private _animation: Animation | undefined = undefined;
  private _stretch: Stretch | undefined = undefined;
  private _attach: Playhead['_attach'] = undefined;
  private _hasMoved = false;
  /** Played until what repeats has begun. Two animations of one property would not be composited. */
  private _opening: Stretch;

  constructor(
    private _channel: ElementChannel,
    private _motion: Motion,
  ) {
    this._opening = _motion[1] ? unrolled(_motion) : _motion[0];
  }

  /** Shows it from a playhead on. Returns the time at which it must be given one again. */
  _show({ _time: time, _rate: rate, _at: moment, _attach: attach }: Playhead): number {
    const { timeScale } = globals;
    const rounds = this._motion[1];
    const opens = !rounds || time < rounds._start;
    const stretch = opens ? this._opening : rounds;
    const { _start: start, _length: length, _count: count } = stretch;
    // Until time has passed, what shows is up to the inline style, which can differ from the first frame.
    const hasMoved = time > 0 || (!!attach && this._hasMoved);
    if (stretch !== this._stretch || attach !== this._attach) {
      const effect = effectOf(this._channel, stretch);
      const scroll = attach?.(this._channel._target, start, start + length * count);
      effect.updateTiming({
        delay: scroll ? 0 : LEAD + start / timeScale,
        duration: length / timeScale,
        iterations: count,
        direction: stretch._alternates ? 'alternate' : 'normal',
        fill: hasMoved ? 'both' : 'forwards',
      });
      this._cancel();
      this._animation = Object.assign(new Animation(effect, scroll?.timeline ?? document.timeline), scroll);
      if (scroll) this._animation.play();
    } else if (hasMoved !== this._hasMoved) {
      this._animation!.effect!.updateTiming({ fill: hasMoved ? 'both' : 'forwards' });
    }
    this._stretch = stretch;
    this._attach = attach;
    this._hasMoved = hasMoved;
    if (!attach) this._run(LEAD + (time / timeScale || -1), rate / timeScale, moment);
    return opens && rounds ? rounds._start : Infinity;
  }

  private _run(time: number, rate: number, moment: number): void {
    const animation = this._animation!;
    if (rate) {
      if (animation.playbackRate !== rate) animation.playbackRate = rate;
      animation.startTime = moment - time / rate;
      // Firefox rounds the time that it tells of its timeline, but not the one that it goes by.
      if (moment === document.timeline.currentTime) animation.currentTime = time;
    } else {
      if (animation.playState !== 'paused') animation.pause();
      animation.currentTime = time;
    }
  }

  /** Reads the page as it is without it. */
  _unseen(read: () => void): void {
    const effect = this._animation?.effect as KeyframeEffect | undefined;
    if (effect) effect.target = null;
    read();
    if (effect) effect.target = this._channel._target;
  }

  _cancel(): void {
    this._animation?.cancel();
  }
}
