import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

const open = usePages();

const names = readdirSync('examples').filter((name) => existsSync(`examples/${name}/index.html`));

test.each(names)('%s loads from the build with no error, moves, and fits a phone', async (name) => {
  const page = await open('', { path: `/examples/${name}/`, viewport: { width: 390, height: 800 } });
  const picture = async () =>
    (
      await page.screenshot({ clip: { x: 0, y: 150, width: 390, height: 550 }, caret: 'initial', timeout: 90000 })
    ).toString('base64');
  const pictures = new Set();
  await expect
    .poll(async () => pictures.add(await picture()).size, { timeout: 120000, interval: 30 })
    .toBeGreaterThan(2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  // Software WebGL has remarks of its own.
  expect(page.warnings.filter((text) => !/WebGL|GL Driver/.test(text))).toEqual([]);
});

test('the gallery links to every example, and moves unless motion is reduced', async () => {
  const looks = async (reducedMotion) => {
    const page = await open('', { path: '/examples/', reducedMotion });
    const links = await page.$$eval('a.card', (cards) => cards.map((card) => card.getAttribute('href').slice(0, -1)));
    expect(links.sort()).toEqual(names);
    const seen = new Set();
    for (let frame = 0; frame < 20; frame++) {
      const look = await page.evaluate(
        () =>
          new Promise((done) =>
            requestAnimationFrame(() =>
              done([...document.querySelectorAll('.field i')].map((dot) => dot.style.transform).join()),
            ),
          ),
      );
      if (frame > 5) seen.add(look);
    }
    return seen.size;
  };
  expect(await looks('no-preference')).toBeGreaterThan(5);
  expect(await looks('reduce')).toBe(1);
});

test("the text example's masks cut nothing off its headline", async () => {
  const page = await open('', { path: '/examples/text/', viewport: { width: 1200, height: 800 } });
  const isAtRest = () =>
    page.$$eval('h2 [style*=translate]', (all) => all.every((line) => /\(0%\)/.test(line.style.transform)));
  await page.waitForSelector('h2 [data-line]');
  await expect.poll(isAtRest, { timeout: 20000 }).toBe(true);
  const { x, y, width, height } = await page.locator('h2').boundingBox();
  const picture = () => page.screenshot({ clip: { x: x - 10, y: y - 10, width: width + 20, height: height + 30 } });
  const masked = await picture();
  await page.addStyleTag({ content: 'h2 * { overflow: visible !important }' });
  expect(masked.equals(await picture())).toBe(true);
});
