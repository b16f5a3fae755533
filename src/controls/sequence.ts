import type { AnimationParams } from '../animation/types.js';
import { timeOfPosition } from '../reader/index.js';
import { isObject } from '../base/checks.js';
import { resetWarnings, warn } from '../base/report.js';
import { createTimeline, type Timeline } from '../timeline/timeline.js';
import type { TimelineParams, TimelinePosition } from '../timeline/types.js';
import { Controls } from './controls.js';
import { parametersOf } from './definition.js';
import type { ControlsDefinition, ControlsTarget } from './types.js';

/** One animation of a sequence. */
export interface SequenceStep {
  /** What it moves. */
  target: ControlsTarget;
  /** What it animates to. Names of variants need controls as the target. */
  keyframes: ControlsDefinition;
  /** Options of `animate`. */
  options?: AnimationParams;
  /** When it starts: a time from the start, or any other timeline position. @defaultValue after all earlier steps */
  at?: TimelinePosition;
}

/** Puts a step on a timeline. */
export function addStep(timeline: Timeline, step: SequenceStep): void {
  resetWarnings();
  if (!isObject(step)) return warn('step', step);
  const { target, keyframes, options, at } = step;
  if (target instanceof Controls) target._place(timeline, timeOfPosition(timeline, at), keyframes, options);
  else timeline.add(target, { ...parametersOf(keyframes), ...options }, at);
}

/** Gives a timeline with nothing on it an end, so that code that awaits it goes on. */
export const withEnd = (timeline: Timeline): Timeline =>
  timeline.duration ? timeline : timeline.add({ duration: 0, delay: 0, loop: 0 });

/**
 * Plays a list of steps as one timeline, which can be awaited, paused and scrubbed.
 * @example sequence([{ target: 'h1', keyframes: { x: 20 } }, { target: 'p', keyframes: { x: 20 }, at: 200 }]);
 */
export function sequence(steps: readonly SequenceStep[], parameters?: TimelineParams): Timeline {
  const timeline = createTimeline(parameters);
  if (Array.isArray(steps)) for (const step of steps) addStep(timeline, step);
  else warn('steps', steps);
  return withEnd(timeline);
}
