// The apps of examples/frameworks, on the packed kit, under real input. The page's clock is stepped.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/browsers.mjs';
import { serve } from '../../scripts/server.mjs';
import { env, lend, pack, run, tool } from '../support/package.js';

const scratch = mkdtempSync(join(tmpdir(), 'kit-'));
const app = join(scratch, 'app');
let browser;
let server;

beforeAll(async () => {
  await pack(scratch);
  cpSync('examples/frameworks', app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  await run(app, 'npm', 'install', '--offline', '--no-audit', '../kit.tgz');
  lend(app, ['esbuild', 'esbuild-svelte', 'next', 'react', 'react-dom', 'react18', 'react-dom18', 'svelte', 'vue']);
  // With hints, so that a false one fails a test.
  await run(app, 'node', 'build.mjs', '--development');
  cpSync(join(app, 'dist/react'), join(app, 'dist/react18'), { recursive: true });
  const older = ['react', 'react-dom'].map((name) => `--alias:${name}=${name}18`);
  const flags = ['--bundle', '--jsx=automatic', '--outdir=dist/react18', '--allow-overwrite', ...older];
  await run(app, tool('esbuild'), 'react/main.js', ...flags);
  [browser, server] = await Promise.all([launchChromium(), serve({ root: join(app, 'dist') })]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(scratch, { recursive: true, force: true });
});

/** Gives the page `pass(time)`, which alone moves kit's frames. */
function stepFrames() {
  let [now, lastId] = [0, 0];
  const due = new Map();
  const realFrame = requestAnimationFrame.bind(window);
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => (due.set(++lastId, callback), lastId);
  window.cancelAnimationFrame = (id) => due.delete(id);
  // Observers report, and frameworks render, in real frames.
  const settle = () => new Promise((resolve) => realFrame(() => setTimeout(resolve)));
  window.pass = async (time) => {
    // Svelte times a transition with a native animation.
    const natives = () =>
      document.getAnimations().map((each) => (each.playState === 'running' && (each.playbackRate = 0), each));
    natives();
    await settle();
    for (let frame = 0; frame < time / 20; frame++) {
      now += 20;
      for (const native of natives()) native.currentTime += 20;
      for (const [id, callback] of [...due]) if (due.delete(id)) callback(now);
      await null;
    }
    for (const native of natives())
      if (native.currentTime >= native.effect.getComputedTiming().endTime)
        Object.assign(native, { playbackRate: 1 }).finish();
    await settle();
  };
  const { animate } = Element.prototype;
  Element.prototype.animate = function (...args) {
    const native = animate.apply(this, args);
    if (native.effect.getComputedTiming().endTime) native.playbackRate = 0;
    return native;
  };
}

async function newPage() {
  const page = await browser.newPage({ viewport: { width: 1040, height: 720 } });
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  const read = (selector, getter, argument) => page.$$eval(selector, getter, argument);
  return Object.assign(page, {
    complaints,
    styles: (selector, name) => read(selector, (all, name) => all.map((each) => getComputedStyle(each)[name]), name),
    boxes: (selector) => read(selector, (all) => all.map((each) => each.getBoundingClientRect().toJSON())),
    texts: (selector) => read(selector, (all) => all.map((each) => each.textContent.trim())),
  });
}

const between = (least, most) => (value) => +value > least && +value < most;

describe.each(['react', 'react18', 'vue', 'svelte'])('%s', (name) => {
  let page;
  const pass = (time) => page.evaluate((time) => window.pass(time), time);
  const box = async (selector) => (await page.boxes(selector))[0];
  const opacity = async (selector) => +(await page.styles(selector, 'opacity'))[0];
  async function pointAt(selector) {
    const { x, y, width, height } = await box(selector);
    await page.mouse.move(x + width / 2, y + height / 2);
  }
  async function click(selector, time) {
    await pointAt(selector);
    await page.mouse.down();
    await page.mouse.up();
    await pass(time);
  }

  beforeAll(async () => {
    page = await newPage();
    await page.addInitScript(stepFrames);
    await page.goto(`${server.url}/${name}/`);
    await pass(1000);
    return () => page.close();
  });

  test('the modal fades in, turns back from where it is, and is removed after it has left', async () => {
    await click('#modal > button', 100);
    expect(await opacity('.backdrop')).toSatisfy(between(0.2, 0.9));
    await pass(400);
    await click('[role=dialog] button', 100);
    const leaving = await opacity('.backdrop');
    expect(leaving).toSatisfy(between(0.1, 0.8));
    await page.focus('#modal > button');
    await page.keyboard.press('Enter');
    await pass(20);
    expect(await opacity('.backdrop')).toSatisfy(between(leaving, leaving + 0.2));
    await pass(500);
    expect(await page.styles('.backdrop', 'opacity')).toEqual(['1']);
    await click('[role=dialog] button', 400);
    expect(await page.boxes('.backdrop')).toEqual([]);
  });

  test('a button grows under the mouse, and shrinks under it or a key', async () => {
    const { width } = await box('#like button');
    const scales = [];
    for (const input of [
      () => pointAt('#like button'),
      () => page.mouse.down(),
      () => page.mouse.up(),
      () => page.mouse.move(0, 0),
      () => page.keyboard.down('Enter'),
      () => page.keyboard.up('Enter'),
    ]) {
      await input();
      await pass(400);
      scales.push(+((await box('#like button')).width / width).toFixed(2));
    }
    expect(scales).toEqual([1.1, 0.9, 1.1, 1, 0.9, 1]);
  });

  test('the counter counts up', async () => {
    await click('#counter button', 100);
    expect((await page.texts('output'))[0]).toSatisfy(between(0, 100));
    await click('#counter button', 2000);
    expect(await page.texts('output')).toEqual(['200']);
  });

  test('the marker glides from tab to tab, and turns on the way', async () => {
    const tabs = await page.boxes('nav button');
    await click('nav button:nth-of-type(3)', 180);
    const { x } = await box('.marker');
    expect(x).toSatisfy(between(tabs[0].x + 20, tabs[2].x - 20));
    await click('nav button:nth-of-type(1)', 20);
    expect(await page.boxes('.marker')).toMatchObject([{ x: expect.closeTo(x, -1) }]);
    await pass(500);
    expect(await page.boxes('.marker')).toMatchObject([{ x: tabs[0].x, width: tabs[0].width }]);
  });

  test('the accordion unfolds to its natural height, and folds away', async () => {
    await click('#accordion button', 100);
    const { height } = await box('.answer');
    await pass(400);
    const full = (await box('.answer')).height;
    expect([height, await page.$eval('.answer', ({ style }) => style.height)]).toEqual([
      expect.toSatisfy(between(9, full)),
      'auto',
    ]);
    await click('#accordion button', 100);
    expect((await box('.answer')).height).toSatisfy(between(9, full));
    await pass(400);
    expect(await page.boxes('.answer')).toEqual([]);
  });

  test('toasts come in, and one that is dismissed leaves while the others close up', async () => {
    await click('#toasts > button', 180);
    expect(await opacity('.toasts button')).toSatisfy(between(0.1, 0.9));
    await click('#toasts > button', 100);
    await click('#toasts > button', 500);
    const [first, second, third] = await page.boxes('.toasts button');
    await click('.toasts button:nth-child(2)', 180);
    expect((await page.styles('.toasts button', 'opacity')).map(Number)).toEqual([
      1,
      expect.toSatisfy(between(0.1, 0.9)),
      1,
    ]);
    const moving = await page.boxes('.toasts button');
    expect([moving[0].y, moving[2].y]).toEqual([
      expect.toSatisfy(between(first.y, second.y)),
      expect.closeTo(third.y, 0),
    ]);
    await pass(500);
    expect([await page.texts('.toasts button'), (await box('.toasts button')).y]).toEqual([
      ['Message 1', 'Message 3'],
      second.y,
    ]);
  });

  test('the list is sorted by dragging, and by key', async () => {
    const [[a, b, c, d], rows] = await Promise.all([page.texts('li'), page.boxes('li')]);
    const tops = async () => (await page.boxes('li')).map(({ y }) => Math.round(y));
    await pointAt('li');
    await page.mouse.down();
    await page.mouse.move(rows[2].x + 99, rows[2].y + rows[2].height / 2, { steps: 4 });
    await pass(400);
    expect((await tops()).slice(1)).toEqual([0, 1, 3].map((row) => Math.round(rows[row].y)));
    await page.mouse.up();
    await pass(500);
    expect([await page.texts('li'), await tops()]).toEqual([[b, c, a, d], rows.map(({ y }) => Math.round(y))]);
    await page.focus('li:nth-child(3)');
    for (const key of ['ArrowDown', 'Home']) await page.keyboard.press(key).then(() => pass(400));
    expect([await page.texts('li'), await page.texts(':focus')]).toEqual([[a, b, c, d], [a]]);
  });

  test('each card is revealed as it is scrolled to', async () => {
    expect((await page.styles('article', 'opacity')).slice(1)).toEqual(['0', '0']);
    await page.mouse.wheel(0, 500);
    await page.waitForFunction(() => scrollY === 500, null, { polling: 20 });
    await pass(400);
    expect(await page.styles('article', 'opacity')).toEqual(['1', '1', '0']);
  });

  test('the console is silent', () => expect(page.complaints).toEqual([]));
});

test('a Next.js page is right from its first paint, before its scripts come', async () => {
  // Turbopack follows no link out of its root, and the lent packages are links.
  writeFileSync(join(app, 'next/next.config.mjs'), "export default { turbopack: { root: '/' } };");
  env.NEXT_TELEMETRY_DISABLED = '1';
  await run(app, tool('next'), 'build', 'next');
  const next = spawn(tool('next'), ['start', 'next', '--hostname', 'localhost', '--port', '0'], { cwd: app, env });
  onTestFinished(() => void next.kill());
  let output = '';
  while (!/Ready/.test(output)) output += await once(next.stdout, 'data');

  const page = await newPage();
  let sendScripts;
  const sent = new Promise((resolve) => (sendScripts = resolve));
  await page.route('**/*.js', (route) => sent.then(() => route.continue()));
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
  await page.goto(/http:\/\/localhost:\d+/.exec(output)[0], { waitUntil: 'domcontentloaded' });
  expect(await page.styles('h1, section', 'opacity')).toEqual(['1', '0', '0', '0']);
  expect(await page.styles('section', 'transform')).toEqual(Array(3).fill('matrix(1, 0, 0, 1, 0, 24)'));

  const entrance = page.evaluate(async () => {
    const frames = [];
    while (frames.at(-1)?.at(-1) !== 1) {
      await new Promise(requestAnimationFrame);
      frames.push([...document.querySelectorAll('h1, section')].map((each) => +getComputedStyle(each).opacity));
    }
    return frames;
  });
  sendScripts();
  const frames = await entrance;
  const fades = (frame, index) => frame.some((opacity, column) => opacity < frames[index - 1]?.[column]);
  expect([frames.filter(fades), frames.some(([, first, , last]) => first > last), page.complaints]).toEqual([
    [],
    true,
    [],
  ]);
});

test.each(['jest-environment-jsdom', '@happy-dom/jest-environment'])(
  'an app is tested under Jest, in %s',
  async (name) => {
    cpSync('tests/package/fixtures/jest', join(app, 'jest'), { recursive: true });
    const config = { roots: ['jest'], transform: {}, testEnvironment: join(process.cwd(), 'node_modules', name) };
    const report = await run(app, tool('jest'), '--config', JSON.stringify(config), '--json');
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 8, numFailedTests: 0 });
  },
);
