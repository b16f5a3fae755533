import type { AnimationParams } from '../animation/types.js';
import { numberOr, resetWarnings, warn } from '../base/report.js';
import { context, globals } from '../base/settings.js';
import { stagger, type StaggerParams } from '../stagger/stagger.js';
import { createTimeline, type Timeline } from '../timeline/timeline.js';
import type { Timer } from '../timer/timer.js';
import { Controls, neverStarted } from './controls.js';
import { withEnd } from './sequence.js';
import { noteSurroundings } from './surroundings.js';
import { controlsFor } from './target-controls.js';
import type { ControlsDefinition, ControlsState, ControlsTarget } from './types.js';

const MODES = ['sequential', 'parallel', 'staggered', 'alternating'] as const;

/** How a group shares out a `start`: one after another, all at once, overlapping, or to one member at a time. */
export type ComposeMode = (typeof MODES)[number];

/** How the `'staggered'` mode spreads its members. */
export interface ComposeParams extends Pick<StaggerParams, 'from' | 'ease'> {
  /** The time between one member's start and the next's. @defaultValue 100 ms */
  stagger?: number;
}

/** Controls that pass everything on to their members. */
class Group extends Controls {
  private _within = noteSurroundings();
  private _latest: Timer | undefined = undefined;
  private _turn = 0;
  private _reverted = false;

  constructor(
    private _members: Controls[],
    private _mode: ComposeMode,
    /** How long each member waits. */
    private _delays: number[],
  ) {
    super();
    context._scope?.register(this);
  }

  start(definition: ControlsDefinition, options?: AnimationParams): Timer {
    if (this._reverted) return neverStarted();
    // One timeline, so that no time is lost between members. Playback options are for each member, not for it.
    const timeline = this._within(() => createTimeline({ autoplay: true, loop: 0, delay: 0, reversed: false }));
    this._place(timeline, 0, definition, options);
    // Nothing was placed if all members have been reverted, or have no targets.
    return timeline.duration || !this._members.length ? withEnd(timeline) : timeline.cancel();
  }

  _place(timeline: Timeline, time: number, definition: ControlsDefinition, options?: AnimationParams): number {
    const { _members: all, _mode: mode } = this;
    const members = mode === 'alternating' && all.length ? [all[this._turn++ % all.length]] : all;
    this._latest = timeline;
    return members.reduce((end, member, index) => {
      const start = mode === 'sequential' ? end : time + (this._delays[index] ?? 0);
      return Math.max(end, member._place(timeline, start, definition, options));
    }, time);
  }

  set(definition: ControlsDefinition): this {
    for (const member of this._members) member.set(definition);
    return this;
  }

  stop(): this {
    for (const member of this._members) member.stop();
    return this;
  }

  _stopEndless(): void {
    for (const member of this._members) member._stopEndless();
  }

  getState(): ControlsState {
    const states = this._members.map((member) => member.getState());
    return {
      animating: [...new Set(states.flatMap((state) => state.animating))],
      target: Object.fromEntries(states.flatMap((state) => Object.entries(state.target))),
      progress: this._latest?.progress ?? 0,
    };
  }

  mount(): this {
    this._reverted = false;
    for (const member of this._members) member.mount();
    return this;
  }

  revert(): this {
    this._reverted = true;
    this._latest = undefined;
    for (const member of [...this._members].reverse()) member.revert();
    return this;
  }
}

/**
 * Makes one set of controls out of several. A member that is not controls is given some.
 * @example compose(['.title', '.card'], 'staggered', { stagger: 80 }).start({ opacity: 1 });
 */
export function compose(
  members: Iterable<ControlsTarget>,
  mode: ComposeMode = 'parallel',
  parameters?: ComposeParams,
): Controls {
  resetWarnings();
  const isList = typeof members === 'object' && !!members?.[Symbol.iterator];
  if (!isList) warn('members', members);
  if (!MODES.includes(mode)) warn('mode', mode);
  const list = isList ? [...members].map(controlsFor) : [];
  const step = numberOr('stagger', parameters?.stagger, 100 * globals.timeScale, 0);
  const delayOf = stagger(step, { from: parameters?.from, ease: parameters?.ease });
  return new Group(list, mode, mode === 'staggered' ? list.map((member, index) => delayOf(member, index, list)) : []);
}
