// For tests that run in Node and drive a real page: real input, real frames, screenshots and traces.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/browsers.mjs';
import { serve } from '../../scripts/server.mjs';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

const FOLDERS = {
  anime3: 'compat/anime3',
  velocity: 'compat/velocity',
  velocity1: 'compat/velocity1',
  events: 'scroll',
  easings: 'eases',
};

/** Resolves `kit` and `kit/…` to the source. */
export const kitFromSource = {
  name: 'kit-from-source',
  setup(bundler) {
    bundler.onResolve({ filter: /^kit(\/|$)/ }, ({ path }) => {
      const name = path.slice(4);
      return { path: `${PROJECT}src/${FOLDERS[name] ?? name}/index.ts` };
    });
  },
};

/** Bundles a module's code, with its imports, into one script. */
export async function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: PROJECT, loader: 'jsx' };
  const result = await build({
    stdin,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    plugins: [kitFromSource],
    logLevel: 'silent',
    ...options,
  });
  return result.outputFiles[0].text;
}

/**
 * Gives the tests of a file a function that opens a page. `open(html, { modules, ...contextOptions })` shows the
 * markup, with each of `modules` as a global: `{ kit: ['kit', 'kit/svg'], anime: ['animejs'] }`. An uncaught
 * error in the page fails the test, unless the test takes it out of `page.errors`.
 */
export function usePages() {
  let browser;
  let server;
  const scripts = new Map();
  const contexts = new Map();
  beforeAll(async () => ([browser, server] = await Promise.all([launchChromium(), serve()])));
  afterAll(() => Promise.all([browser.close(), server.close()]));

  /** A context opens a window, which costs more than most tests. A spare page keeps it open from one to the next. */
  async function createContext(options) {
    const context = await browser.newContext({ viewport: { width: 800, height: 600 }, ...options });
    await context.newPage();
    return context;
  }

  return async function open(html = '', { modules = { kit: ['kit'] }, path, ...contextOptions } = {}) {
    const key = JSON.stringify(contextOptions);
    if (!contexts.has(key)) contexts.set(key, createContext(contextOptions));
    const context = await contexts.get(key);
    const page = Object.assign(await context.newPage(), { errors: [], warnings: [] });
    page.on('pageerror', (error) => page.errors.push(error.message));
    page.on('console', (message) =>
      ({ error: page.errors, warning: page.warnings })[message.type()]?.push(message.text()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(page.errors).toEqual([]);
    });
    await page.goto(`${server.url}${path ?? '/tests/support/blank.html'}`);
    if (path) return page;
    await page.setContent(`<!doctype html><body style="margin: 0">${html}`);
    const code = Object.entries(modules)
      .flatMap(([name, paths]) =>
        paths.map(
          (each, index) =>
            `import * as ${name}${index} from '${each}'; window.${name} = { ...window.${name}, ...${name}${index} };`,
        ),
      )
      .join('\n');
    if (!scripts.has(code)) scripts.set(code, await bundle(code, { format: 'iife' }));
    await page.evaluate(scripts.get(code));
    return page;
  };
}
