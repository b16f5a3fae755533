// The site as static files, hosted under a path, as a visitor uses it.
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/browsers.mjs';
import { serve } from '../../scripts/server.mjs';
import { contents } from '../../site/contents.js';
import { gallery } from '../../site/gallery.js';
import { modules } from '../../site/public.js';
import { compile } from '../../site/samples/compile.js';
import { samplesOf, useSamples } from '../support/samples.js';

const root = mkdtempSync(join(tmpdir(), 'kit-site-'));
const site = join(root, 'kit');

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending) => readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(ending));
const manifest = JSON.parse(read('package.json'));
const docs = filesIn('docs', '.md').map((file) => `docs/${file}`);

const runSample = useSamples();
let browser;
let server;

beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: 'production', SITE_BASE: '/kit/' };
  await promisify(execFile)('npm', ['run', 'site', '--', '--outDir', site], { env });
  [browser, server] = await Promise.all([launchChromium(), serve({ root, home: null })]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(root, { recursive: true, force: true });
});

/** Opens a page of the site. An error, or a request that fails or leaves the site, fails the test. */
async function open(path, options) {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, permissions, ...options });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url().includes(server.url) || problems.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(`${server.url}/kit/${path}`);
  return page;
}

const sees = (look) => expect.poll(look, { timeout: 20000 });

describe('links', () => {
  const pages = () => filesIn(site, '.html').filter((file) => !/^live\/sample/.test(file));

  function isAlive(url) {
    const file = join(root, decodeURIComponent(url.pathname).replace(/\/$/, '/index.html'));
    return existsSync(file) && (!url.hash || read(file).includes(` id="${decodeURIComponent(url.hash.slice(1))}"`));
  }

  test('every link, anchor and picture on the site leads somewhere', () => {
    const links = pages().flatMap((file) =>
      [...read(join(site, file)).matchAll(/<(?:a|img|link|script)\b[^>]*? (?:href|src)="([^"]+)"/g)]
        .map(([, address]) => ({ file, url: new URL(address, `http://site/kit/${file}`) }))
        .filter(({ url }) => url.host === 'site'),
    );
    expect(links.filter(({ url }) => url.hash).length).toBeGreaterThan(100);
    expect(links.filter(({ url }) => !isAlive(url)).map(({ file, url }) => `${file}: ${url}`)).toEqual([]);
  });

  test('what the Markdown links to is in the package, but for the examples', () => {
    const shipped = ['README.md', 'examples', ...manifest.files];
    const dead = ['README.md', 'CONTRIBUTING.md', 'llms.txt', ...docs].flatMap((file) =>
      [
        ...read(file)
          .replace(/`[^`\n]+`/g, '')
          .matchAll(/(?:\]\(|<img src=")(?!https?:)([^)"#]+)(#[^)]+)?/g),
      ]
        .map(([, path, hash]) => ({ path: relative('.', join(dirname(file), path)), hash }))
        .filter(({ path, hash }) => {
          if (!existsSync(path) || !shipped.includes(path.split('/')[0])) return true;
          return hash && !isAlive(new URL(path.replace(/^docs(.+)md$/, `/kit$1html${hash}`), 'http://site'));
        })
        .map(({ path, hash = '' }) => `${file}: ${path}${hash}`),
    );
    expect(dead).toEqual([]);
  });

  test('the contents, the README and llms.txt list every page', () => {
    const all = docs.filter((file) => !file.endsWith('index.md')).sort();
    expect(contents.flatMap(({ pages }) => pages.map(({ path }) => `docs/${path}.md`)).sort()).toEqual(all);
    for (const list of ['README.md', 'llms.txt', join(site, 'llms.txt')]) {
      expect(all.filter((file) => !read(list).includes(`(${file})`))).toEqual([]);
    }
  });
});

describe('search', () => {
  test('has every export of every entry point in its index', async () => {
    const chunks = join(site, 'assets/chunks');
    const chunk = readdirSync(chunks).find((file) => file.includes('localSearchIndex'));
    const terms = new Set(JSON.parse((await import(join(chunks, chunk))).default).index.map(([term]) => term));
    // The list that exports.test.js holds the build to.
    const lines = read('tests/package/fixtures/exports.txt').trim().split('\n');
    const names = new Set(lines.map((line) => line.split(' ')[1]));
    expect(names).toContain('animate');
    expect([...names].filter((name) => !terms.has(name.toLowerCase()))).toEqual([]);
  });

  test('leads to the page of what is typed', async () => {
    const page = await open('');
    await page.click('.VPNavBarSearch button');
    for (const [query, path] of [
      ['createDraggable', 'reference/draggable'],
      ['slideUpBigIn', 'reference/effects'],
      ['toggleActions', 'from-gsap-or-motion'],
      ['accordion', 'recipes/accordion'],
    ]) {
      await page.fill('#localsearch-input', query);
      await sees(() => page.$$eval('a.result', (all) => all[0]?.href)).toContain(path);
    }
    await page.keyboard.press('Enter');
    await page.waitForURL(/recipes\/accordion/);
  });
});

describe('samples', () => {
  const result = (page) => page.frameLocator('.sample iframe');

  test('import only what the site serves', async () => {
    const imported = new Set();
    for (const sample of docs.flatMap(samplesOf)) {
      for (const [, name] of (await compile(sample)).matchAll(/^import (?:[^;]*? from )?['"](.+?)['"]/gm))
        imported.add(name);
    }
    expect(imported).toContain('kit/vue');
    expect([...imported].filter((name) => !modules.some((each) => each.name === name))).toEqual([]);
  });

  test('run in each framework, follow edits, and are copied whole', async () => {
    const page = await open('recipes/counter.html');
    const languages = { JavaScript: 'js', React: 'jsx', Vue: 'vue', Svelte: 'svelte' };
    for (const [name, language] of Object.entries(languages)) {
      await page.click(`.tabs >> text="${name}"`);
      const edited = (await page.inputValue('textarea')).replace('1250', '7000');
      const before = await page.waitForSelector('.sample [data-state=ran]');
      await page.fill('textarea', edited);
      await before.waitForElementState('hidden');
      await page.waitForSelector('.sample [data-state=ran]');
      await result(page).getByRole('button').click();
      await sees(() => result(page).locator('.total').textContent()).toBe('$7,000');

      await page.click('text=Copy all');
      const code = await page.evaluate(() => navigator.clipboard.readText());
      const [, html, script] = /([^]*)<script type="module">([^]*)<\/script>/.exec(code) ?? [];
      const copy = await runSample({ language, code: script ?? code, html, css: '' });
      expect(await copy.$eval('.total', (total) => getComputedStyle(total).fontSize)).toBe('48px');
      expect(code).toContain('7000');
    }
    await page.goto(`${server.url}/kit/recipes/tabs.html`);
    await sees(() => page.textContent('.tabs [aria-pressed=true]')).toContain('Svelte');
  });

  test('show a mistake, and can be reset', async () => {
    const page = await open('recipes/counter.html');
    await page.fill('textarea', 'animate(');
    await sees(() => page.textContent('.output .error')).toContain('SyntaxError');
    await page.click('text=Reset');
    await page.waitForSelector('.sample [data-state=ran]');
    expect(await page.locator('.output').count()).toBe(0);
  });

  test('wait to be started under reduced motion, and follow the switch to dark', async () => {
    const page = await open('recipes/counter.html', { reducedMotion: 'reduce' });
    await page.click('.VPNavBar .VPSwitchAppearance');
    await page.waitForSelector('html.dark');
    expect(await page.locator('iframe').count()).toBe(0);
    await page.click('.result >> text=Run');
    const colour = () =>
      result(page)
        .locator('.total')
        .evaluate((total) => getComputedStyle(total).color);
    await sees(colour).toBe('rgb(255, 255, 255)');
  });
});

test('the gallery has every example, and runs one beside its source', async () => {
  const names = readdirSync('examples').filter((name) => existsSync(`examples/${name}/index.html`));
  expect(gallery.flatMap(({ examples }) => examples.map(({ name }) => name)).sort()).toEqual(names);
  const page = await open('examples/');
  await page.click('a.card[href$="/react/"]');
  await page.frameLocator('.example iframe').locator('.dot[style]').first().waitFor();
  expect(await page.textContent('.editor')).toBe(read('examples/react/demo.js'));
});

test.each(['', 'recipes/modal.html', 'reference/scroll.html', 'examples/'])('/%s fits a phone', async (path) => {
  const page = await open(path, { viewport: { width: 360, height: 740 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
