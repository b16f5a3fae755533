/* global kit */
import { expect, test } from 'vitest';
import { bundle, usePages } from '../support/page.js';

const open = usePages();
const modules = { kit: ['kit', 'kit/effects'] };

test.each([
  ['the wheel', (page) => page.mouse.move(100, 100).then(() => page.mouse.wheel(0, -50)), 'cancelled'],
  ['a scrolling key', (page) => page.keyboard.press('PageUp'), 'cancelled'],
  ['another key', (page) => page.keyboard.press('a'), 'completed'],
  ['a space typed in a field', (page) => page.press('input', ' '), 'completed'],
])('scrollTo and %s', async (_, act, outcome) => {
  const page = await open('<input style="position: fixed"><div style="height: 9000px"></div>', { modules });
  await page.evaluate(() => {
    kit.engine.update(0);
    window.scrolling = kit.scrollTo(4000, { duration: 1000, ease: 'linear' });
    kit.engine.update(500);
    window.heard = new Promise((resolve) => ['wheel', 'keyup'].forEach((type) => addEventListener(type, resolve)));
  });
  await act(page);
  const result = await page.evaluate(async () => {
    await window.heard;
    kit.engine.update(1000);
    return [await window.scrolling.ended, scrollY > 2000];
  });
  expect(result).toEqual([outcome, outcome === 'completed']);
});

const bundled = (names) =>
  bundle(`import { ${names} } from 'kit/effects'; console.log(${names});`, { minify: true, format: 'iife' });

test('a bundle holds only the presets that it can reach', async () => {
  const [lean, named, scrolling] = await Promise.all(['playEffect, fadeIn', 'effect', 'scrollTo'].map(bundled));
  for (const mark of ['50% 100%', 'borderTopWidth', 'slideUpBigIn', '-12,11,-9']) {
    expect([lean, named, scrolling].map((code) => code.includes(mark))).toEqual([false, true, false]);
  }
});

test('names work in a bundle that imports no preset', async () => {
  const page = await open('<p>a</p>', { modules: {} });
  const program = "import { effect } from 'kit/effects'; effect('p', 'transition.whirlOut').complete();";
  await page.evaluate(await bundle(program, { minify: true, format: 'iife' }));
  expect([await page.isHidden('p'), page.warnings]).toEqual([true, []]);
});
