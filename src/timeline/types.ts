import type { DefaultsParams, RenderableCallbacks } from '../animation/types.js';
import type { ReducedMotion } from '../base/reduced-motion.js';
import type { EasingParam } from '../eases/types.js';
import type { StaggerFunction } from '../stagger/stagger.js';
import type { Timer } from '../timer/timer.js';
import type { Callback, TickableCallbacks, TimerOptions } from '../timer/types.js';
import type { Timeline } from './timeline.js';

/**
 * A place on a timeline: a time; `'<'` or `'<<'` for the end or start of the child added last; a label;
 * or any of those, or nothing for the timeline's end, followed by `+=`, `-=` or `*=` and a number.
 */
export type TimelinePosition = number | '<' | '<<' | `${'+' | '-' | '*'}=${number}` | (string & {});

/** A position, or a function such as `stagger()` that gives each target its own. */
export type TimelineAnimationPosition = TimelinePosition | StaggerFunction<number | string>;

/** The options that only a timeline has. */
export interface TimelineOptions {
  /** Default parameters of its children. @defaultValue none */
  defaults?: DefaultsParams;
  /** An ease over a whole iteration. @defaultValue none */
  playbackEase?: EasingParam;
  /** When its children's movement jumps to its end. @defaultValue the scope's, or the engine's */
  reducedMotion?: ReducedMotion;
  /** Shows children's start values from the moment they are added, as `init()` does. @defaultValue false */
  fill?: boolean;
  /** With `false`, its children replace a stylesheet's transform, as in Anime.js. @defaultValue true */
  keepTransform?: boolean;
  /** Accepted for Anime.js programs, which turn it off for speed. kit always composes. @defaultValue true */
  composition?: boolean;
}

/** The parameters of `createTimeline`. */
export interface TimelineParams
  extends TimerOptions, TimelineOptions, TickableCallbacks<Timeline>, RenderableCallbacks<Timeline> {}

/** A native animation, or anything else that can be paused and given a time. */
export interface Syncable {
  pause(): unknown;
  currentTime: unknown;
}

/** What a call or a synced player can be given on a timeline. */
export interface TimelineMarkerParams {
  /** A name of your choice. @defaultValue a counter */
  id?: number | string;
  /** Keeps its place and length, but does nothing. @defaultValue false */
  muted?: boolean;
}

/** A call with options. */
export interface TimelineCallParams<Self extends Timer = Timeline> extends TimelineMarkerParams {
  callback: Callback<Self>;
}

/** Anything that a timeline can drive. */
export type TimelineSyncTarget = Syncable;

/** Players to sync, with options. */
export interface TimelineSyncParams extends TimelineMarkerParams {
  target: TimelineSyncTarget | readonly TimelineSyncTarget[];
}
