// Takes the gallery's thumbnails and the README's picture: npm run pictures -- [example names…]
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { launchChromium } from './browsers.mjs';
import { serve } from './server.mjs';

/** Milliseconds into the examples that are not at their best at the usual moment. */
const MOMENTS = {
  compositor: 900,
  assemble: 4200,
  'line-drawing': 4200,
  scene: 3500,
  text: 3000,
  stress: 2000,
  grid: 1300,
};

/** Examples that are whole pages are pictured by their first screen, in a window of a thumbnail's shape. */
const WHOLE_PAGES = ['product'];

const all = readdirSync('examples').filter((name) => existsSync(`examples/${name}/index.html`));
const [browser, project, site] = await Promise.all([
  launchChromium(),
  serve(),
  serve({ root: 'site/dist', home: null }),
]);

async function save(page, clip, width, file) {
  const session = await page.context().newCDPSession(page);
  const options = { format: 'webp', quality: 80, clip: { ...clip, scale: width / clip.width } };
  writeFileSync(file, (await session.send('Page.captureScreenshot', options)).data, 'base64');
  await page.close();
}

async function pictureExample(name, colorScheme) {
  const isWholePage = WHOLE_PAGES.includes(name);
  const page = await browser.newPage({ viewport: { width: isWholePage ? 912 : 1400, height: 760 }, colorScheme });
  await page.goto(`${project.url}/examples/${name}/`);
  await page.addStyleTag({ content: '.toolbar, .meter { visibility: hidden } .stage { border: 0; border-radius: 0 }' });
  await page.waitForTimeout(MOMENTS[name] ?? 1800);
  const subject = page.locator(isWholePage ? 'section' : '.stage, main').first();
  await save(page, await subject.boundingBox(), 480, `examples/pictures/${name}-${colorScheme}.webp`);
}

async function pictureFrontPage() {
  const viewport = { width: 1280, height: 500 };
  const page = await browser.newPage({ viewport, colorScheme: 'dark', reducedMotion: 'reduce' });
  await page.goto(site.url);
  await page.waitForSelector('.field i');
  await save(page, { x: 0, y: 0, ...viewport }, 1200, 'docs/gallery.webp');
}

for (const name of process.argv[2] ? process.argv.slice(2) : all) {
  for (const scheme of ['light', 'dark']) await pictureExample(name, scheme);
}
await pictureFrontPage();
await Promise.all([browser.close(), project.close(), site.close()]);
