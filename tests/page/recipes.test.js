// Each recipe, in each framework, as a visitor uses it: real input, on a clock that the test steps.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HINTS, samplesOf, useSamples } from '../support/samples.js';

const run = useSamples();

const prelude = `${HINTS} import { advance } from 'kit/testing'; advance(0); window.advance = advance;`;

/** What a visitor can do and see. */
function visit(page) {
  const box = (selector) => page.locator(selector).first().boundingBox();
  const middle = async (selector) => box(selector).then(({ x, y, width, height }) => [x + width / 2, y + height / 2]);
  return {
    page,
    box,
    middle,
    click: async (selector) => page.mouse.click(...(await middle(selector))),
    press: (key) => page.keyboard.press(key),
    texts: (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent.trim())),
    opacity: (selector) => page.$eval(selector, (element) => +getComputedStyle(element).opacity),
    focused: () => page.evaluate(() => document.activeElement.textContent.trim()),
    sees: (read) => expect.poll(read, { timeout: 10000, interval: 20 }),
    /** Lets frameworks render and observers report, then runs the clock. */
    pass: (time) =>
      page.evaluate(async (time) => {
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        window.advance(time);
      }, time),
    async wheel(distance) {
      const goal = distance + (await page.evaluate(() => scrollY));
      await page.mouse.move(300, 300);
      await page.mouse.wheel(0, distance);
      await page.waitForFunction((goal) => Math.abs(scrollY - goal) < 1, goal);
    },
  };
}

function expectBetween(value, low, high) {
  expect(value).toBeGreaterThan(low);
  expect(value).toBeLessThan(high);
}

const USES = {
  async modal({ page, click, press, pass, opacity, focused, sees }) {
    const isOpen = () => page.$eval('dialog', (dialog) => dialog.matches(':modal'));
    for (const close of [() => press('Escape'), () => click('dialog button')]) {
      await click('text="Delete project"');
      await pass(80);
      expectBetween(await opacity('dialog'), 0, 1);
      await pass(400);
      expect([await opacity('dialog'), await focused()]).toEqual([1, 'Keep it']);
      await close();
      await pass(80);
      expectBetween(await opacity('dialog'), 0, 1);
      expect(await isOpen()).toBe(true);
      await pass(400);
      await sees(async () => [await isOpen(), await focused()]).toEqual([false, 'Delete project']);
    }
  },

  async accordion({ page, click, pass, box, sees }) {
    const second = async () => (await box('section + section')).y;
    const closed = await second();
    await click('button');
    await pass(80);
    const opening = await second();
    await pass(400);
    expectBetween(opening, closed, await second());
    expect(await page.$eval('.panel', ({ style }) => style.height)).toBe('auto');
    await click('button[aria-expanded=true]');
    await pass(400);
    await sees(second).toBe(closed);
    await sees(() => page.isVisible('text=by bicycle')).toBe(false);
  },

  async tabs({ click, press, pass, box, texts, focused }) {
    const start = await box('.marker');
    await click('text="The whole year"');
    await pass(170);
    const goal = await box('[aria-selected=true]');
    expectBetween((await box('.marker')).x, start.x + 5, goal.x - 5);
    await press('ArrowLeft');
    await pass(500);
    const [marker, tab] = [await box('.marker'), await box('[aria-selected=true]')];
    expect([marker.x, marker.width]).toEqual([tab.x, tab.width]);
    expect([await focused(), ...(await texts('[role=tabpanel]'))]).toEqual(['This week', 'Figures for: This week']);
  },

  async toasts({ click, pass, box, texts, opacity, sees }) {
    await click('text="Save"');
    await pass(170);
    expectBetween(await opacity('li'), 0, 1);
    await pass(400);
    const bottom = (await box('li')).y;
    await click('text="Save"');
    await pass(500);
    expect((await box('li')).y).toBeLessThan(bottom - 30);
    await click('text=Draft 2');
    await pass(170);
    expectBetween(await opacity('text=Draft 2 >> ..'), 0, 1);
    // One more, while that one is leaving.
    await click('text="Save"');
    await pass(500);
    await sees(() => texts('li')).toEqual(['Draft 1 saved', 'Draft 3 saved']);
    await pass(4000);
    await pass(500);
    await sees(() => texts('li')).toEqual([]);
  },

  async 'sortable-list'({ page, press, pass, box, middle, texts, focused }) {
    const top = (await box('li')).y;
    const places = () => page.$$eval('li', (all) => all.map((each) => Math.round(each.getBoundingClientRect().y)));
    const [x, y] = await middle('li');
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x, y + 110, { steps: 4 });
    await pass(500);
    expect((await box('text=Make coffee')).y).toBe(top);
    await page.mouse.up();
    await pass(2000);
    expect(await texts('li')).toEqual(['Make coffee', 'Walk the dog', 'Wake up', 'Start work']);
    await page.focus('text=Start work');
    await press('ArrowUp');
    await press('ArrowUp');
    await pass(2000);
    expect(await texts('li')).toEqual(['Make coffee', 'Start work', 'Walk the dog', 'Wake up']);
    expect(await places()).toEqual([0, 1, 2, 3].map((index) => top + index * 52));
    expect(await focused()).toBe('Start work');
  },

  async counter({ click, pass, texts, sees }) {
    const amount = async () => +(await texts('.total'))[0].replace(/\D/g, '');
    await click('button');
    await pass(150);
    const first = await amount();
    expectBetween(first, 0, 1250);
    await click('button');
    await pass(32);
    expectBetween(await amount(), first, 2000);
    await pass(3000);
    await sees(() => texts('.total')).toEqual(['$2,500']);
  },

  async tooltip({ page, press, pass, middle, opacity }) {
    const look = async () => [await page.isVisible('#tip'), await opacity('#tip')];
    const point = async () => page.mouse.move(...(await middle('button')));
    await point();
    await pass(400);
    expect(await opacity('#tip')).toBe(0);
    await page.mouse.move(500, 500);
    await pass(1000);
    expect(await look()).toEqual([false, 0]);
    for (const [show, hide] of [
      [point, () => page.mouse.move(500, 500)],
      [() => press('Tab'), () => press('Escape')],
    ]) {
      await show();
      await pass(700);
      expect(await look()).toEqual([true, 1]);
      await hide();
      await pass(200);
      expect(await look()).toEqual([false, 0]);
    }
  },

  async 'reveal-on-scroll'({ pass, wheel, opacity }) {
    const looks = () => Promise.all(['Spring', 'Autumn', 'Winter'].map((name) => opacity(`text=${name}`)));
    await pass(700);
    expect(await looks()).toEqual([1, 0, 0]);
    await wheel(450);
    await pass(150);
    expectBetween(await opacity('text=Autumn'), 0, 1);
    await wheel(-450);
    await pass(700);
    expect(await looks()).toEqual([1, 1, 0]);
  },

  async 'pinned-section'({ pass, wheel, box, opacity }) {
    const scrollBy = async (distance) => (await pass(50), await wheel(distance), pass(50));
    await scrollBy(420);
    const dawn = (await box('.sun')).y;
    await scrollBy(430);
    expect([(await box('.scene')).y, await opacity('h2')]).toEqual([0, 0]);
    expectBetween((await box('.sun')).y, dawn - 200, dawn - 160);
    await scrollBy(870);
    expect([(await box('.scene')).y, await opacity('h2')]).toEqual([-100, 1]);
    await scrollBy(-1300);
    expect((await box('.sun')).y).toBe(dawn);
  },

  async 'text-reveal'({ page, pass }) {
    const drops = () =>
      page.$$eval('[data-line]', (all) =>
        all.filter(({ style }) => style.transform).map((each) => new DOMMatrix(getComputedStyle(each).transform).f),
      );
    await pass(200);
    const [first, second] = await drops();
    expectBetween(first, 0, second);
    await pass(2000);
    await page.setViewportSize({ width: 260, height: 600 });
    await pass(16);
    expect((await drops()).filter(Boolean)).toEqual([]);
    const name = 'Good typography moves one line at a time.';
    expect(await page.getByRole('heading', { name, exact: true }).count()).toBe(1);
  },

  async 'page-entrance'({ pass, opacity }) {
    expect(await opacity('h1')).toBe(0);
    await pass(160);
    expectBetween(await opacity('h1'), 0, 1);
    expect(await opacity('button')).toBe(0);
    await pass(1000);
    expect(await opacity('button')).toBe(1);
  },

  async 'reduced-motion'({ click, pass, box, opacity }, { number }) {
    await pass(200);
    if (number === 2) return expect(await opacity('.notice')).toBe(1);
    expect((await box('.notice')).x).toBeLessThan(0);
    await click('input');
    await pass(200);
    expect((await box('.notice')).x).toBe(24);
    expectBetween(await opacity('.notice'), 0, 1);
  },
};

const recipes = readdirSync('docs/recipes').flatMap((file) =>
  samplesOf(`docs/recipes/${file}`).map((sample) => [file.replace('.md', ''), sample.number, sample.language, sample]),
);

test.each(recipes)('%s, sample %d, %s', async (name, _number, _language, sample) => {
  const page = await run(sample, { prelude });
  await USES[name](visit(page), sample);
  expect(page.warnings).toEqual([]);
});

test('the plain page entrance is hidden before its script, and stays shown if that comes too late', async () => {
  const [sample] = samplesOf('docs/recipes/page-entrance.md');
  const giveUp = `window.early = getComputedStyle(document.querySelector('h1')).opacity;
    for (const wait of document.getAnimations()) wait.finish();`;
  const page = await run(sample, { prelude: prelude + giveUp });
  expect([await page.evaluate('early'), await visit(page).opacity('h1')]).toEqual(['0', 1]);
});
