// How a value is spelled must make no difference to what it does.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { animate, createTimeline, utils } from '../../src/index.ts';
import { advance, useManualClock } from '../support/manual-clock.js';

useManualClock();

const tens = (min, max) => fc.integer({ min, max }).map((count) => count * 10);
const goal = fc.integer({ min: -100, max: 100 }).map((count) => count / 2);

const timing = { duration: tens(1, 12), delay: tens(0, 4), ease: fc.constantFrom('linear', 'outBack', 'inOutSine') };

const tween = fc.record({
  target: fc.nat(1),
  goals: fc.record({ x: goal, left: goal }, { requiredKeys: [] }),
  options: fc.oneof(
    fc.record(timing, { requiredKeys: ['duration'] }),
    fc.record(
      { ...timing, loop: fc.nat(2), alternate: fc.boolean(), reversed: fc.boolean() },
      { requiredKeys: ['duration'] },
    ),
  ),
  position: fc.option(tens(0, 20), { nil: undefined }),
});

const player = fc.nat(5);
const step = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('animate', 'add'), tween) },
  { weight: 4, arbitrary: fc.tuple(fc.constant('frame'), fc.constantFrom(10, 16, 50)) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('seek', 'stretch'), player, tens(1, 30)) },
  fc.tuple(fc.constantFrom('pause', 'resume', 'reverse', 'restart', 'revert', 'complete', 'refresh', 'init'), player),
  fc.tuple(fc.constant('remove'), fc.nat(1)),
);

const KINDS = {
  objects: [() => ({ x: 1, left: 2 }), ({ x, left }) => [x.toFixed(6), left.toFixed(6)]],
  elements: [
    () => Object.assign(document.createElement('div'), { style: 'left: 2em' }),
    // By value, since a start value that already shows need not be written.
    ({ style }) => [new DOMMatrix(style.transform).m41, style.left],
  ],
};

/** What targets and players show after each step. `spell` turns a goal into a property's value. */
async function run(steps, [make, look], spell) {
  const targets = [make(), make()];
  const timeline = createTimeline();
  const players = [timeline];
  const parametersOf = ({ goals, options }) => ({
    ...Object.fromEntries(Object.entries(goals).map(([name, value]) => [name, spell(value)])),
    ...options,
  });
  const seen = [];
  for (const [action, subject, amount] of steps) {
    if (action === 'frame') advance(subject);
    else if (action === 'remove') utils.remove(targets[subject], undefined, 'x');
    else if (action === 'add') timeline.add(targets[subject.target], parametersOf(subject), subject.position);
    else if (action === 'animate') players.push(animate(targets[subject.target], parametersOf(subject)));
    else players[subject % players.length][action](amount);
    const states = players.map((each) => [each.currentTime, each.paused, each.began, each.completed, each.backwards]);
    seen.push([targets.map(look), states]);
    // Each step is a script of its own, so that no first write is put off.
    await null;
  }
  for (const each of players) each.cancel();
  return JSON.parse(JSON.stringify(seen).replaceAll('-0.000000', '0.000000'));
}

test.each(Object.keys(KINDS))('a bare number does what a keyframe does under any controls, on %s', async (kind) => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 20 }), async (steps) => {
      // With a modifier, even one that changes nothing, values are written one by one.
      const general = await run(steps, KINDS[kind], (to) => ({ to, modifier: (value) => value }));
      expect(await run(steps, KINDS[kind], (to) => to)).toEqual(general);
    }),
    { seed: 4, numRuns: 2000 },
  );
});

test('a first write that was put off shows the same picture after a stretch', async () => {
  const elements = Array.from({ length: 12 }, () => document.body.appendChild(document.createElement('div')));
  const players = elements.map((element) => animate(element, { opacity: 0, duration: 100, ease: 'linear' }));
  advance(40);
  for (const each of players) each.stretch(50);
  await null;
  expect(elements.map(({ style }) => style.opacity)).toEqual(Array(12).fill('0.6'));
  for (const each of players) each.cancel();
  for (const element of elements) element.remove();
});
