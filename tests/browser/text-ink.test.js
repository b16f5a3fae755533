import { describe, expect, test } from 'vitest';
import { splitText, utils } from '../../src/index.ts';
import { mount } from '../support/dom.js';
import { ink } from '../support/ink.js';
import { glyphsOf } from '../support/text-samples.js';

/** Shows markup on white, over whatever the test runner draws. Returns its heading. */
const show = (html) =>
  mount(
    `<div style="position: fixed; inset: 0; padding: 40px; background: white; color: black">${html}</div>`,
  ).querySelector('h1');

function expectInk(actual, expected, share) {
  const most = Math.max(...expected);
  expect(most).toBeGreaterThan(500);
  actual.forEach((amount, channel) => expect(Math.abs(amount - expected[channel]) / most).toBeLessThan(share));
}

const expectBlank = async () => expect(Math.max(...(await ink()))).toBeLessThan(1);

describe('a mask cuts nothing at rest, and hides a unit that has moved by its own size', () => {
  test.each([
    ['words', { words: { wrap: true } }, 'font: 90px/1 DejaVu Serif', 'gypsy Ågy'],
    ['chars', { chars: { wrap: 'hidden' } }, 'font: italic 90px/0.8 Noto Serif', 'fjord Ẫf'],
    ['lines', { lines: { wrap: true } }, 'font: italic 70px/1.1 Noto Serif; width: 300px', 'jiggy Åsa fjäll'],
    [
      'lines',
      { lines: { wrap: true }, chars: { wrap: true } },
      'font: 50px/1 Noto Sans; zoom: 1.5',
      'a <big>Ågy</big>',
    ],
    ['words', { words: { wrap: true } }, 'font: 90px/0.8 Noto Sans; text-transform: uppercase', 'été ça'],
  ])('%s in %j, %s', async (kind, parameters, style, html) => {
    const target = show(`<h1 style="margin: 0; ${style}">${html}</h1>`);
    const [before, { height }] = [await ink(), target.getBoundingClientRect()];
    const units = splitText(target, parameters)[kind];
    expectInk(await ink(), before, 0.006);
    expect(Math.abs(target.getBoundingClientRect().height - height)).toBeLessThan(1);
    units.forEach((unit, index) => utils.set(unit, index % 2 ? { y: '-100%' } : { y: '100%' }));
    await expectBlank();
  });
});

describe('a background that is clipped to text goes with the units', () => {
  const GRADIENT = 'background: linear-gradient(90deg, red, blue); background-clip: text; color: transparent';
  const FONT = 'margin: 0; font: bold 60px/1.2 Noto Sans';
  test.each([
    ['chars', { chars: true }, `<h1 style="${FONT}; ${GRADIENT}">Bright ideas</h1>`],
    [
      'words',
      {},
      `<h1 style="${FONT}; ${GRADIENT}; background-size: 200%; background-position: 70%">Big <i>idea</i></h1>`,
    ],
    [
      'words',
      { words: { wrap: true } },
      `<div style="${GRADIENT}; zoom: 1.2"><h1 style="${FONT}">Bright ideas</h1></div>`,
    ],
    [
      'lines',
      { lines: true, words: false },
      `<h1 style="${FONT}; width: 350px">A <span style="${GRADIENT}">very bright idea</span></h1>`,
    ],
  ])('%s in %j', async (kind, parameters, html) => {
    const target = show(html);
    const [before, glyphs] = [await ink(), glyphsOf(target)];
    const splitter = splitText(target, parameters);
    glyphsOf(target).forEach(({ x, y }, index) =>
      expect(Math.hypot(x - glyphs[index].x, y - glyphs[index].y)).toBeLessThan(2),
    );
    utils.set(splitter[kind], { x: 0, opacity: 0.999 });
    expectInk(await ink(), before, 0.03);
    utils.set(splitter[kind], { opacity: 0 });
    await expectBlank();
    splitter.revert();
    expectInk(await ink(), before, 0.001);
  });
});
