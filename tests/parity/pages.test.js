// Generated pages that use many features at once must show a visitor the same boxes and colours as on Anime.js.
import oracleSource from '../../node_modules/animejs/dist/bundles/anime.esm.min.js?raw';
import { expect, test } from 'vitest';
import * as kit from '../../src/index.ts';
import { realFrame, step, useSteppedClock } from '../support/clock.js';
import { diceFor } from '../support/dice.js';
import { mount } from '../support/dom.js';
import { PAGE, PARTS } from '../support/page-programs.js';

useSteppedClock();

const SEEDS = Array.from({ length: 12 }, (_, seed) => seed + 1);
const FRAMES = 30;

/** Each number of a look, with how far off it may be: pixels, opacity, and the channels of two colours. */
const COLOR = [1.5, 1.5, 1.5, 0.01];
const TOLERANCES = [0.6, 0.6, 0.6, 0.6, 0.005, ...COLOR, ...COLOR];

function lookOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const { opacity, color, backgroundColor } = getComputedStyle(element);
  const channels = (text) => [...text.match(/[\d.]+/g).map(Number), 1].slice(0, 4);
  return width && +opacity
    ? [left, top, width, height, +opacity, ...channels(color), ...channels(backgroundColor)]
    : TOLERANCES.map(() => 0);
}

/** Plays the page of a seed. Gives what each part's elements look like in each frame. */
async function visit(library, seed) {
  const page = mount(PAGE);
  const scope = library.createScope();
  const names = Object.keys(PARTS);
  let actions;
  scope.add(() => {
    actions = names.map((name, index) => PARTS[name][0](library, diceFor(seed * 10 + index)) ?? {});
  });
  const elements = names.map((name) => [...page.querySelectorAll(PARTS[name][1])]);
  const looks = Object.fromEntries(names.map((name) => [name, []]));
  const scroller = page.querySelector('#scroller');
  for (let frame = 0; frame < FRAMES; frame++) {
    const { scrollTop } = scroller;
    scope.execute(() => actions.forEach((each) => each[frame]?.()));
    // Observers and scroll events come in the browser's own frames.
    if (!frame || scrollTop !== scroller.scrollTop) await realFrame().then(realFrame);
    step(18.51, 2);
    names.forEach((name, index) => looks[name].push(elements[index].map(lookOf)));
  }
  actions.forEach((each) => each.end?.());
  scope.revert();
  page.remove();
  step(100, 2);
  return looks;
}

/** The first look that differs, in words. */
function differenceOf(name, expected, actual) {
  for (const [frame, looks] of expected.entries()) {
    const differs = (look, index) =>
      look.some((each, at) => !(Math.abs(each - actual[frame][index]?.[at]) <= TOLERANCES[at]));
    const index = looks.findIndex(differs);
    const print = (look) => look?.map((each) => +each.toFixed(2)).join(' ');
    if (index >= 0)
      return `${name} ${index} in frame ${frame}: ${print(actual[frame][index])} for ${print(looks[index])}`;
  }
}

test.each(SEEDS)('page %d', async (seed) => {
  const url = URL.createObjectURL(new Blob([oracleSource], { type: 'text/javascript' }));
  const expected = await visit(await import(/* @vite-ignore */ url), seed);
  const actual = await visit(kit, seed);
  expect(
    Object.keys(PARTS)
      .flatMap((name) => differenceOf(name, expected[name], actual[name]) ?? [])
      .join('\n'),
  ).toBe('');
});
