import { expect } from 'vitest';
import * as kit from '../../src/index.ts';
import { step } from './clock.js';
import { anime } from './oracle.js';

const CALLBACKS = ['onBegin', 'onBeforeUpdate', 'onUpdate', 'onRender', 'onLoop', 'onPause', 'onComplete'];

/** Callbacks that each add their name to a log. */
export const logging = (log, prefix = '', names = CALLBACKS) =>
  Object.fromEntries(names.map((name) => [name, () => log(prefix + name)]));

/** The public state of a timer. */
export const stateOf = (timer) => ({
  currentTime: timer.currentTime,
  iterationCurrentTime: timer.iterationCurrentTime,
  currentIteration: timer.currentIteration,
  progress: timer.progress,
  duration: timer.duration,
  iterationDuration: timer.iterationDuration,
  iterationCount: timer.iterationCount,
  paused: timer.paused,
  began: timer.began,
  completed: timer.completed,
  reversed: timer.reversed,
  cancelled: timer.cancelled,
});

const tidy = (value) =>
  typeof value === 'string'
    ? value
    : JSON.stringify(value, (_, each) => (typeof each === 'number' && !isFinite(each) ? `${each}` : each));

/** Whether two lines are the same but for the last digits, where the order of arithmetic shows. */
function agree(expected, actual = '') {
  const [left, right] = [expected, actual].map((line) => line.split(/(-?\d+(?:\.\d+)?(?:e[-+]\d+)?)/));
  return (
    left.length === right.length &&
    left.every((part, at) => (at % 2 ? Math.abs(part - right[at]) < 2e-6 : part === right[at]))
  );
}

/** What a program logs when it is run with a library. `keep` takes timers to cancel afterwards. */
export function record(library, program) {
  const lines = [];
  const timers = [];
  const keep = (timer) => (timers.push(timer), timer);
  try {
    program(library, (...values) => lines.push(values.map((value) => `${tidy(value)}`).join(' ')), keep);
    return [...lines];
  } finally {
    timers.forEach((timer) => timer.cancel());
    step(1000, 2);
  }
}

/** Runs a program with kit and with Anime.js, and expects the same log. */
export const expectParity = (program) => expectParityOf(kit, program);

/** As `expectParity`, for any part of kit. */
export function expectParityOf(library, program) {
  const expected = record(anime, program);
  expect(expected.length).toBeGreaterThan(0);
  const actual = record(library, program);
  // Only the first difference is shown: everything after it usually follows from it.
  const index = expected.findIndex((line, at) => !agree(line, actual[at]));
  if (index >= 0)
    expect.fail(
      `line ${index}, after ${expected[index - 1]}\nAnime.js: ${expected[index]}\nkit:      ${actual[index]}`,
    );
  expect(actual.slice(expected.length)).toEqual([]);
}

/** Runs a list of actions: a number is a frame of that length, and `[method, ...args]` is a call. */
export function drive(timer, actions, look) {
  look('start');
  for (const action of actions) {
    if (typeof action === 'number') step(action);
    else if (typeof timer[action[0]] === 'function') timer[action[0]](...action.slice(1));
    else timer[action[0]] = action[1];
    look(`${action}`);
  }
}
