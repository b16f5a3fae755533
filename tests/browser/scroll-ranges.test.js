// Ranges on pages that change, or that scroll from the other end, and the order of their callbacks.
import { describe, expect, test } from 'vitest';
import { scrollTo as glideTo } from '../../src/effects/index.ts';
import { animate } from '../../src/index.ts';
import { onScroll } from '../../src/scroll/index.ts';
import { waapi } from '../../src/waapi/index.ts';
import { boxOf, expectNear, frames, kept, mountPage, observe, scroller, scrollTo } from '../support/scroll.js';

const $ = (selector) => document.querySelector(selector);
const gap = (height) => `<div style="height: ${height}px"></div>`;
const PAGE = `<main><header><div id="late"></div></header>${gap(900)}<section style="height: 400px"></section>${gap(2000)}</main>`;
const RANGE = { target: 'section', enter: 'top top', leave: 'top bottom' };
const startsAt = (observer, y) => expect.poll(() => observer.offsetStart, { timeout: 5000 }).toBeCloseTo(y, 0);

describe('a page whose body scrolls', () => {
  const ROOTS = '<style>html, body { height: 100%; margin: 0; overflow-x: hidden }</style>';

  test('has ranges and pins like any other', async () => {
    mountPage(ROOTS + PAGE);
    const observer = await observe({ target: 'section', pin: true, leave: 'top top+=500' });
    await scrollTo(document.body, 1200);
    expect(observer.progress).toBeCloseTo(0.6, 2);
    expectNear(boxOf($('section')), { y: 0 });
  });

  test('is followed from when it has content to scroll', async () => {
    mountPage(`${ROOTS}<main><section style="height: 100px"></section></main>`);
    const observer = await observe(RANGE);
    $('main').insertAdjacentHTML('afterbegin', gap(900));
    $('main').insertAdjacentHTML('beforeend', gap(900));
    await startsAt(observer, 900);
    await scrollTo(document.body, 950);
    expect(observer.progress).toBeCloseTo(0.5, 2);
  });

  test('is what scrollTo moves', () => {
    mountPage(ROOTS + PAGE);
    glideTo('section', { autoplay: false }).complete();
    expectNear(boxOf($('section')), { y: 0 });
  });
});

describe('a page that changes', () => {
  test.each([
    ['grows', () => ($('#late').style.height = '600px')],
    ['is inserted', () => $('main').insertAdjacentHTML('afterbegin', gap(600))],
  ])('content that %s under roots of a fixed height moves the range', async (_, change) => {
    mountPage(`<style>html, body, body > div, main { height: 100% }</style>${PAGE}`);
    const { y } = boxOf($('section'));
    const observer = await observe(RANGE);
    await frames(3);
    change();
    await startsAt(observer, y + 600);
  });

  test.each([
    ['animate', () => kept(animate('main', { y: [200, 0], autoplay: false })), (entrance) => entrance.complete()],
    ['a scale', () => kept(animate('main', { scale: [0.5, 1], autoplay: false })), (entrance) => entrance.complete()],
    ['a native animation', () => $('main').animate({ translate: ['0 200px', '0'] }, 1e6), (native) => native.finish()],
    ['a class', () => $('main').classList.add('lowered'), () => $('main').classList.remove('lowered')],
  ])('a range made while %s moves an ancestor is true afterwards', async (_, begin, end) => {
    mountPage(`<style>.lowered { transform: translateY(200px) }</style>${PAGE}`);
    const { y } = boxOf($('section'));
    const entrance = begin();
    const observer = onScroll({ ...RANGE, sync: true });
    kept(animate('section', { y: 300, autoplay: observer }));
    await frames(3);
    await scrollTo(window, observer.offsetStart + 100);
    await expect.poll(() => observer.progress > 0 && !observer.velocity).toBe(true);
    expect(observer.offsetStart).not.toBeCloseTo(y, 0);
    end(entrance);
    await startsAt(observer, y);
    expectNear(observer, { distance: 400 });
  });

  test('an ancestor that scrolling moves does not move the range', async () => {
    mountPage(PAGE);
    const { y } = boxOf($('section'));
    kept(animate('main', { y: 300, autoplay: onScroll({ sync: true, enter: 'top top' }) }));
    const observer = await observe(RANGE);
    await scrollTo(window, 1000);
    expectNear(observer.refresh(), { offsetStart: y });
  });

  test('500 ranges are measured with no write in between', async () => {
    const root = mountPage('<p style="height: 80px"></p>'.repeat(500));
    const writes = new MutationObserver(() => {});
    const [{ container }] = [...root.children].map((target) => kept(onScroll({ target })));
    writes.observe(document, { subtree: true, attributes: true, childList: true });
    container.refresh();
    expect(writes.takeRecords()).toEqual([]);
    writes.disconnect();
  });
});

test.each([
  ['right-to-left', 'x', 'direction: rtl', -1],
  ['a reversed row', 'x', 'flex-direction: row-reverse', -1],
  ['a reversed row, right-to-left', 'x', 'flex-direction: row-reverse; direction: rtl', 1],
  ['a reversed column', 'y', 'flex-direction: column-reverse', -1],
  ['vertical text', 'x', 'flex-direction: column; writing-mode: vertical-rl', -1],
])('in %s, a range counts from where scrolling starts', async (_, axis, style, sign) => {
  const cells = [1200, 200, 800].map((size) => `<div style="flex: 0 0 ${size}px"></div>`).join('');
  const container = mountPage(
    `<div id="it" style="display: flex; width: 400px; height: 400px; overflow: auto; scrollbar-width: none; ${style}">${cells}</div>`,
  );
  const observer = onScroll({ container, axis, debug: true });
  const animation = kept(animate(container.children[1], { opacity: [0, 1], duration: 1e6, autoplay: observer }));
  await frames(3);
  expect([observer.offsetStart, observer.offsetEnd, observer.backward, animation.paused]).toEqual([
    800,
    1400,
    false,
    true,
  ]);
  await scrollTo(container, ...(axis === 'x' ? [0, sign * 1100] : [sign * 1100]));
  expect([observer.progress, observer.backward, animation.paused]).toEqual([0.5, false, false]);
});

test('a jump calls back in the order of crossing, across observers', async () => {
  const root = mountPage('<section style="height: 1000.4px"></section>'.repeat(4));
  const log = [];
  const watch = (target, name) =>
    kept(
      onScroll({
        target,
        enter: 'center top',
        leave: 'center bottom',
        onEnter: () => log.push(`+${name}`),
        onLeave: () => log.push(`-${name}`),
      }),
    );
  for (const index of [2, 0, 3, 1]) watch(root.children[index], index);
  await frames(3);
  await scrollTo(window, 3200);
  expect(log.splice(0).join(' ')).toBe('+0 -0 +1 -1 +2 -2 +3');
  await scrollTo(window, 0);
  expect(log.splice(0).join(' ')).toBe('-3 +2 -2 +1 -1 +0');
});

test('a range inside another is entered and left inside it, also on a page that loads scrolled', async () => {
  const [parts, log] = [scroller(), []];
  parts.container.scrollTop = 800;
  const watch = (name, range) =>
    kept(onScroll({ ...parts, ...range, onEnter: () => log.push(`+${name}`), onLeave: () => log.push(`-${name}`) }));
  watch('inner', { enter: 'center top', leave: 'center bottom' });
  watch('outer');
  await frames(3);
  expect(log).toEqual(['+outer', '+inner', '-inner', '-outer']);
});

describe('a native animation', () => {
  test.each(['html', 'body', 'section'])('follows progress with a zoom on %s', async (selector) => {
    mountPage(`<style>${selector} { zoom: 1.25 }</style>${PAGE}`);
    const observer = onScroll({ sync: true });
    kept(waapi.animate('section', { opacity: [0, 1], ease: 'linear', autoplay: observer }));
    await frames(3);
    await scrollTo(window, (observer.offsetStart + observer.offsetEnd) / 2);
    expect(+getComputedStyle($('section')).opacity).toBeCloseTo(0.5, 2);
  });

  test('follows progress in a zoomed scroller', async () => {
    const { container, target } = scroller({ style: 'zoom: 1.5', target: 'zoom: 2' });
    kept(waapi.animate(target, { opacity: [0, 1], ease: 'linear', autoplay: onScroll({ container, sync: true }) }));
    await frames(3);
    await scrollTo(container, 500);
    expect(+getComputedStyle(target).opacity).toBeCloseTo(0.5, 2);
  });

  test('shows the end of a tween that is over before the top of the page', async () => {
    const target = mountPage('<p id="it" style="height: 100px; margin: 50px 0 3000px"></p>');
    const tweens = { opacity: { to: 0, duration: 200, delay: 100 }, x: { to: 50, duration: 900 } };
    kept(waapi.animate(target, { ...tweens, autoplay: onScroll({ sync: true }) }));
    await frames(3);
    expect(getComputedStyle(target).opacity).toBe('0');
  });
});

test('options that are not functions can be read at once', () => {
  const observer = kept(onScroll({ ...scroller(), repeat: false, axis: 'x', enter: 'center top' }));
  expect(observer).toMatchObject({ repeat: false, horizontal: true, enter: 'center top' });
});

test('debug and refreshDebug chain, and the second takes the place of another drawing', async () => {
  const parts = scroller();
  const [first, second] = await Promise.all([observe(parts), observe(parts)]);
  expect(first.debug()).toBe(first);
  expect(second.refreshDebug(first)).toBe(second);
  expect([first.$debug, second.$debug.isConnected]).toEqual([null, true]);
});
