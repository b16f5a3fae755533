import { describe, expect, test } from 'vitest';
import { usePages } from '../support/page.js';

const open = usePages();
const modules = { kit: ['kit', 'kit/draggable', 'kit/animatable', 'kit/scope'] };

const SQUARE = 'position: absolute; left: 50px; top: 50px; width: 100px; height: 100px';
const board = (style = '', inside = 'Some text') =>
  `<div id="board" style="position: relative; width: 600px; height: 400px; ${style}"><div id="it" style="${SQUARE}">${inside}</div></div>`;

/** Opens a page with a draggable as `made`, and the names of its callbacks so far as `heard`. */
async function start(html, parameters = {}, options = {}) {
  const page = await open(html, { modules, ...options });
  await page.evaluate((parameters) => {
    const host = document.querySelector('#host');
    if (host) host.attachShadow({ mode: 'open' }).append(...host.children);
    window.square = (host?.shadowRoot ?? document).querySelector('#it');
    window.heard = [];
    const callbacks = ['Grab', 'Release', 'Settle'].map((name) => [`on${name}`, () => window.heard.push(name)]);
    window.made = window.kit.createDraggable(window.square, {
      releaseStiffness: 2000,
      releaseDamping: 90,
      ...parameters,
      ...Object.fromEntries(callbacks),
    });
  }, parameters);
  return page;
}

const frames = (page) =>
  page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
const read = async (page, expression = '[made.x, made.y]') => (await frames(page), page.evaluate(expression));
const settled = (page) => page.waitForFunction('heard.at(-1) === "Settle"');

async function drag(page, [x, y], [toX, toY]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(toX, toY, { steps: 4 });
}

/** A finger, through the browser's own input pipeline. */
async function fingerOn(page) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, x, y) => session.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y }] : [] });
  return {
    async swipe([x, y], [toX, toY]) {
      await touch('touchStart', x, y);
      for (const share of [0.25, 0.5, 0.75, 1]) await touch('touchMove', x + (toX - x) * share, y + (toY - y) * share);
    },
    lift: () => touch('touchEnd'),
    cancel: () => touch('touchCancel'),
  };
}

test('a mouse drags and throws, with cursors and no text selected', async () => {
  const page = await start(`${board()}<p>More text</p>`, { minVelocity: 1 });
  await page.mouse.move(60, 60);
  expect(await read(page, 'square.style.cursor')).toBe('grab');
  await drag(page, [60, 60], [60, 460]);
  expect(await read(page, '[made.y, document.body.style.cursor, `${getSelection()}`]')).toEqual([400, 'grabbing', '']);
  await page.mouse.up();
  await settled(page);
  expect(await read(page, '[made.x, made.y >= 550, heard, document.body.style.cursor, square.style.cursor]')).toEqual([
    0,
    true,
    ['Grab', 'Release', 'Settle'],
    '',
    'grab',
  ]);
});

test('under scale(0.5) the grabbed point stays under the pointer', async () => {
  const page = await start(board('transform: scale(0.5); transform-origin: 0 0'), { container: '#board' });
  await drag(page, [40, 40], [140, 100]);
  await frames(page);
  expect(await page.locator('#it').boundingBox()).toMatchObject({ x: 125, y: 85 });
  expect(await read(page, '[made.progressX, made.progressY]')).toEqual([250 / 500, 170 / 300]);
});

test('a container that reaches 300px beyond the viewport is the limit', async () => {
  const page = await start(board('width: 1100px'), { container: '#board', dragSpeed: 3, containerFriction: 1 });
  await drag(page, [100, 100], [700, 100]);
  await page.mouse.up();
  await settled(page);
  expect(await read(page, 'square.offsetLeft + made.x + square.offsetWidth')).toBe(1100);
});

test('only the trigger takes hold', async () => {
  const page = await start(board('', '<div id="bar" style="height: 20px"></div>'), { trigger: '#bar' });
  await drag(page, [100, 120], [200, 120]);
  await page.mouse.up();
  await drag(page, [100, 60], [130, 60]);
  expect(await read(page)).toEqual([30, 0]);
});

test('a link inside still clicks, but not at the end of a drag', async () => {
  const page = await start(
    board('', '<a href="#followed" style="display: block; height: 100px">Link</a>'),
    { maxVelocity: 0 },
    { hasTouch: true },
  );
  await drag(page, [100, 100], [130, 100]);
  await page.mouse.up();
  const finger = await fingerOn(page);
  await finger.swipe([130, 100], [140, 100]);
  await finger.lift();
  expect(await read(page, '[made.x, location.hash]')).toEqual([40, '']);
  await page.click('a', { delay: 60 });
  expect(await read(page, 'location.hash')).toBe('#followed');
});

test('a touch drags in a shadow root, and the page stays still', async () => {
  const page = await start(
    `<div id="host" style="height: 3000px">${board()}</div>`,
    { maxVelocity: 0 },
    { hasTouch: true },
  );
  const finger = await fingerOn(page);
  await finger.swipe([100, 140], [180, 40]);
  await finger.lift();
  await settled(page);
  expect(await read(page, '[made.x, made.y, scrollY, heard, square.style.cursor]')).toEqual([
    80,
    -100,
    0,
    ['Grab', 'Release', 'Settle'],
    '',
  ]);
});

test('pointercancel in mid-drag lets go cleanly, with no throw', async () => {
  const page = await start(board(), { minVelocity: 2 }, { hasTouch: true });
  const finger = await fingerOn(page);
  await finger.swipe([100, 100], [200, 100]);
  await frames(page);
  await finger.cancel();
  await settled(page);
  expect(await read(page, '[made.x, made.grabbed, square.style.pointerEvents, heard]')).toEqual([
    100,
    false,
    '',
    ['Grab', 'Release', 'Settle'],
  ]);
  await finger.swipe([200, 100], [240, 100]);
  expect(await read(page)).toEqual([140, 0]);
});

test('along a disabled axis a touch scrolls the page', async () => {
  const page = await start(board('height: 3000px'), { y: false }, { hasTouch: true });
  await (await fingerOn(page)).swipe([100, 140], [100, 20]);
  await settled(page);
  await page.waitForFunction('scrollY > 0');
  expect(await read(page, '[made.x, made.y, made.grabbed]')).toEqual([0, 0, false]);
});

test('the page scrolls by the wheel and at its edge, and the target stays under the pointer', async () => {
  const page = await start(board('height: 1000px'), { container: 'body', scrollSpeed: 4, containerFriction: 0 });
  const top = 'square.getBoundingClientRect().top';
  await drag(page, [100, 100], [100, 200]);
  await page.mouse.wheel(0, 120);
  await page.waitForFunction('scrollY === 120');
  expect(await read(page, top)).toBe(150);
  await page.mouse.move(100, 595);
  await page.waitForFunction('scrollY === 400');
  expect(await read(page, top)).toBe(545);
});

test('a fixed target is kept in the viewport, also as that shrinks', async () => {
  const page = await start(board('height: 3000px').replace('absolute', 'fixed'), { container: 'body' });
  expect(await read(page, '(made.progressY = 1, [made.fixed, made.canScroll, made.y])')).toEqual([true, false, 450]);
  await page.setViewportSize({ width: 800, height: 400 });
  await page.waitForFunction('made.y === 250');
});

test('arrow keys move it within its limits, and leave the page and inputs alone', async () => {
  const page = await start(`${board('', '<input>')}<div style="height: 3000px"></div>`, {
    keyboard: true,
    container: '#board',
  });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await settled(page);
    return read(page, '[made.x, made.y, scrollY]');
  };
  expect(await press('Tab', 'ArrowRight', 'ArrowRight', 'Shift+ArrowDown')).toEqual([20, 50, 0]);
  expect(await press('Shift+ArrowLeft', 'Shift+ArrowLeft', 'ArrowUp', 'Control+ArrowRight')).toEqual([-50, 40, 0]);
  expect(await press('Tab', 'ArrowRight')).toEqual([-50, 40, 0]);
  expect(await read(page, '[heard.slice(0, 2), made.revert().$target.hasAttribute("tabindex")]')).toEqual([
    ['Grab', 'Release'],
    false,
  ]);
});

test('arrow keys go from one snap point to the next', async () => {
  const page = await start(board(), { keyboard: true, x: { snap: 70 }, y: { snap: [90, 0, 25] } });
  for (const key of ['Tab', 'ArrowLeft', 'ArrowLeft', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'])
    await page.keyboard.press(key);
  await settled(page);
  expect(await read(page)).toEqual([-70, 25]);
});

test('without the keyboard option it takes no keys', async () => {
  const page = await start(board().replace('id="it"', 'id="it" tabindex="0"'));
  for (const key of ['Tab', 'ArrowRight']) await page.keyboard.press(key);
  expect(await read(page, '[document.activeElement.id, made.x, heard]')).toEqual(['it', 0, []]);
});

test('an animatable follows a mouse, until its scope is reverted', async () => {
  const page = await open(board(), { modules });
  await page.evaluate(`window.scope = kit.createScope({ root: '#board' }).add(() => {
    const follower = kit.createAnimatable('#it', { x: 50, y: 80 });
    const follow = (event) => follower.x(event.x).y(event.y);
    addEventListener('pointermove', follow);
    return () => removeEventListener('pointermove', follow);
  })`);
  await page.mouse.move(300, 200, { steps: 5 });
  await page.waitForFunction('it.style.transform === "translate(300px, 200px)"');
  await page.evaluate('scope.revert()');
  await page.mouse.move(100, 100);
  expect(await read(page, 'it.style.transform')).toBe('');
});

test('fields and editable text inside keep the mouse, and buttons do not', async () => {
  const text = 'some words to select with the mouse';
  const page =
    await start(`<style>#it > * { display: block; width: 300px; height: 40px; box-sizing: border-box; font: 16px monospace }</style>
    <div id="it"><input value="${text}"><textarea>${text}</textarea><div contenteditable><b>${text}</b></div><button>go</button></div>`);
  for (const y of [20, 52, 90]) {
    await drag(page, [6, y], [150, y]);
    await page.mouse.up();
    expect(await read(page, '[made.x, `${getSelection()}`.length > 5]')).toEqual([0, true]);
  }
  await drag(page, [6, 140], [106, 140]);
  expect(await read(page)).toEqual([100, 0]);
});

test('the end of a drag clicks nothing around or under the target, even if it reverts', async () => {
  const page = await start(
    `<div id="shade" style="position: fixed; inset: 0"><div id="it" style="${SQUARE}"></div></div>`,
  );
  await page.evaluate('clicks = 0; addEventListener("click", () => clicks++); made.onRelease = () => made.revert()');
  await drag(page, [100, 100], [250, 150]);
  await page.mouse.up();
  expect(await read(page, 'clicks')).toBe(0);
  await page.mouse.click(400, 400, { delay: 60 });
  expect(await read(page, 'clicks')).toBe(1);
});

describe('a finger', () => {
  async function swipe(page, [x, y], [byX, byY]) {
    const session = await page.context().newCDPSession(page);
    const send = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await frames(page);
    await send('touchStart', [{ x, y }]);
    for (const share of [0.1, 0.3, 0.6, 1]) await send('touchMove', [{ x: x + byX * share, y: y + byY * share }]);
    await frames(page);
    await send('touchEnd', []);
  }
  const TALL = '<div style="height: 3000px"></div>';
  const SHEET = `<div id="it"><div id="list" style="height: 400px; overflow: auto">${TALL}</div></div>`;

  test.each([
    ['an SVG shape', '<svg width="400" height="400"><rect id="it" width="400" height="400" /></svg>', {}, [0, -200]],
    [
      'a table row',
      '<table><tr id="it"><td style="width: 400px; height: 400px"></td></tr></table>',
      { x: false },
      [0, -200],
    ],
    ['a sheet across its scroller', SHEET, { y: false }, [200, 0]],
    ['a sheet down while its scroller is at the top', SHEET, { x: false }, [0, 200]],
  ])('drags %s', async (_name, html, parameters, distance) => {
    const page = await start(html + TALL, { maxVelocity: 0, ...parameters }, { hasTouch: true });
    await swipe(page, [100, 300], distance);
    expect(await read(page, '[made.x, made.y, scrollY]')).toEqual([...distance, 0]);
  });

  test('scrolls a list inside that has room, and leaves the target where it is', async () => {
    const page = await start(SHEET, {}, { hasTouch: true });
    await swipe(page, [100, 300], [0, -200]);
    expect(await read(page, '[made.y, list.scrollTop > 100]')).toEqual([0, true]);
  });
});
