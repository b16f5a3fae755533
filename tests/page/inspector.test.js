/* global kit, timeline, inspector, point, others */
import { expect, test } from 'vitest';
import { bundle, usePages } from '../support/page.js';

const open = usePages();

const STRICT = "default-src 'none'; script-src 'unsafe-eval'; require-trusted-types-for 'script'; trusted-types 'none'";

/** Opens a page under a strict CSP, with the engine on a manual clock, and inspects what `build` returns. */
async function inspect(build, contextOptions) {
  const modules = { kit: ['kit', 'kit/inspector', 'kit/compositor'] };
  const page = await open('<p id="box">box</p><p class="dot">1</p><p class="dot">2</p>', {
    modules,
    ...contextOptions,
  });
  await page.evaluate((content) => {
    document.head.append(
      Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
    );
    kit.engine.update(0);
    window.point = { x: 0 };
  }, STRICT);
  await page.evaluate(`window.timeline = (${build})(); window.inspector = kit.createInspector({ timer: timeline }); 0`);
  await frames(page);
  return page;
}

const frames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

const intro = () =>
  kit
    .createTimeline({ id: 'intro', defaults: { ease: 'linear' } })
    .add('#box', { x: 100, opacity: { to: 0, duration: 500, ease: 'in(2)' } })
    .label('<b>next</b>')
    .add('.dot', { y: [0, 5, 0], duration: 600, delay: kit.stagger(400) });

const trackNames = (page) => page.locator('.track').evaluateAll((rows) => rows.map((row) => row.title));

/** Where the boxes of a kind lie on the ruler, in hundredths of its width. */
async function spans(page, selector) {
  const ruler = await page.getByRole('slider').boundingBox();
  const edges = await page
    .locator(selector)
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect()).map(({ left, right }) => [left, right]));
  return edges.map((pair) => pair.map((edge) => Math.round((100 * (edge - ruler.x)) / ruler.width) + 0));
}

async function clickRuler(page, place) {
  const { x, y, width } = await page.getByRole('slider').boundingBox();
  await page.mouse.click(x + width * place, y + 20);
}

test("draws a timeline's tracks, keyframes, labels and ease curves to scale", async () => {
  const page = await inspect(intro);
  expect(await trackNames(page)).toEqual(['#box x, 0s to 1s', '#box opacity, 0s to 1s', '.dot ×2 y, 1s to 2s']);
  expect((await spans(page, '.bar')).join(' ')).toBe('0,50 0,25 50,85 65,100');
  expect(await page.locator('.label').allTextContents()).toEqual(['<b>next</b>']);
  expect(await spans(page, '.label')).toEqual([[50, 50]]);
  const middles = await page.locator('.curve').evaluateAll((curves) => curves.map(({ points }) => points[24].y));
  expect(middles).toEqual([50, 75, 50, 50, 50, 50]);
});

test('draws synced timelines, native animations, calls, loops and reversed children', async () => {
  const page = await inspect(() =>
    kit
      .createTimeline()
      .add(point, { x: { to: 1, duration: 250, endDelay: 250 }, loop: 1, reversed: true })
      .call(() => {})
      .sync(kit.createTimeline({ id: 'inner' }).add('#box', { x: 1, duration: 250 }, 250))
      .sync(document.querySelector('#box').animate({ color: 'red' }, 500)),
  );
  expect((await trackNames(page)).map((name) => name.replace(/timer \d+/, 'timer'))).toEqual([
    'Object x, 0s to 1s',
    'timer call, 1s to 1s',
    'inner, 1s to 1.5s',
    '#box x, 1.25s to 1.5s',
    'timer native, 1.5s to 2s',
  ]);
  await page.evaluate(() => void timeline.add({ duration: 500 }).stretch(5000));
  await page.getByText('6 tracks').waitFor();
  expect((await spans(page, '.lane i')).join(' ')).toBe('20,40 10,20 40,40 40,60 50,60 60,80 80,100');
});

test("drawing a spring's curve does not call its onComplete", async () => {
  const page = await inspect(() =>
    kit.animate(point, { x: 1, ease: kit.spring({ onComplete: () => (point.arrived = true) }) }),
  );
  expect(await page.locator('.curve').count()).toBe(1);
  expect(await page.evaluate(() => point)).toEqual({ x: 0 });
});

test('lists what is live: paused ones stay, ended and synced ones go, and a click selects', async () => {
  const page = await inspect(() => undefined);
  const entries = page.locator('.entry');
  await page.evaluate(() => {
    const make = (id) => kit.animate({ x: 0 }, { id, x: 1 });
    window.others = [make('paused'), make('cancelled'), make('synced'), kit.createTimeline({ id: 'line' }).add({})];
  });
  await expect.poll(() => entries.allTextContents()).toEqual(['paused', 'cancelled', 'synced', 'line']);
  expect(await page.evaluate(() => inspector.selected.id)).toBe('line');
  await page.evaluate(() => void [others[0].pause(), others[1].cancel(), others[3].sync(others[2], 0)]);
  await expect.poll(() => entries.allTextContents()).toEqual(['paused', 'line']);
  await entries.first().click();
  expect(await trackNames(page)).toEqual(['paused x, 0s to 1s']);
});

test('scrubs with the pointer, and the playhead follows', async () => {
  const page = await inspect(intro);
  const { x, y, width } = await page.getByRole('slider').boundingBox();
  await page.mouse.move(x + width * 0.9, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.25, y + 90, { steps: 3 });
  await page.mouse.up();
  await frames(page);
  expect(await page.evaluate(() => kit.get('#box', 'x', false))).toBeCloseTo(50, 0);
  expect([await page.evaluate(() => timeline.paused), (await spans(page, '.playhead'))[0][0]]).toEqual([true, 25]);
});

test.each([
  ['alternating', { loop: 3, alternate: true }],
  ['reversed, with pauses', { loop: true, reversed: true, loopDelay: 100 }],
  ['eased', { loop: 3, alternate: true, playbackEase: 'in(3)' }],
])('scrubbing shows the time under the pointer and stays in the iteration: %s', async (_name, options) => {
  const page = await inspect(`() => kit.animate(point, { x: 10, ease: 'linear', ...${JSON.stringify(options)} })`);
  await page.evaluate(() => void timeline.seek(1500));
  const state = () => page.evaluate(() => [Math.round(point.x), timeline.currentIteration]);
  await clickRuler(page, 0.3);
  expect(await state()).toEqual([3, 1]);
  await page.keyboard.press('Home');
  expect(await state()).toEqual([0, 1]);
  await page.keyboard.press('End');
  expect(await state()).toEqual([10, 1]);
});

test('steps a frame, changes speed, plays and pauses', async () => {
  const page = await inspect(intro);
  const time = () => page.evaluate(() => Math.round(timeline.currentTime));
  await page.getByLabel('Next frame').click({ clickCount: 4 });
  await page.getByLabel('Previous frame').click();
  expect(await time()).toBe(50);
  await page.getByRole('slider').press('Shift+ArrowRight');
  await page.getByRole('slider').press('ArrowLeft');
  expect(await time()).toBe(200);
  await page.getByLabel('Speed').selectOption('0.25');
  await page.getByLabel('Play').click();
  await page.evaluate(() => kit.engine.update(400));
  await page.getByLabel('Pause').click();
  await page.evaluate(() => kit.engine.update(800));
  expect([await time(), await page.locator('.time').textContent()]).toEqual([300, '0.300 / 2.000']);
  await page.evaluate(() => void timeline.complete());
  await page.getByLabel('Play').click();
  await page.evaluate(() => kit.engine.update(840));
  expect(await time()).toBe(10);
});

test("highlights a track's targets as they move, by pointer or keyboard", async () => {
  const page = await inspect(intro);
  const boxes = page.locator('kit-highlight');
  await page.locator('.track').first().hover();
  await page.evaluate(() => void timeline.seek(400));
  await frames(page);
  expect(await boxes.boundingBox()).toEqual(await page.locator('#box').boundingBox());
  await page.mouse.move(5, 5);
  expect(await boxes.count()).toBe(0);
  await page.getByLabel('Tracks').press('End');
  expect(await boxes.count()).toBe(2);
});

test('with 10,000 children it keeps only the rows in sight, reaches the last, and zooms in on it', async () => {
  const page = await inspect(() => {
    const long = kit.createTimeline();
    for (let index = 0; index < 10000; index++) long.label(`at ${index}`).add({ x: 0 }, { id: `c${index}`, x: 1 });
    return long;
  });
  const size = () => page.evaluate(() => inspector.element.shadowRoot.querySelectorAll('*').length);
  await page.getByText('10,000 tracks').waitFor();
  expect(await size()).toBeLessThan(300);
  await page.getByLabel('Tracks').press('End');
  await page.getByRole('slider').press('End');
  await frames(page);
  await page.getByLabel('Zoom in').click({ clickCount: 10 });
  expect((await trackNames(page)).at(-1)).toBe('c9999 x, 9999s to 10000s');
  expect((await spans(page, '.bar')).at(-1)).toEqual([90, 100]);
  expect(await size()).toBeLessThan(300);
  await page.getByLabel('Tracks').hover();
  await page.mouse.wheel(0, -28 * 5000);
  await page.getByText('c4995').waitFor();
});

test('a wheel zooms with Control, and pans sideways', async () => {
  const page = await inspect(intro);
  const slider = page.getByRole('slider');
  const range = () => slider.evaluate(({ min, max }) => [min, max].map((edge) => Math.round(edge / 100)));
  await slider.hover();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -200);
  await page.keyboard.up('Control');
  await expect.poll(range).toEqual([5, 15]);
  await page.mouse.wheel(5000, 0);
  await expect.poll(range).toEqual([10, 20]);
});

test('follows a timeline that never ends, a page at a time', async () => {
  const page = await inspect(() => kit.createTimeline().add(point, { x: 10, ease: 'linear', loop: true }));
  await page.evaluate(() => kit.engine.update(7250));
  await frames(page);
  expect((await spans(page, '.playhead'))[0][0]).toBe(25);
  await clickRuler(page, 0.5);
  expect(await page.evaluate(() => Math.round(timeline.currentTime / 100))).toBe(75);
});

test('follows the system theme or a given one, fills a container, and folds away', async () => {
  const page = await inspect(intro, { colorScheme: 'dark' });
  await page.evaluate(() => void kit.createInspector({ container: '#box', theme: 'light' }));
  const colors = await page
    .locator('section')
    .evaluateAll((all) => all.map((each) => getComputedStyle(each).backgroundColor));
  expect(colors).toEqual(['rgb(255, 255, 255)', 'rgb(20, 22, 29)']);
  await page.locator('#box').getByLabel('Collapse').click();
  expect((await page.locator('#box kit-inspector').boundingBox()).height).toBeLessThan(50);
  await page.getByLabel('Expand').click();
  expect(await page.locator('#box .track').first().isVisible()).toBe(true);
});

test('names a bad container, theme or timer, and still opens', async () => {
  const page = await inspect(intro);
  await page.evaluate(() => void kit.createInspector({ container: '#none', theme: 'pink', timer: 5 }));
  expect(page.warnings).toEqual(['theme: pink', 'container: #none', 'timer: 5'].map((end) => `kit: unusable ${end}`));
  expect(await page.locator('kit-inspector[floating]').count()).toBe(2);
});

test('revert leaves no element and asks for no frame', async () => {
  const page = await inspect(intro);
  await page.locator('.track').first().hover();
  const requests = await page.evaluate(async () => {
    const request = requestAnimationFrame.bind(window);
    let count = 0;
    inspector.revert();
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    await new Promise((resolve) => request(() => request(resolve)));
    return count;
  });
  expect([requests, await page.locator('kit-inspector, kit-highlight').count()]).toEqual([0, 0]);
});

test('costs nothing unless imported, and the monitor comes without the panel', async () => {
  const has = async (code) => (await bundle(code, { minify: true })).includes('kit-inspector');
  expect(await has("export * from 'kit'")).toBe(false);
  expect(await has("export { createMonitor } from 'kit/inspector'")).toBe(false);
  expect(await has("export { createInspector } from 'kit/inspector'")).toBe(true);
});

test('marks native tracks, and follows as they return to script', async () => {
  const page = await inspect(() => {
    kit.engine.update();
    const timeline = kit.createTimeline({ autoplay: false }).add('#box', { x: 9, color: '#f00' }).add('.dot', { y: 9 });
    return kit.accelerate(timeline, { limit: 2 });
  });
  expect(await trackNames(page)).toEqual([
    '#box x, 0s to 1s, native',
    '#box color, 0s to 1s, in script: the browser does not composite this property',
    '.dot ×2 y, 1s to 2s, partly native: it is past the limit on elements',
  ]);
  expect([await page.locator('.bolt.all').count(), await page.locator('.bolt.some').count()]).toEqual([1, 1]);
  await page.evaluate(() => void kit.engine.update(0));
  await expect.poll(() => page.locator('.bolt').count()).toBe(0);
});

test('copies the selected timer as CSS', async () => {
  const page = await inspect(intro, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('button', { name: 'Copy as CSS' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  const [copied, css] = await page.evaluate(async () => [await navigator.clipboard.readText(), kit.toCSS(timeline)]);
  expect(copied).toBe(css);
  expect(css).toContain('#box{animation:');
});
