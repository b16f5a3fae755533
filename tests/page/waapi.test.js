// Everyday recipes for the Web Animations API with real input, and proof of what runs on the compositor.
import { expect, test } from 'vitest';
import { bundle, usePages } from '../support/page.js';

const open = usePages();
const modules = { kit: ['kit', 'kit/waapi'] };
const MENU =
  '<button id="toggle">Menu</button><input id="scrub" type="range" value="0"><nav id="menu" style="height: 100px">Links</nav>';

const look = (page) =>
  page.evaluate(() => {
    const { transform, opacity } = getComputedStyle(window.menu);
    return {
      y: Math.round(new DOMMatrix(transform).f),
      opacity: +opacity,
      natives: window.menu.getAnimations().length,
    };
  });

test('a menu slides in, and its last styles are committed', async () => {
  const page = await open(MENU, { modules });
  await page.evaluate(() => {
    const slide = { transform: ['translateY(100%)', 'translateY(0%)'], opacity: [0, 1], ease: 'ease-out' };
    window.slide = window.kit.waapi.animate('#menu', { ...slide, duration: 100, autoplay: false });
  });
  expect(await look(page)).toEqual({ y: 100, opacity: 0, natives: 2 });
  await page.evaluate(() => window.slide.play().ended);
  expect(await look(page)).toEqual({ y: 0, opacity: 1, natives: 0 });
  expect(await page.getAttribute('#menu', 'style')).toContain('opacity: 1');
});

test('one paused animation toggles back and forth', async () => {
  const page = await open(MENU, { modules });
  await page.evaluate(() => {
    const transform = ['translateY(100%) rotate(360deg)', 'translateY(0%) rotate(0deg)'];
    window.slide = window.kit.waapi.animate('#menu', { transform, duration: 60, autoplay: false });
    let clicks = 0;
    window.toggle.onclick = () => (++clicks % 2 ? window.slide.play() : window.slide.reverse());
  });
  for (const y of [0, 100, 0, 100]) {
    await page.click('#toggle');
    await page.evaluate(() => window.slide.ended);
    expect(await look(page)).toMatchObject({ y, natives: 0 });
  }
});

test('a slider scrubs it, to the end and back', async () => {
  const page = await open(MENU, { modules });
  await page.evaluate(() => {
    const slide = window.kit.waapi.animate('#menu', { y: 200, ease: 'linear', autoplay: false });
    window.scrub.oninput = () => (slide.progress = window.scrub.value / 100);
  });
  await page.focus('#scrub');
  for (const [key, y] of Object.entries({ PageUp: 20, End: 200, PageDown: 180, Home: 0 })) {
    await page.keyboard.press(key);
    expect((await look(page)).y).toBe(y);
  }
});

test('a staggered list keeps still for a user who asks for reduced motion', async () => {
  const page = await open('<p>item</p>'.repeat(4), { modules, reducedMotion: 'reduce' });
  const offsets = await page.evaluate(() => {
    const { waapi, stagger } = window.kit;
    return ['never', 'user'].map((reducedMotion) => {
      const list = waapi.animate('p', { y: [40, 0], duration: 400, delay: stagger(50), ease: 'linear', reducedMotion });
      return list.seek(200).targets.map((item) => new DOMMatrix(getComputedStyle(item).transform).f);
    });
  });
  expect(offsets).toEqual([
    [20, 25, 30, 35],
    [0, 0, 0, 0],
  ]);
});

test('animations chain, and take random values', async () => {
  const page = await open(MENU, { modules });
  const goal = await page.evaluate(async () => {
    const { waapi, createSeededRandom } = window.kit;
    const random = createSeededRandom(1, 50, 90);
    let last;
    await waapi.animate('#menu', { y: () => random(), duration: 20 });
    await waapi.animate('#menu', { y: () => (last = random()), opacity: 0.5, duration: 20 });
    return last;
  });
  expect(await look(page)).toEqual({ y: goal, opacity: 0.5, natives: 0 });
});

/** What Chromium's trace holds for the first half second of an animation. */
async function trace(parameters) {
  const page = await open('<div style="width: 50px; height: 50px; background: red"></div>'.repeat(3), { modules });
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['blink.animations', 'devtools.timeline'] });
  await page.evaluate(async (properties) => {
    const { waapi, stagger, spring } = window.kit;
    const ease = spring({ duration: 20000 });
    const { animations } = waapi.animate('div', { ...properties, ease, delay: stagger(5) });
    await Promise.all(animations.map((animation) => animation.ready));
    await new Promise((resolve) => setTimeout(resolve, 100));
    console.timeStamp('steady');
    await new Promise((resolve) => setTimeout(resolve, 400));
  }, parameters);
  const events = JSON.parse(await browser.stopTracing()).traceEvents;
  const steady = events.find((event) => event.args?.data?.message === 'steady').ts;
  const animations = events.filter((event) => event.name === 'Animation');
  return {
    started: animations.filter((event) => event.ph === 'b').length,
    refused: animations.filter((event) => event.args?.data?.compositeFailed).length,
    restyles: events.filter((event) => event.name === 'UpdateLayoutTree' && event.ts > steady).length,
  };
}

test.each([
  [{ transform: 'translateX(200px) rotate(90deg)', opacity: 0.2 }],
  [{ translate: '200px 0', rotate: 90, scale: 2 }],
])('%o runs on the compositor, staggered and with a spring', async (properties) => {
  const { started, refused, restyles } = await trace(properties);
  expect(started).toBeGreaterThanOrEqual(6);
  expect(refused).toBe(0);
  expect(restyles).toBeLessThanOrEqual(1);
});

test('the same trace shows that a width does not', async () => {
  const { refused, restyles } = await trace({ width: 200 });
  expect(refused).toBeGreaterThan(0);
  expect(restyles).toBeGreaterThan(1);
});

test('it does not bring the engine with it', async () => {
  const code = await bundle("export { waapi } from 'kit/waapi';");
  expect(code).toContain('commitStyles');
  expect(code).not.toMatch(/requestAnimationFrame|class Timer|Timer = class/);
});
