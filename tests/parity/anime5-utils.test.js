// What Anime.js 5 adds to the utilities and eases.
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import * as kit from '../../src/index.ts';
import { catchWarnings } from '../support/dom.js';

const oracle = await import('anime5');

const same = (name, program) => test(name, () => expect(program(kit)).toEqual(program(oracle)));

same('random by named parameters', ({ utils }) => [
  utils.random({ min: 5, max: 500, decimals: 1, seed: 3 }),
  utils.random({ max: 99, seed: 0 }),
  utils.random({ min: 4, max: 4 }),
]);

same('a random number for each target', ({ animate, utils }) => {
  const targets = [{ x: 0 }, { x: 0 }, { x: 0 }];
  animate(targets, { x: utils.random({ max: 100, seed: 9, perTarget: true }), autoplay: false }).seek(1000);
  return targets.map(({ x }) => x);
});

same('a seeded generator takes named parameters, and keeps its defaults', ({ createSeededRandom }) => {
  const next = createSeededRandom(9, 5, 500, 1);
  const each = next({ min: 10, max: 90, perTarget: true });
  return [next({}), each(), next({ seed: 3 }), each(), next(0, 9)];
});

same('randomPick takes a generator', ({ createSeededRandom, randomPick }) => {
  const next = createSeededRandom(9);
  return Array.from({ length: 20 }, () => randomPick('abcdef', next));
});

test('randomPick can be mapped over lists', () => expect([['a'], ['b'], 'c'].map(kit.randomPick)).toEqual([...'abc']));

same('parseColor', ({ parseColor }) =>
  [
    '#036',
    '#0368',
    'rgb(10 20 30 / 50%)',
    'hsl(120 100% 25%)',
    'oklch(0.7 0.15 140)',
    'oklch(70% 0.4 140deg)',
    'oklab(0.7 -0.1 0.1 / .5)',
    'color(srgb 1 0.2 0)',
  ].map((color) => parseColor(color)),
);

test('parseColor knows names, gives a list of its own, and warns of what is no colour', () => {
  const warnings = catchWarnings();
  kit.parseColor('#036').fill(9);
  expect(['#036', 'teal', 'redd'].map(kit.parseColor).join(' ')).toBe('0,51,102,1 0,128,128,1 0,0,0,1');
  expect(warnings).toEqual(['kit: unusable color: redd']);
});

test('irregular repeats for a seed, and only then', () => {
  const curve = (seed) => [0.2, 0.5, 0.8].map(kit.irregular(10, 1, seed)).join();
  expect(new Set([0, 0, 3, 3, false, false].map(curve)).size).toBe(4);
});

same('a stretched spring', ({ spring }) =>
  [{ bounce: 0.4 }, { stiffness: 200, damping: 8, velocity: 3, mass: 2 }].flatMap((parameters) =>
    [800, 3000, 150].map((duration) => {
      const each = spring(parameters).stretch(duration);
      const numbers = [each.settlingDuration, each.minSettlingDuration, each.stiffness, each.velocity, each.ease(0.2)];
      return numbers.map((number) => number.toPrecision(4));
    }),
  ),
);

test('version is the package’s', () => expect(kit.version).toBe(manifest.version));
