import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { scrollTo as glideTo } from '../../src/effects/index.ts';
import { onScroll } from '../../src/scroll/index.ts';
import { CONDITIONS, mountUnder } from '../support/conditions.js';
import { DISTANCE, LAYOUTS } from '../support/pin-layouts.js';
import { boxOf, expectNear, frames, kept, mountPage, observe, scrollTo } from '../support/scroll.js';

const $ = (selector) => document.querySelector(selector);
const go = (top) => scrollTo(window, top);
const gap = (height) => `<div style="height: ${height}px"></div>`;
const HOLD = { target: '#pin', pin: true, enter: '100 top', leave: `100 top+=${DISTANCE}` };
const STORY = `<main>${gap(900)}<section id="pin" style="height: 300px"><h2 id="inner" style="margin: 0">Story</h2></section><div id="after" style="height: 3000px"></div></main>`;

/** Every element, with its inline styles in any order. */
const markupOf = (root) =>
  [root, ...root.querySelectorAll('*')].map(({ localName, style }) => [
    localName,
    Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)])),
  ]);

describe('layouts', () => {
  test.each(LAYOUTS)('it holds in $name', async ({ html, room, isSticky }) => {
    const root = mountPage(html);
    const [box, below, markup] = [boxOf($('#pin')), boxOf($('#after')), markupOf(root)];
    const observer = await observe(HOLD);
    expectNear(boxOf($('#pin')), box, 'at the top');
    expectNear(boxOf($('#after')), { ...below, y: below.y + room }, 'what follows');
    for (const [past, y] of [
      [-20, 120],
      [250, 100],
      [DISTANCE + 30, 70],
      [DISTANCE - 5, 100],
    ]) {
      window.scrollTo(0, box.y - 100 + past);
      // A sticky element is in place before any script has heard of the scroll.
      if (!isSticky) await frames();
      expectNear(boxOf($('#pin')), { ...box, y }, `${past} into the range`);
    }
    observer.refresh();
    if (!isSticky) await frames();
    expectNear(boxOf($('#pin')), { ...box, y: 100 }, 'after a refresh');
    observer.revert();
    window.scrollTo(0, 0);
    expect([markupOf(root), document.getAnimations()]).toEqual([markup, []]);
    expectNear(boxOf($('#pin')), box, 'reverted');
  });

  test.each(LAYOUTS.filter(({ name }) => /plain|last child$|short|flex row|grid of rows/.test(name)))(
    'without pinSpacing it holds in $name, and nothing else moves',
    async ({ html }) => {
      mountPage(html);
      const [box, below] = [boxOf($('#pin')), boxOf($('#after'))];
      await observe({ ...HOLD, pinSpacing: false });
      expectNear(boxOf($('#after')), below);
      window.scrollTo(0, box.y + 300);
      expectNear(boxOf($('#pin')), { ...box, y: 100 });
      window.scrollTo(0, box.y + 430);
      expectNear(boxOf($('#pin')), { y: 70 });
    },
  );

  test.each(['display: flex', 'display: grid; grid: auto / 1fr 1fr'])(
    'a stretched sidebar needs no room in %s',
    async (style) => {
      mountPage(
        `${gap(900)}<div id="row" style="${style}"><aside id="pin" style="flex: 1"><h2>Title</h2></aside><main style="flex: 1; height: 2000px"></main></div>${gap(900)}`,
      );
      const row = boxOf($('#row'));
      const { offsetEnd } = await observe({ target: '#row', pin: '#pin', leave: 'bottom bottom' });
      expectNear(boxOf($('#row')), row);
      window.scrollTo(0, offsetEnd - 5);
      expectNear(boxOf($('#pin')), { y: 0 });
      window.scrollTo(0, offsetEnd + 50);
      expectNear(boxOf($('#pin')), { y: -50 });
    },
  );

  test('a grid follows content that is added beside a pin, and taken away', async () => {
    mountPage(
      `<div style="display: grid; grid: auto / 1fr 1fr"><aside id="pin">Title</aside><main>${gap(2000)}</main><footer id="after">${gap(300)}</footer></div>`,
    );
    const { y } = boxOf($('#after'));
    await observe({ target: '#pin', pin: true, leave: 'top top+=500' });
    $('main').insertAdjacentHTML('beforeend', gap(400));
    await expect.poll(() => boxOf($('#after')).y).toBe(y + 400);
    $('main').firstChild.style.height = '1000px';
    await expect.poll(() => boxOf($('#after')).y).toBe(y - 600);
  });

  test('several in a row each hold in turn, and one can be reverted alone', async () => {
    const root = mountPage(gap(700) + '<section style="height: 600px; margin: 10px 0"></section>'.repeat(4));
    const sections = [...root.querySelectorAll('section')];
    const top = boxOf(sections[0]).y;
    const observers = sections.map((target) => kept(onScroll({ target, pin: true, leave: 'top top+=400' })));
    await frames(3);
    const expectHeld = (index, start) => {
      expectNear(observers[index], { offsetStart: start });
      window.scrollTo(0, start + 390);
      expectNear(boxOf(sections[index]), { y: 0 }, `section ${index}`);
    };
    sections.forEach((_, index) => expectHeld(index, top + index * 1010));
    observers[1].revert();
    await frames();
    [0, 2, 3].forEach((index, order) => expectHeld(index, top + index * 610 + order * 400));
  });

  test('a pin inside a pinned element holds once the outer one has let go', async () => {
    mountPage(`${gap(900)}<main>${gap(300)}<p id="pin" style="height: 100px; margin: 0"></p></main>${gap(3000)}`);
    const { y } = boxOf($('main'));
    kept(onScroll({ target: 'main', pin: true, leave: 'top top+=400' }));
    await observe({ target: '#pin', pin: true, leave: 'top top+=200' });
    for (const [past, top] of [
      [350, 300],
      [600, 100],
      [800, 0],
      [950, -50],
    ]) {
      await go(y + past);
      expectNear(boxOf($('#pin')), { y: top }, `at ${past}`);
    }
  });

  test('pinned twice, it holds in both places', async () => {
    mountPage(STORY);
    const { y } = boxOf($('#pin'));
    const second = kept(onScroll({ target: '#pin', pin: true, leave: 'top top+=300' }));
    await observe({ ...HOLD, enter: '300 top', leave: '300 top+=200' });
    expectNear(boxOf($('#after')), { y: y + 800 });
    expectNear(second, { offsetStart: y + 200 });
    for (const [past, top] of [
      [-200, 300],
      [0, 200],
      [400, 0],
      [550, -50],
    ]) {
      await go(y + past);
      expectNear(boxOf($('#pin')), { y: top }, `at ${past}`);
    }
  });

  test.each([
    ['html', 1.25, ''],
    ['body', 0.8, ''],
    ['#pin', 1.5, ''],
    ['html', 1.25, 'position: absolute'],
    ['body', 0.8, 'position: absolute'],
  ])('it holds with a zoom on %s of %d; %s', async (selector, zoom, style) => {
    mountPage(`<style>${selector} { zoom: ${zoom} } #pin { ${style} }</style>${STORY}`);
    const box = boxOf($('#pin'));
    await observe(HOLD);
    for (const [past, y] of [
      [50, 100],
      [DISTANCE - 5, 100],
      [DISTANCE + 40, 60],
    ]) {
      await go(box.y - 100 + past);
      expectNear(boxOf($('#pin')), { ...box, y }, `at ${past}`);
    }
  });

  test.each([
    ['right-to-left', 'x', 'direction: rtl'],
    ['a reversed row', 'x', 'flex-direction: row-reverse'],
    ['a reversed column', 'y', 'flex-direction: column-reverse'],
  ])('it holds in %s', async (_, axis, style) => {
    const cell = (size, id) => `<div id="${id}" style="flex: 0 0 ${size}px"></div>`;
    const container = mountPage(
      `<div id="it" style="display: flex; width: 400px; height: 400px; overflow: auto; scrollbar-width: none; ${style}">${cell(900)}${cell(200, 'pin')}${cell(900)}</div>`,
    );
    await observe({ ...HOLD, container, axis });
    for (const [scroll, place] of [
      [700, 0],
      [1000, 100],
      [1350, 150],
    ]) {
      await scrollTo(container, ...(axis === 'x' ? [0, -scroll] : [-scroll]));
      expectNear(boxOf($('#pin')), { [axis]: boxOf(container)[axis] + place }, `at ${scroll}`);
    }
  });
});

describe.each(['the page', 'a scroller'])('in %s', (kind) => {
  // A modal dialog is fixed, so the page does not scroll it.
  test.each(CONDITIONS.filter(({ tag }) => !tag || kind === 'a scroller'))(
    'a pin holds and a range is true under $name',
    async (condition) => {
      onTestFinished(() => window.scrollTo(0, 0));
      const content = `${gap(900)}<section data-subject style="height: 200px"></section><p data-subject style="height: 3000px; margin: 0"></p>`;
      const { root, find, hiding } = mountUnder(
        condition,
        kind === 'the page' ? content : `<main style="height: 300px; overflow: auto">${content}</main>`,
      );
      const [container, target, below] = ['main', 'section', 'p'].map((name) => find(name) ?? undefined);
      const scale = container ? (condition.scale ?? 1) : 1;
      const placeOf = (element) => ({ y: (boxOf(element).y - (container ? boxOf(container).y : 0)) / scale });
      const [box, { y: start }, { y: end }, markup] = [boxOf(target), placeOf(target), placeOf(below), markupOf(root)];
      const observers = hiding(() => {
        const made = [{ ...HOLD, target }, { target: below }].map((each) => kept(onScroll({ ...each, container })));
        return made.map((observer) => observer.refresh());
      });
      await expect.poll(() => observers[0].ready).toBe(true);
      expectNear(boxOf(target), box);
      expectNear(observers[1], { offset: end + DISTANCE });
      await scrollTo(container ?? window, start + 150);
      expectNear(placeOf(target), { y: 100 });
      expect(observers[0].progress).toBeCloseTo(0.5, 2);
      await scrollTo(container ?? window, start + 450);
      expectNear(placeOf(target), { y: 50 });
      observers.forEach((observer) => observer.revert());
      await scrollTo(container ?? window, 0);
      expectNear(boxOf(target), box);
      expect(markupOf(root)).toEqual(markup);
    },
  );
});

describe('the tree', () => {
  test('it keeps its parent, its siblings, its focus and its inner scroll position', async () => {
    const root = mountPage(STORY);
    $('#pin').innerHTML = `<input><div style="height: 50px; overflow: auto">${gap(500)}</div>`;
    $('#pin input').focus({ preventScroll: true });
    $('#pin div').scrollTop = 70;
    const elements = [...root.querySelectorAll('*')];
    await observe(HOLD);
    expect([...root.querySelectorAll('*')]).toEqual(elements);
    expect($('#pin').matches('main > div + :nth-child(2):nth-last-child(2)')).toBe(true);
    expect([document.activeElement.localName, $('#pin div').scrollTop]).toEqual(['input', 70]);
  });

  const notice = () => Object.assign(document.createElement('div'), { style: 'height: 40px' });

  test.each([
    ['inserted before it', () => $('main').insertBefore(notice(), $('#pin')), 40 + DISTANCE],
    ['inserted after it', () => $('#pin').after(notice()), 40 + DISTANCE],
    ['put in its place', () => $('#pin').replaceWith(notice()), -260],
    ['taken away with it', () => $('#pin').remove(), -300],
  ])('with something %s, the page is right before the next paint', async (_, change, shift) => {
    mountPage(STORY);
    const { y } = boxOf($('#after'));
    await observe(HOLD);
    change();
    await Promise.resolve();
    expectNear(boxOf($('#after')), { y: y + shift });
  });

  test('it holds again when it is put back, or its neighbour is hidden', async () => {
    mountPage(STORY + gap(2000));
    const [element, { y }] = [$('#pin'), boxOf($('#pin'))];
    await observe(HOLD);
    element.remove();
    await frames();
    expect([element.style.position, $('#after').style.marginTop]).toEqual(['', '']);
    $('#after').before(element);
    await frames(3);
    $('#after').hidden = true;
    await frames(3);
    await go(y + 430);
    expectNear(boxOf(element), { y: 70 });
  });

  test('a style that the page writes meanwhile outlasts it', async () => {
    mountPage(STORY);
    const observer = await observe(HOLD);
    $('#after').style.marginTop = '7px';
    observer.refresh().revert();
    expect($('#after').style.marginTop).toBe('7px');
  });

  test('it lets go on time when content below grows in the middle of a scroll', async () => {
    mountPage(STORY);
    const { y } = boxOf($('#pin'));
    await observe(HOLD);
    // Scrolling never rests.
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    await go(y);
    $('#after').style.height = '3400px';
    await go(y + 100);
    await go(y + 430);
    expectNear(boxOf($('#pin')), { y: 70 });
  });
});

describe('landing', () => {
  function follow(hash) {
    onTestFinished(() => location.replace('#'));
    location.replace(hash);
    return frames();
  }

  test('a page that is at the target of a link stays there when a pin is made above', async () => {
    mountPage(`<style>#after { scroll-margin-top: 30px }</style>${STORY}`);
    await follow('#after');
    await observe(HOLD);
    expectNear(boxOf($('#after')), { y: 30 });
  });

  test.each([
    ['a link', (goal) => follow(goal)],
    ['scrollIntoView', (goal) => $(goal).scrollIntoView()],
    ['scrollTo', (goal) => kept(glideTo(goal, { autoplay: false })).complete()],
  ])('%s to a pinned element, or into it, lands at the start of its hold', async (_, travel) => {
    mountPage(STORY);
    const observer = await observe({ target: '#pin', pin: true, leave: 'top top+=1500' });
    for (const goal of ['#pin', '#inner']) {
      await go(4000);
      await travel(goal);
      expectNear({ scrollY }, { scrollY: observer.offsetStart }, goal);
    }
  });

  test('scrollTo finds the place of anything in a pin, from the middle of its hold', async () => {
    mountPage(STORY.replace('id="inner"', ''));
    const { offsetStart } = await observe({ target: '#pin', pin: true, leave: 'top top+=1500' });
    await go(offsetStart + 700);
    kept(glideTo('#pin h2', { autoplay: false })).complete();
    expectNear({ scrollY }, { scrollY: offsetStart });
  });
});
