import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function find(setting, names, places) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env[setting] || [...onPath, ...places].find((path) => existsSync(path));
}

/** The path of a Chromium: `CHROMIUM_PATH`, then PATH, then the one Playwright installs. */
export async function findChromium() {
  const { chromium } = await import('playwright');
  return find(
    'CHROMIUM_PATH',
    ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', chromium.executablePath()],
  );
}

/** The path of a Firefox: `FIREFOX_PATH`, then PATH. */
export const findFirefox = () =>
  find('FIREFOX_PATH', ['firefox', 'firefox-esr'], ['/Applications/Firefox.app/Contents/MacOS/firefox']);

/** Starts a headless Chromium under Playwright. */
export async function launchChromium(args = []) {
  const { chromium } = await import('playwright');
  return chromium.launch({ executablePath: await findChromium(), args });
}
