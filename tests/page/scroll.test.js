// The page itself as the container, scrolled by a real wheel, keyboard and finger.
import { describe, expect, test } from 'vitest';
import { bundle, usePages } from '../support/page.js';

const openPage = usePages();

const PAGE = `
  <div style="height: 1000px"></div>
  <section id="scene" style="height: 200px; margin: 30px auto; width: 50%; background: teal"><p id="inner" style="margin: 0">Scene</p></section>
  <div id="after" style="height: 2000px; margin-top: 10px"></div>`;

const frames = (page) =>
  page.evaluate(async () => {
    for (let count = 0; count < 4; count++) await new Promise(requestAnimationFrame);
  });

async function open(script, { html = PAGE, argument, ...options } = {}) {
  const page = await openPage(html, { modules: { kit: ['kit', 'kit/events', 'kit/waapi'] }, ...options });
  await page.evaluate(script, argument);
  await frames(page);
  await page.mouse.move(100, 100);
  return page;
}

const restsAt = (page, top) => expect.poll(() => page.evaluate(() => scrollY), { timeout: 10000 }).toBe(top);

async function wheelTo(page, top) {
  const from = await page.evaluate(() => scrollY);
  const moves = () =>
    page.waitForFunction((start) => scrollY !== start, from, { timeout: 3000 }).then(Boolean, () => false);
  await page.mouse.wheel(0, top - from);
  // On a busy machine a new page sometimes misses its first turn of the wheel.
  if (top !== from && !(await moves())) await page.mouse.wheel(0, top - from);
  await restsAt(page, top);
  await frames(page);
}

const boxOf = (page, selector) => page.locator(selector).boundingBox();

describe('real input', () => {
  test.each(['animate', 'waapi'])('the wheel scrubs %s', async (kind) => {
    const page = await open(
      (name) => {
        const { animate, waapi, onScroll } = window.kit;
        (name === 'waapi' ? waapi.animate : animate)('#scene', {
          opacity: [0, 1],
          ease: 'linear',
          autoplay: onScroll({ sync: true }),
        });
      },
      { argument: kind },
    );
    for (const [top, opacity] of [
      [630, 0.25],
      [1400, 1],
      [830, 0.5],
      [0, 0],
    ]) {
      await wheelTo(page, top);
      expect(await page.evaluate(() => +getComputedStyle(window.scene).opacity)).toBeCloseTo(opacity, 4);
    }
  });

  test('the End key plays what it passes', async () => {
    const page = await open(() => {
      const { animate, onScroll } = window.kit;
      animate('#scene', { opacity: [0, 1], duration: 50, autoplay: onScroll({ sync: 'play' }) });
    });
    await page.keyboard.press('End');
    await expect.poll(() => page.evaluate(() => window.scene.style.opacity), { timeout: 10000 }).toBe('1');
  });
});

describe('pin', () => {
  const pin = () =>
    void (window.observer = window.kit.onScroll({
      target: '#scene',
      pin: true,
      enter: '100 top',
      leave: '100 top+=500',
    }));

  test('it holds through the range, with no jump at either end, and revert undoes it', async () => {
    const page = await open(() => {});
    const before = await Promise.all(['#scene', '#after'].map((selector) => boxOf(page, selector)));
    const look = () => page.evaluate(() => [document.body.children.length, { ...getComputedStyle(window.scene) }]);
    const original = await look();
    await page.evaluate(pin);
    await frames(page);
    expect(await boxOf(page, '#scene')).toEqual(before[0]);
    expect((await boxOf(page, '#after')).y).toBe(before[1].y + 500);
    for (const [top, y] of [
      [929, 101],
      [931, 100],
      [1200, 100],
      [1429, 100],
      [1431, 99],
      [1000, 100],
    ]) {
      await wheelTo(page, top);
      expect(await boxOf(page, '#scene')).toEqual({ ...before[0], y });
    }
    await page.evaluate(() => void window.observer.revert());
    expect(await look()).toEqual(original);
  });

  test('it follows a resize, and keeps the scroll position at the very end of the page', async () => {
    const page = await open(() => {
      window.after.style.height = '100px';
      window.kit.onScroll({ target: '#scene', pin: true, enter: 'center center', leave: 'center center+=2000' });
    });
    await wheelTo(page, 2500);
    expect(await boxOf(page, '#scene')).toEqual({ x: 200, y: 200, width: 400, height: 200 });
    await page.setViewportSize({ width: 400, height: 400 });
    await expect.poll(() => boxOf(page, '#scene')).toEqual({ x: 100, y: 100, width: 200, height: 200 });
    expect(await page.evaluate(() => scrollY)).toBe(2500);
  });

  test('what comes after it, or is inside it, is measured with its room, in whichever order they were made', async () => {
    const page = await open(() => {
      const { onScroll } = window.kit;
      window.observers = [
        { target: '#after' },
        { target: '#inner' },
        { target: '#after', pin: true },
        { target: '#scene', pin: true },
      ].map(onScroll);
    });
    await wheelTo(page, 1100);
    const offsets = () => page.evaluate(() => window.observers.map((observer) => observer.refresh().offset));
    expect(await offsets()).toEqual([1460, 1030, 1460, 1030]);
    await page.evaluate(() => void window.observers.pop().revert());
    await expect.poll(() => page.evaluate(() => window.observers[0].offset)).toBe(1260);
  });

  test.each([
    ['a flex row', 'display: flex; gap: 10px', 'flex: 1'],
    ['a flex row, in percent', 'display: flex; align-items: start', 'width: 30%'],
    ['a centred column', 'display: flex; flex-direction: column; align-items: center', 'width: 120px'],
    ['a grid that centres it', 'display: grid', 'width: 120px; justify-self: center'],
    ['a grid', 'display: grid; grid-template-columns: 1fr 2fr', 'grid-area: 1 / 2'],
  ])('it keeps its place in %s', async (_, parent, own) => {
    const html = `<main style="margin: 100px 0 2000px; ${parent}"><div id="scene" style="height: 80px; ${own}"></div><div style="flex: 2 0 auto; height: 900px"></div></main>`;
    const page = await open(() => {}, { html });
    const before = await boxOf(page, '#scene');
    await page.evaluate(() => void window.kit.onScroll({ target: '#scene', pin: true }));
    await frames(page);
    expect(await boxOf(page, '#scene')).toEqual(before);
    await wheelTo(page, 150);
    expect(await boxOf(page, '#scene')).toEqual({ ...before, y: 0 });
    await wheelTo(page, 200);
    expect((await boxOf(page, '#scene')).y).toBe(-20);
  });

  test('it works sideways in a padded scroller, on an element other than the target', async () => {
    const cell = (id, width) => `<div id="${id}" style="flex: none; width: ${width}px; height: 150px"></div>`;
    const html = `<div id="row" style="display: flex; overflow: auto; padding: 20px">${cell('a', 100)}${cell('b', 300)}${cell('c', 2000)}</div>`;
    const page = await open(
      () =>
        void window.kit.onScroll({
          container: '#row',
          target: '#b',
          pin: '#a',
          axis: 'x',
          enter: '120 left',
          leave: '120 right',
        }),
      { html },
    );
    const xs = [];
    for (const left of [200, 350]) {
      await page.mouse.wheel(left - (await page.evaluate(() => window.row.scrollLeft)), 0);
      await page.waitForFunction((goal) => window.row.scrollLeft === goal, left);
      xs.push((await boxOf(page, '#a')).x);
    }
    expect(xs).toEqual([20, -30]);
  });
});

describe('pins on a real page', () => {
  const STORY = `<div style="height: 500px"></div><section id="scene" style="height: 100vh; background: teal"></section>
    <div style="height: 900px"></div><h2 id="end" style="margin: 0">End</h2><div style="height: 2000px"></div>`;
  const PIN = `kit.onScroll({ target: '#scene', pin: true, leave: 'top top+=2000' })`;

  /** A page that can be loaded again, and the address of one that makes its pin after a wait. */
  async function site(wait, style = '') {
    const page = await openPage();
    const library = await bundle(`export * from 'kit'`, { format: 'iife', globalName: 'kit' });
    const body = `<!doctype html><html style="${style}"><body style="margin: 0">${STORY}<script>${library}</script>
      <script>${wait ? `onload = () => setTimeout(() => window.pin = ${PIN}, ${wait})` : `window.pin = ${PIN}`}</script>`;
    await page.route('**/site.html', (route) => route.fulfill({ contentType: 'text/html', body }));
    return [page, new URL('/site.html', page.url()).href];
  }

  async function arrivesAt(page, top) {
    await page.waitForFunction(() => window.pin?.ready);
    await restsAt(page, top);
    await frames(page);
    await restsAt(page, top);
  }

  describe.each([
    [0, ''],
    [200, ''],
    [0, 'scroll-behavior: smooth'],
    [200, 'scroll-behavior: smooth'],
  ])('made after %d ms; %s', (wait, style) => {
    test('a link, a reload and going back each land where they should', async () => {
      const [page, url] = await site(wait, style);
      await page.goto(`${url}#end`);
      await arrivesAt(page, 4000);
      await page.mouse.move(100, 100);
      for (const top of [1700, 5000]) {
        await wheelTo(page, top);
        await page.reload();
        await arrivesAt(page, top);
      }
      await page.goto(new URL('/tests/support/blank.html', url).href);
      await page.goBack();
      await arrivesAt(page, 5000);
    });
  });

  test.each([
    ['sticky', '<main style="overflow-x: hidden">', ''],
    ['translated', '<main>', '#scene { position: absolute; width: 100% } main { height: 5000px }'],
  ])('%s, it is in place in every frame of a wheel, with no scroll event', async (_, wrapper, style) => {
    const page = await open(PIN, { html: `<style>${style}</style>${wrapper}${STORY}</main>` });
    const errors = await page.evaluateHandle(() => {
      const seen = [];
      // The page's events start at the document, before the window's listeners.
      document.addEventListener('scroll', (event) => event.stopPropagation());
      (function sample() {
        const expected = Math.max(500 - scrollY, 0) + Math.min(2500 - scrollY, 0);
        seen.push(Math.abs(window.scene.getBoundingClientRect().top - expected));
        requestAnimationFrame(sample);
      })();
      return seen;
    });
    for (const top of [400, 700, 1500, 2400, 2700, 2300, 300]) await wheelTo(page, top);
    expect(Math.max(...(await errors.jsonValue()))).toBeLessThan(0.1);
  });

  test('going back to a route returns to a place that only its pin makes room for', async () => {
    const page = await open(
      (story) => {
        window.onpopstate = () => {
          window.pin?.revert();
          document.body.innerHTML = location.search ? 'Another route' : story;
          if (!location.search)
            window.pin = window.kit.onScroll({ target: '#scene', pin: true, leave: 'top top+=2000' });
        };
        window.onpopstate();
      },
      { argument: STORY },
    );
    await wheelTo(page, 5000);
    await page.waitForFunction(() => !window.pin.velocity);
    await page.evaluate(() => (history.pushState(null, '', '?other'), window.onpopstate()));
    await restsAt(page, 0);
    await page.evaluate(() => history.back());
    await arrivesAt(page, 5000);
  });

  test('it holds under Lenis', async () => {
    const modules = { kit: ['kit'], lenis: ['lenis'] };
    const page = await open(`new lenis.default({ autoRaf: true }); window.pin = ${PIN}; 0`, { html: STORY, modules });
    await page.mouse.wheel(0, 1500);
    await restsAt(page, 1500);
    await expect.poll(() => page.evaluate(() => window.pin.progress)).toBe(0.5);
    expect((await boxOf(page, '#scene')).y).toBe(0);
  });

  test('React can render beside it, and remove it', async () => {
    const modules = { kit: ['kit'], React: ['react', 'react-dom', 'react-dom/client'] };
    const page = await open(() => {}, { html: '<div id="root"></div>', modules });
    const placeAfter = async (notice, scene) => {
      await page.evaluate(
        ([hasNotice, hasScene]) => {
          const { createElement, createRoot, flushSync } = window.React;
          const box = (id, height) => createElement('div', { id, style: { height } });
          const app = createElement(
            'main',
            null,
            hasNotice && box('notice', 50),
            hasScene && box('scene', 400),
            box('after', 2000),
          );
          flushSync(() => (window.app ??= createRoot(window.root)).render(app));
          window.pin ??= window.kit.onScroll({ target: '#scene', pin: true, leave: 'top top+=500' });
        },
        [notice, scene],
      );
      await frames(page);
      return (await boxOf(page, '#after')).y;
    };
    expect([await placeAfter(false, true), await placeAfter(true, true), await placeAfter(true, false)]).toEqual([
      900, 950, 50,
    ]);
  });
});

describe('snap', () => {
  // The range is 1000 to 2000.
  const snapping = ({ snap, sync = true, fallback }) => {
    const { createTimeline, onScroll } = window.kit;
    if (fallback) {
      delete window.onscrollend;
      addEventListener('scrollend', (event) => event.stopImmediatePropagation());
    }
    const autoplay = onScroll({ target: '#scene', enter: '30 top', leave: '30 1000', sync, snap });
    window.timeline = createTimeline({ autoplay }).add({ duration: 400 }).label('one', 100).label('two', 256);
  };

  test.each([
    [{ snap: 0.25 }, 1250, 1500],
    [{ snap: [0.8, 0.3] }, 1300, 1800],
    [{ snap: 'labels' }, 1250, 1640],
    [{ snap: 'labels', sync: 'inQuad' }, 1500, 1800],
    [{ snap: 0.25, fallback: true }, 1250, 1500],
  ])('%o settles on the next point in the direction of the wheel', async (argument, first, second) => {
    const page = await open(snapping, { argument });
    for (const [delta, top] of [
      [1040, first],
      [40, second],
      [-40, first],
    ]) {
      await page.mouse.wheel(0, delta);
      await restsAt(page, top);
      await frames(page);
    }
  });

  test('it waits for a finger to lift, and leaves scrolling outside the range alone', async () => {
    const page = await open(snapping, { argument: { snap: 0.5 }, hasTouch: true });
    const session = await page.context().newCDPSession(page);
    const touch = (type, y) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 100, y }] : [] });
    const idle = () => page.evaluate(() => new Promise((resolve) => setTimeout(() => resolve(scrollY), 400)));
    // Chromium predicts where a finger is going, so the position alone cannot tell whether a snap has begun.
    const snaps = await page.evaluateHandle(() => {
      const [root, calls] = [document.documentElement, []];
      root.scrollTo = (options) => (calls.push(options.top), scrollTo(options));
      return calls;
    });
    await wheelTo(page, 950);
    expect(await idle()).toBe(950);
    await touch('touchStart', 500);
    for (const y of [450, 400, 350]) await touch('touchMove', y);
    expect(await idle()).toBeGreaterThan(1000);
    expect(await snaps.jsonValue()).toEqual([]);
    await touch('touchEnd');
    await restsAt(page, 1500);
    expect(await snaps.jsonValue()).toEqual([1500]);
  });
});
