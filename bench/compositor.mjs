// What a looping animation costs the main thread, on the real clock: accelerated, and in each other way to play it.
import { setTimeout as sleep } from 'node:timers/promises';
import { mediansOf } from './measure.js';
import { compositorTable } from './report.mjs';

const SIZES = [30, 300];

/** Each round takes half a minute. */
const MAX_ROUNDS = 3;

/** Milliseconds of playing before the measurement, so that every element has started, and of the measurement. */
const WARM_UP = 600;
const SPAN = 600;

/** Each column's title, its library, and the workload's function for it. */
const PLAYERS = [
  ['kit, accelerated', 'compositor', 'accelerated'],
  ['kit', 'compositor', 'script'],
  ['Anime.js', 'anime', 'script'],
  ['Its `waapi`', 'anime', 'waapi'],
  ['GSAP', 'gsap', 'gsap'],
  ['Motion', 'motion', 'motion'],
];

/** Milliseconds of script, style and layout so far. */
const workOf = (metrics) => 1000 * (metrics.ScriptDuration + metrics.RecalcStyleDuration + metrics.LayoutDuration);

async function measure(page, style, size) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };
  const looks = () => page.evaluate(() => window.loop.looks());
  await page.evaluate((args) => void (window.loop = window.bench('readyLoop', 'compositor', ...args)), [style, size]);
  const idle = await read();
  await page.evaluate(() => window.loop.start());
  const create = workOf(await read()) - workOf(idle);
  const first = await looks();
  await sleep(WARM_UP);
  const before = await read();
  await sleep(SPAN);
  const after = await read();
  if ((await looks()).some((look, index) => look === first[index])) throw new Error(`${style} did not move`);
  return { create, busy: (1000 * (after.TaskDuration - before.TaskDuration)) / (after.Timestamp - before.Timestamp) };
}

/** Runs the comparison, and gives its table. */
export async function compareCompositor(browser, rounds) {
  const results = [];
  for (const size of SIZES) {
    const runs = PLAYERS.map(() => []);
    for (let round = 1; round <= Math.min(rounds, MAX_ROUNDS); round++) {
      console.error(`compositor, ${size} elements: round ${round}`);
      for (const [index, [, library, style]] of PLAYERS.entries())
        runs[index].push(await browser.withPage(library, (page) => measure(page, style, size)));
    }
    results.push({ size, medians: runs.map(mediansOf) });
  }
  return compositorTable(
    PLAYERS.map(([title]) => title),
    results,
  );
}
