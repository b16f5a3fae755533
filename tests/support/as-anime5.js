// Sets kit up to be compared with Anime.js 5, as the migration guide describes it.
import { beforeEach } from 'vitest';
import { engine, Timer } from '../../src/index.ts';

engine.defaults.fill = true;

// Anime.js 5 reads its times out in whole milliseconds.
for (const name of ['currentTime', 'iterationCurrentTime']) {
  const { get, set } = Object.getOwnPropertyDescriptor(Timer.prototype, name);
  Object.defineProperty(Timer.prototype, name, {
    get() {
      return engine.timeUnit === 'ms' ? Math.round(get.call(this)) : get.call(this);
    },
    set,
  });
}

/** The tests in which Anime.js 5 differs from 4, whose results kit keeps, by the reason. */
const DIFFERENCES = {
  'times are rounded': /a keyframe that holds|frameRate (30|10)$/,
  'exponential and elastic eases are rescaled': /options of a property|the family, as functions|outElastic/,
  'irregular() draws other points': /linear and irregular/,
  'a range is added to `start`': /^stagger\(\["1em","3em"\], \{"start|a range of positions/,
  'utils.get gives a colour as it was written': /get, set, \$ and/,
  'overlapping tweens hand over at other times':
    /do not overlap both play|replace each other|out of order|a delayed overlap/,
  'function values are called in another order': /called in the same order|refresh calls function values/,
  'a reversed child shows its end before its turn': /a reversed child|a timeline of any children/,
  'remove() shortens a timeline': /^remove$/,
  'a negative delay is not skipped': /negative delays/,
  'controls call back differently': new RegExp(
    [
      'turns around|reverses after the end|seeks$|completes$|cancels$|takes setters|callback order when|any controls',
      'reversed.* (resets|pauses and resumes)|delay stretches|with (no duration, paused|an endless loop|loop: -1)',
    ].join('|'),
  ),
};

beforeEach(({ task, skip }) => {
  const name = task.fullTestName.replaceAll(' > ', ' ');
  for (const [reason, pattern] of Object.entries(DIFFERENCES)) if (pattern.test(name)) skip(reason);
});
