// Proof, from Chromium's trace and from pixels, that no script is behind what moves.
/* global kit */
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

const open = usePages();
const modules = { kit: ['kit', 'kit/compositor'] };

/** Plays a timeline, blocks the page for half a second, and tells what the browser did meanwhile. */
async function traceBlocked(accelerates) {
  const page = await open('<div style="width: 50px; height: 50px; background: red"></div>'.repeat(5), { modules });
  const browser = page.context().browser();
  const categories = ['blink.animations', 'devtools.timeline', 'disabled-by-default-devtools.timeline.frame'];
  await browser.startTracing(page, { categories });
  await page.evaluate(async (accelerates) => {
    const timeline = kit
      .createTimeline({ loop: true, alternate: true, defaults: { duration: 3000 } })
      .add('div', { x: { to: 400, ease: 'outBounce' }, rotate: { to: 720, ease: 'inSine' }, delay: kit.stagger(20) })
      .add('div', { y: 80, opacity: 0.2, ease: kit.spring() }, 100);
    if (accelerates) kit.accelerate(timeline);
    for (let frame = 0; frame < 12; frame++) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    console.timeStamp('blocked');
    for (const end = performance.now() + 700; performance.now() < end;);
    console.timeStamp('free');
  }, accelerates);
  const events = JSON.parse(await browser.stopTracing()).traceEvents;
  const [start, end] = ['blocked', 'free'].map((name) => events.find(({ args }) => args?.data?.message === name).ts);
  return {
    // A frame that was on its way may still be drawn.
    drawn: events.filter(({ name, ts }) => name === 'DrawFrame' && ts > start + 200_000 && ts < end).length,
    refused: events.filter(({ name, args }) => name === 'Animation' && args?.data?.compositeFailed).length,
  };
}

test('frames are drawn while the main thread is blocked', async () => {
  const { drawn, refused } = await traceBlocked(true);
  expect(drawn).toBeGreaterThan(3);
  expect(refused).toBe(0);
});

test('the same trace shows that script draws none', async () => {
  expect((await traceBlocked(false)).drawn).toBe(0);
});

test('an SVG file with the stylesheet in it moves inside an image', async () => {
  const page = await open(
    '<svg viewBox="0 0 20 20" width="100" height="100"><rect width="10" height="10" /><text y="18">&lt;</text></svg>',
    { modules },
  );
  await page.evaluate(() => {
    const svg = document.querySelector('svg');
    const animation = kit.animate('rect', { translateX: 10, fill: '#f00', loop: true, autoplay: false });
    const style = `<style>${kit.toCSS(animation, { selector: () => 'svg > rect:not([a="<&"])' })}</style>`;
    animation.revert();
    const file = new XMLSerializer().serializeToString(svg).replace('</svg>', `${style}</svg>`);
    svg.replaceWith(Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(file)}` }));
    return document.images[0].decode();
  });
  const pictures = new Set();
  const picture = async () => (await page.screenshot({ clip: { x: 0, y: 0, width: 100, height: 50 } })).toString('hex');
  await expect.poll(async () => pictures.add(await picture()).size, { timeout: 30_000 }).toBeGreaterThan(2);
});

test('a stylesheet keeps reduced motion as a media query', async () => {
  const lookUnder = async (reducedMotion) => {
    const page = await open('<p id="box">box</p>', { modules, reducedMotion });
    return page.evaluate(() => {
      const parameters = { x: [100, 0], opacity: [0, 1], ease: 'linear', reducedMotion: 'user', autoplay: false };
      const animation = kit.animate('#box', parameters);
      document.head.append(Object.assign(document.createElement('style'), { textContent: kit.toCSS(animation) }));
      animation.revert();
      for (const each of document.getAnimations()) each.currentTime = 250;
      const { transform, opacity } = getComputedStyle(window.box);
      return [Math.round(new DOMMatrix(transform).e), +(+opacity).toFixed(2)];
    });
  };
  expect([await lookUnder('no-preference'), await lookUnder('reduce')]).toEqual([
    [75, 0.25],
    [0, 0.25],
  ]);
});
