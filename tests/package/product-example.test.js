// The product page, from the build, as a visitor uses it.
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

const open = usePages();

test('the product page holds through a wheel, a resize, a reload and its menu', async () => {
  const page = await open('', { path: '/examples/product/', viewport: { width: 1200, height: 700 } });
  const sees = (read) => expect.poll(read, { timeout: 20000 });
  const edge = (selector, side) =>
    page.$eval(selector, (element, name) => Math.round(element.getBoundingClientRect()[name]) + 0, side);
  const opacityOf = (selector) => page.$eval(selector, (element) => +getComputedStyle(element).opacity);
  const current = () => page.locator('nav [aria-current]').allTextContents();
  const scrolled = () => page.evaluate(() => Math.round(scrollY));
  async function wheel(distance) {
    const goal = (await scrolled()) + distance;
    // What is left is turned again, since a busy page can miss a turn.
    await expect
      .poll(async () => (await page.mouse.wheel(0, goal - (await scrolled())), scrolled()), {
        timeout: 20000,
        interval: 400,
      })
      .toBe(goal);
  }

  await sees(current).toEqual(['Halo']);
  await page.mouse.move(600, 400);
  await wheel(1390);
  expect(await edge('.hero', 'top')).toBe(0);
  await sees(() => opacityOf('.third')).toBe(1);

  await wheel((await edge('.gallery', 'top')) + 300);
  await sees(current).toEqual(['A day']);
  await sees(() => edge('.track', 'left')).toBe(-300);
  expect(await edge('.gallery', 'top')).toBe(0);

  await page.setViewportSize({ width: 1000, height: 640 });
  await sees(() => edge('.intro', 'top').then(async (top) => top + (await scrolled()))).toBe(640 * 3);
  await wheel((await edge('.details', 'top')) - 640);
  await sees(() => edge('.track', 'right')).toBe(1000);
  expect(await edge('.gallery', 'top')).toBe(0);

  await sees(() => page.$$eval('article img', (images) => images.every((image) => image.naturalWidth))).toBe(true);
  await wheel((await edge('.details', 'top')) + 500);
  const look = async () => [await edge('aside', 'top'), await edge('.features', 'top'), await current()];
  await sees(look).toEqual([110, -390, ['Details']]);
  await page.reload();
  await sees(look).toEqual([110, -390, ['Details']]);
  await sees(() => opacityOf('article:nth-child(2)')).toBe(1);

  await page.click('nav [href="#order"]');
  await sees(async () => [await edge('.order', 'top'), await current()]).toEqual([0, ['Order']]);
  await page.click('nav [href="#day"]');
  await sees(async () => [await edge('.gallery', 'top'), await edge('.track', 'left'), await current()]).toEqual([
    0,
    0,
    ['A day'],
  ]);
  expect(page.warnings).toEqual([]);
});
