/* global kit, timer, player */
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

const open = usePages();
const modules = { kit: ['kit', 'kit/player', 'kit/scope'] };

/** A page with a player for a two-second animation, on a manual clock. */
async function openPlayer(options = {}, { html = '', ...context } = {}) {
  const page = await open(`${html}<div id="box"></div><form id="here"></form>`, { modules, ...context });
  await page.evaluate((options) => {
    let now = 0;
    kit.engine.update(0);
    window.pass = (time) => kit.engine.update((now += time));
    window.timer = kit.animate('#box', { x: 200, duration: 2000, ease: 'linear', autoplay: false, ...options });
    window.player = kit.createPlayer(timer, { container: '#here' });
  }, options);
  return Object.assign(page, {
    slider: page.getByRole('slider', { name: 'Time' }),
    pass: (time) => page.evaluate((time) => window.pass(time), time),
    x: () => page.evaluate(() => Math.round(kit.get('#box', 'x', false))),
    shows: (text) => expect.poll(() => page.getByRole('timer').textContent(), { timeout: 10000 }).toBe(text),
    paused: () => page.evaluate(() => timer.paused),
  });
}

test('the button plays, pauses, and starts again after the end', async () => {
  const page = await openPlayer();
  await page.getByRole('button', { name: 'Play' }).click();
  await page.pass(500);
  await page.shows('0:00.5 / 0:02.0');
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.pass(500);
  expect(await page.x()).toBe(50);
  await page.getByRole('button', { name: 'Play' }).click();
  await page.pass(2000);
  await page.getByRole('button', { name: 'Play' }).click();
  await page.pass(100);
  expect(await page.x()).toBe(10);
});

test('dragging holds the timer, and letting go anywhere resumes it', async () => {
  const page = await openPlayer({ autoplay: true });
  const { x, y, width, height } = await page.slider.boundingBox();
  await page.mouse.move(x + 20, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 200, { steps: 3 });
  await page.pass(300);
  expect(await page.x()).toBe(100);
  await page.mouse.up();
  await page.pass(300);
  expect(await page.x()).toBe(130);
});

test('a tap seeks, and leaves a paused timer paused', async () => {
  const page = await openPlayer({}, { hasTouch: true });
  await page.slider.tap();
  expect([await page.x(), await page.paused()]).toEqual([100, true]);
});

test('the keyboard does everything', async () => {
  const page = await openPlayer();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return [await page.x(), await page.paused()];
  };
  expect(await press('Tab', 'Enter')).toEqual([0, false]);
  expect(await press('Space', 'Tab', 'ArrowRight', 'ArrowRight')).toEqual([4, true]);
  expect(await press('End', 'PageDown')).toEqual([180, true]);
  expect(await press('Home', 'Space')).toEqual([0, false]);
});

test('a screen reader gets names and times, and no stream of them', async () => {
  const page = await openPlayer();
  await page.slider.press('PageUp');
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  expect(nodes.map(({ role, name }) => `${role?.value} ${name?.value}`)).toEqual(
    expect.arrayContaining(['group Animation player', 'button Play', 'slider Time']),
  );
  await page.slider.press('Space');
  await page.pass(800);
  await page.shows('0:01.0 / 0:02.0');
  expect(await page.slider.getAttribute('aria-valuetext')).toBe('0.2 of 2 seconds');
  await page.slider.press('Space');
  expect(await page.slider.getAttribute('aria-valuetext')).toBe('1 of 2 seconds');
});

test('it follows what other code does to the timer', async () => {
  const page = await openPlayer();
  await page.evaluate(() => void timer.seek(1500, true));
  await page.shows('0:01.5 / 0:02.0');
  await page.evaluate(() => void timer.reverse());
  await page.pass(200);
  await page.shows('0:01.3 / 0:02.0');
  await page.slider.press('PageDown');
  expect(await page.x()).toBe(110);
  await page.evaluate(() => void timer.revert().stretch(90000));
  await expect.poll(() => page.getByRole('timer').textContent()).toMatch(/ 1:30.0$/);
});

test('an endless loop scrubs within its iteration, whichever way that runs', async () => {
  const page = await openPlayer({ loop: true, alternate: true, loopDelay: 100 });
  await page.evaluate(() => void timer.seek(2600));
  await page.shows('0:01.5 / 0:02.0');
  await page.slider.press('PageUp');
  expect(await page.x()).toBe(170);
  await page.slider.press('Home');
  expect([await page.x(), await page.evaluate(() => timer.currentIteration)]).toEqual([0, 1]);
});

test('an endless timer shows its time alone, in any time unit and language', async () => {
  const page = await open('', { modules });
  await page.evaluate(() => {
    kit.engine.timeUnit = 's';
    kit.createPlayer(kit.createTimer({ autoplay: false }).seek(59.97), { labels: { play: 'Lecture' } });
  });
  expect(await page.getByRole('timer').textContent()).toBe('1:00.0');
  expect([await page.getByRole('slider').count(), await page.getByLabel('Lecture').count()]).toEqual([0, 1]);
});

test("the page's styles stay out, and a theme gets in", async () => {
  const plain = await openPlayer();
  const styled = await openPlayer(
    {},
    { html: '<style>button, input, span { display: none } form { letter-spacing: 9px }</style>' },
  );
  const picture = (page) => page.locator('kit-player').screenshot();
  expect((await picture(styled)).equals(await picture(plain))).toBe(true);
  await styled.addStyleTag({
    content: 'form { --kit-player-background: rgb(1, 2, 3) } ::part(time) { color: rgb(4, 5, 6) }',
  });
  const styleOf = (role, name) => styled.getByRole(role).evaluate((part, name) => getComputedStyle(part)[name], name);
  expect([await styleOf('group', 'backgroundColor'), await styleOf('timer', 'color')]).toEqual([
    'rgb(1, 2, 3)',
    'rgb(4, 5, 6)',
  ]);
});

test('it is styled under a strict CSP, and in an iframe', async () => {
  const page = await open('<iframe></iframe>', { modules });
  const widths = await page.evaluate(() => {
    const content = "default-src 'none'; require-trusted-types-for 'script'";
    document.head.append(
      Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
    );
    return [document.body, frames[0].document.body].map(
      (container) =>
        kit.createPlayer(kit.createTimer(), { container }).element.shadowRoot.querySelector('button').offsetWidth,
    );
  });
  expect(widths).toEqual([40, 40]);
});

test.each([
  ['reverted', () => void player.revert()],
  ['taken out of the page', () => player.element.remove()],
])('once %s it no longer looks at the timer', async (_, end) => {
  const page = await openPlayer({ autoplay: true });
  const looks = () =>
    page.evaluate(async () => {
      const frames = async () => {
        for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      };
      let count = 0;
      await frames();
      Object.defineProperty(timer, 'currentTime', { get: () => ++count, configurable: true });
      await frames();
      return count;
    });
  expect(await looks()).toBeGreaterThan(0);
  await page.evaluate(end);
  expect([await looks(), await page.locator('kit-player').count(), await page.paused()]).toEqual([0, 0, false]);
});

test('a scope holds it and removes it; bad input warns and adds nothing', async () => {
  const page = await open('<main></main>', { modules });
  const counts = await page.evaluate(() => {
    const scope = kit.createScope({ root: 'main' }).add(() => void kit.createPlayer(kit.createTimer()));
    const inside = document.querySelectorAll('main > kit-player').length;
    scope.revert();
    kit.createPlayer(undefined).revert();
    kit.createPlayer(kit.createTimer(), { container: '#absent' });
    return [inside, document.querySelectorAll('kit-player').length];
  });
  expect(counts).toEqual([1, 0]);
  expect(page.warnings).toEqual(['kit: unusable timer: undefined', 'kit: unusable container: #absent']);
});
