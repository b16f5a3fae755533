// Most children of a long timeline take a few numbers of one object to others, and call nothing back.
// Nobody can see such a child, so it stays a small draft until something needs an animation.
import { Animation } from '../animation/animation.js';
import { isProperty } from '../animation/keyframes.js';
import { drawMoves, easeOfMoves, type Move, movesOf } from '../animation/moves.js';
import type { AnimationParams, DefaultsParams } from '../animation/types.js';
import { identity, noop, STEADY } from '../base/settings.js';
import { applyCurve, type CurveEase } from '../eases/curves.js';
import type { Fields } from '../targets/slots.js';
import type { Target, TargetsParam } from '../targets/types.js';
import type { Timer } from '../timer/timer.js';
import { aimChild, endOf, type Span } from './child-index.js';
import { fill } from './fill.js';
import type { Timeline } from './timeline.js';

/** The defaults that a draft was made with, whatever the timeline's have become since. */
const BARE: DefaultsParams = {
  onBegin: noop,
  onBeforeUpdate: noop,
  onUpdate: noop,
  onRender: noop,
  onLoop: noop,
  onPause: noop,
  onComplete: noop,
};

const value = /* @__PURE__ */ new Float64Array(1);

/** A child that is not an animation yet. It is its own span. */
export class Draft implements Span {
  _child: Timer | undefined = undefined;
  _end = STEADY;
  _order = 0;
  _touched = false;
  _heard = false;
  /** Whether it shows its start values before it starts. */
  _fills = false;
  /** Whether it was last drawn at or after its start. */
  _shown = false;

  constructor(
    public targets: Target[],
    public _moves: Move,
    private _ease: CurveEase,
    public _offset: number,
    public _delay: number,
    public duration: number,
  ) {
    this._end = endOf(this);
  }

  /** Writes its values at the timeline's cursor. */
  _draw(timeline: Timeline): void {
    const cursor = timeline._index._cursor;
    const time = cursor - this._offset - this._delay;
    if (time < 0 && !this._shown) return;
    this._shown = time >= 0;
    timeline._drawn = true;
    value[0] = cursor >= this._end ? 1 : Math.min(Math.max(time / this.duration, 0), 1);
    applyCurve(this._ease._curve!, value, 1);
    drawMoves(this._moves, this.targets, value);
  }

  /** As `fill` does for an animation. */
  _fill(draw: boolean): void {
    this._fills = true;
    if (!draw) return;
    this._shown = false;
    value[0] = 0;
    drawMoves(this._moves, this.targets, value);
  }

  /** Takes its place on the timeline with the animation that it stands for, and returns that. */
  _realize(timeline: Timeline): Animation {
    // The animation is built, and catches up, on a stand-in: the target has moved on, and must not be written.
    const standIn: Fields = {};
    const parameters: AnimationParams = { duration: this.duration, delay: this._delay, ease: this._ease };
    for (let move: Move | undefined = this._moves; move; move = move._next) {
      standIn[move._name] = move._from;
      parameters[move._name] = move._to;
    }
    const { defaults: present, _drawn: drawn } = timeline;
    timeline.defaults = BARE;
    const child = new Animation(standIn, parameters, timeline, this._offset);
    timeline.defaults = present;
    // Its rows were counted when it was added.
    timeline._root()._liveRows -= child._tracks.length;
    if (this._fills) fill(child, true);
    aimChild(child, this, timeline._index);
    // In the middle of a sweep it may not have had its turn yet, which must then still find something to do.
    if (this._shown) child._goal = Math.max(child._goal, 0);
    if (this._shown || (child._goal < 0 && child._goal > -Infinity)) child._render(true, false);
    timeline._drawn = drawn;
    child.targets[0] = this.targets[0];
    return (timeline._members[this._order] = this._child = child);
  }
}

const isTiming = (name: string): boolean => name === 'duration' || name === 'ease' || name === 'delay';

/** Whether a timeline's defaults give a child anything but its timing. */
const addsMore = (base: DefaultsParams): boolean =>
  !!(
    base.loop ||
    base.loopDelay ||
    base.reversed ||
    base.alternate ||
    base.beginDelay ||
    base.endDelay ||
    base.playbackEase ||
    base.composition ||
    base.reducedMotion ||
    base.onTargetComplete
  ) ||
  base.modifier !== identity ||
  base.onBegin !== noop ||
  base.onBeforeUpdate !== noop ||
  base.onUpdate !== noop ||
  base.onRender !== noop ||
  base.onLoop !== noop ||
  base.onPause !== noop ||
  base.onComplete !== noop;

/** A child as a draft, if it can be one. */
export function draftOf(
  timeline: Timeline,
  target: TargetsParam,
  parameters: AnimationParams,
  offset: number,
): Draft | undefined {
  // Selectors and lists are left for the animation to resolve.
  if (typeof target !== 'object' || !target || 'length' in target) return;
  const base = timeline.defaults;
  if (timeline._host || parameters.constructor !== Object || addsMore(base)) return;
  for (const name in parameters) if (!isTiming(name) && !isProperty(name)) return;
  const delay = parameters.delay ?? base.delay;
  const duration = parameters.duration ?? base.duration;
  const ease = easeOfMoves(delay, duration, parameters.ease ?? base.ease);
  const targets = [target];
  const moves = ease && movesOf(targets, parameters);
  for (let move = moves; move; move = move._next) if (timeline._lanes._laneOf(target, move._name)) return;
  return moves && new Draft(targets, moves, ease, offset, delay as number, duration as number);
}
