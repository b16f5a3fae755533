import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../scripts/browsers.mjs';
import { serve } from '../scripts/server.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const IMPORTS = {
  kit: "import * as library from '../dist/esm/index.js';",
  compositor: `import { animate, stagger } from '../dist/esm/index.js';
    import { accelerate } from '../dist/esm/compositor/index.js';
    const library = { accelerate, animate, stagger };`,
  anime: "import * as library from 'anime5';",
  gsap: `import { gsap } from 'gsap';
    import { MorphSVGPlugin } from 'gsap/MorphSVGPlugin';
    import { ScrollTrigger } from 'gsap/ScrollTrigger';
    import { SplitText } from 'gsap/SplitText';
    const library = { gsap, SplitText };
    window.prepare = (name) => gsap.registerPlugin(SplitText, MorphSVGPlugin, ...(name === 'reveals' ? [ScrollTrigger] : []));`,
  motion: "import * as library from 'motion';",
  floor: 'const library = {};',
};

/** The workload's function for a library, if it has one. Anime.js runs kit's, since the API is the same. */
export const styleOf = (workload, library) => [library, library === 'anime' && 'kit'].find((name) => workload[name]);

async function scriptFor(library) {
  const contents = `${IMPORTS[library]}
    import * as measure from './measure.js';
    import compositor from './workloads/compositor.js';
    import { workloads } from './workloads/index.js';
    window.bench = (method, name, style, size) => measure[method]([...workloads, compositor].find((each) => each.name === name), style, library, size);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here('.') },
    bundle: true,
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/** Main-thread time in script, style and layout for each real frame. */
async function measureFrames(page, args) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busy = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics
      .filter(({ name }) => /^(Script|RecalcStyle|Layout)Duration$/.test(name))
      .reduce((sum, { value }) => sum + value * 1000, 0);
  };
  await page.evaluate((args) => (window.runFor = window.bench('startReal', ...args))(1000), args);
  const before = await busy();
  const frames = await page.evaluate(() => window.runFor(1500));
  return { frame: ((await busy()) - before) / frames };
}

const busyTime = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);

/** Waits, for three seconds at most, until the machine is at rest. Opening a page keeps the browser busy for a while. */
async function quiet() {
  for (let tries = 0; tries < 20; tries++) {
    const before = busyTime();
    await sleep(150);
    if (busyTime() - before <= 10 * cpus().length) return;
  }
}

/** Starts a browser. Gives `measure(workload, library, size)` and `withPage(library, use)`, each on a fresh page. */
export async function openBrowser() {
  // Isolation gives the page a clock precise to microseconds.
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  const server = await serve({ headers });
  const browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
  const scripts = {};

  async function withPage(library, use, { name, isStepped } = {}) {
    const page = await browser.newPage();
    try {
      await page.goto(`${server.url}/bench/page.html`);
      if (isStepped) await page.addScriptTag({ path: here('stepped-clock.js') });
      await page.addScriptTag({ content: (scripts[library] ??= await scriptFor(library)) });
      await page.evaluate((name) => void window.prepare?.(name), name);
      await quiet();
      return await use(page);
    } finally {
      await page.close();
    }
  }

  function measure(workload, library, size) {
    const { name, realClock, once, everyday } = workload;
    const args = [name, styleOf(workload, library), size];
    const method = everyday ? 'measureEveryday' : once ? 'measureOnce' : 'measureStepped';
    const use = (page) =>
      realClock ? measureFrames(page, args) : page.evaluate((args) => window.bench(...args), [method, ...args]);
    return withPage(library, use, { name, isStepped: !realClock && !once });
  }

  const close = () => Promise.all([browser.close(), server.close()]);
  return { measure, withPage, version: browser.version(), close };
}
