// What frames and creation cost, by counts.
/* global kit */
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

const open = usePages();

const FRAMES = 200;

/** Bytes that kit's code allocates in a frame, once the browser has optimised it. */
async function bytesPerFrame(start, attempts = 20) {
  const page = await open();
  const session = await page.context().newCDPSession(page);
  await page.evaluate(() => {
    window.time = 0;
    // A literal would share its layout with parameters such as `{ x: [0, 1], duration }`, and V8 would then box its
    // numbers whoever wrote them.
    class Point {
      constructor() {
        this.x = this.wobble = 0.5;
      }
    }
    window.objects = (count) => Array.from({ length: count }, () => new Point());
    window.run = (frames) => {
      for (let frame = 0; frame < frames; frame++) kit.engine.update((window.time += 1.5));
    };
    window.run(1);
  });
  await page.evaluate(start);
  // Optimised code arrives from another thread, so the cheapest of several rounds is the steady one.
  const rounds = [];
  for (let round = 0; round < attempts && !(rounds.at(-1) < LIMIT); round++) {
    await page.evaluate((frames) => window.run(frames), FRAMES);
    await session.send('HeapProfiler.startSampling', {
      samplingInterval: 4096,
      includeObjectsCollectedByMajorGC: true,
      includeObjectsCollectedByMinorGC: true,
    });
    await page.evaluate((frames) => window.run(frames), FRAMES);
    const { profile } = await session.send('HeapProfiler.stopSampling');
    const total = (node, inside) => {
      const counts = inside || node.callFrame.functionName === 'window.run';
      return node.children.reduce((sum, child) => sum + total(child, counts), counts ? node.selfSize : 0);
    };
    rounds.push(total(profile.head, false) / FRAMES);
  }
  return Math.min(...rounds);
}

// The few numbers that a frame passes around once, such as its time; a single boxed value for each target is 24,000.
const LIMIT = 500;

test.each([
  ['one call', () => void kit.animate(window.objects(2000), { x: 9, wobble: (_, index) => index, duration: 1e5 })],
  [
    'a stagger',
    () =>
      void kit.animate(window.objects(2000), {
        x: 9,
        wobble: 5,
        duration: 1e5,
        delay: kit.stagger(0.1),
        ease: 'inOutSine',
      }),
  ],
  ['keyframes', () => void kit.animate(window.objects(2000), { x: [0.5, 9, 3], duration: 1e5 })],
  [
    'many calls',
    () => window.objects(2000).forEach((object) => kit.animate(object, { x: 9, wobble: 5, duration: 1e5 })),
  ],
  [
    'many looping calls',
    () =>
      window
        .objects(2000)
        .forEach((object) => kit.animate(object, { x: 9, duration: 100, loop: true, alternate: true })),
  ],
  ['a timeline', () => void kit.createTimeline().add(window.objects(2000), { x: 9, duration: 1e5 }, kit.stagger(0.01))],
])('steady frames on 2,000 objects allocate nothing for any of them: %s', async (_, start) => {
  expect(await bytesPerFrame(start)).toBeLessThan(LIMIT);
});

test('that count does see an allocation for each object', async () => {
  // Each gets a text of its own; objects that move alike would share one.
  const start = () =>
    void kit.animate(window.objects(2000), { wobble: (_, index) => ['0px', `${index + 1}px`], duration: 1e5 });
  expect(await bytesPerFrame(start, 1)).toBeGreaterThan(24000);
});

test.each([
  [{ width: 50 }],
  [{ x: 10, rotate: 5, height: 50, backgroundColor: 'teal' }],
  [{ width: [0, 50], height: '50%', opacity: [0, 1] }],
  [{ boxShadow: '0 0 3px red', marginLeft: '+=2em' }],
])('1,000 animations of %j in a row force a constant number of layouts', async (parameters) => {
  const page = await open(`<style>p { transform: scale(2) }</style>${'<p>text</p>'.repeat(1000)}`);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const layouts = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
  const before = await layouts();
  const written = await page.evaluate(async (parameters) => {
    for (const element of document.querySelectorAll('p')) kit.animate(element, { ...parameters, autoplay: false });
    await Promise.resolve();
    return document.querySelectorAll('p[style]').length;
  }, parameters);
  expect(written).toBe(1000);
  expect((await layouts()) - before).toBeLessThanOrEqual(12);
});

test('given start values read nothing', async () => {
  const page = await open('<p>text</p>');
  const reads = await page.evaluate(() => {
    let count = 0;
    const original = window.getComputedStyle;
    window.getComputedStyle = (element) => (count++, original(element));
    kit.animate('p', { width: [0, 50], opacity: [0, 1], color: ['#000', '#fff'], top: ['1%', '2px'] }).seek(500);
    const given = count;
    kit.animate('p', { height: 5 });
    return [given, count];
  });
  expect(reads).toEqual([0, 1]);
});

/** How many layouts and style recalculations a script forces on a page whose stylesheet has transforms and transitions. */
async function forcedBy(script) {
  const styles = 'p { box-shadow: 0 1px 2px #0003; filter: blur(1px) } a { transform: scale(2); transition: all 1s }';
  const page = await open(`<style>${styles}</style>${'<p>text</p>'.repeat(300)}`);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const counts = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return ['LayoutCount', 'RecalcStyleCount'].map((name) => metrics.find((metric) => metric.name === name).value);
  };
  const before = await counts();
  await page.evaluate(script);
  const [layouts, recalculations] = (await counts()).map((count, index) => count - before[index]);
  return { layouts, recalculations };
}

test('setting values on 300 elements in a row forces no layout', async () => {
  const { layouts } = await forcedBy(() =>
    document.querySelectorAll('p').forEach((p, x) => kit.utils.set(p, { x, opacity: 0.5, width: 9, top: '1em' })),
  );
  expect(layouts).toBeLessThanOrEqual(2);
});

test.each([
  [
    "animating a stylesheet's shadow and filter",
    () =>
      document.querySelectorAll('p').forEach((p, index) => {
        const boxShadow = `0 ${index}px 20px red, inset 0 0 2px #000`;
        kit.animate(p, { boxShadow, filter: `blur(${index}px) brightness(1.2)`, autoplay: false });
      }),
  ],
  [
    'appending an element and adding it to a timeline',
    () => {
      const timeline = kit.createTimeline({ autoplay: false });
      for (let x = 0; x < 300; x++)
        timeline.add(document.body.appendChild(document.createElement('p')), { x, scale: [0, 1], opacity: [0, 1] });
    },
  ],
  [
    'appending an element and animating it',
    () => {
      for (let x = 0; x < 300; x++)
        kit.animate(document.body.appendChild(document.createElement('p')), { x, opacity: [1, 0], autoplay: false });
    },
  ],
])('%s, 300 times, forces a constant number of style recalculations', async (_, script) => {
  expect((await forcedBy(script)).recalculations).toBeLessThanOrEqual(16);
});
