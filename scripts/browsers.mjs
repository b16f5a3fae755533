import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const find = (setting, names, places) => process.env[setting] || findOnPath(names) || places.find(existsSync);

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

/** The path of WebKitGTK's driver: `WEBKIT_DRIVER_PATH`, then PATH. It is of no use without `xvfb-run`. */
export const findWebKit = () => findOnPath(['xvfb-run']) && find('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], []);

/** Starts a headless Chromium under Playwright. */
export async function launchChromium(args = []) {
  const { chromium } = await import('playwright');
  return chromium.launch({ executablePath: await findChromium(), args });
}
