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
const WHOLE_PAGES = ['product/'];

const all = readdirSync('examples').filter((name) => existsSync(`examples/${name}/index.html`));
const [browser, server] = await Promise.all([launchChromium(), serve()]);

async function capture(path, colorScheme, selector, moment, width, file) {
  const isWholePage = WHOLE_PAGES.includes(path);
  const page = await browser.newPage({ viewport: { width: isWholePage ? 912 : 1400, height: 760 }, colorScheme });
  await page.goto(`${server.url}/examples/${path}`);
  await page.addStyleTag({ content: '.toolbar, .meter { visibility: hidden } .stage { border: 0; border-radius: 0 }' });
  await page.waitForTimeout(moment);
  const box = await page
    .locator(isWholePage ? 'section' : selector)
    .first()
    .boundingBox();
  const margin = path ? 0 : 36;
  const clip = { ...box, x: box.x - margin, width: box.width + 2 * margin, scale: width / (box.width + 2 * margin) };
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 80, clip });
  writeFileSync(file, data, 'base64');
  await page.close();
}

for (const name of process.argv[2] ? process.argv.slice(2) : all) {
  for (const scheme of ['light', 'dark']) {
    await capture(
      `${name}/`,
      scheme,
      '.stage, main',
      MOMENTS[name] ?? 1800,
      480,
      `examples/pictures/${name}-${scheme}.webp`,
    );
  }
}
await capture('', 'dark', '.hero', 900, 1000, 'docs/gallery.webp');
await Promise.all([browser.close(), server.close()]);
