// Lets vitest run browser tests in an ordinary Firefox. Playwright can only drive its own build.
import { defineBrowserProvider } from '@vitest/browser';
import { launch } from 'puppeteer-core';

export const firefox = (executablePath) =>
  defineBrowserProvider({
    name: 'puppeteer',
    supportedBrowser: ['firefox'],
    providerFactory() {
      let browser;
      let page;
      return {
        name: 'puppeteer',
        supportsParallelism: false,
        getCommandsContext: () => ({ page }),
        async openPage(_session, url) {
          browser = await launch({ browser: 'firefox', executablePath, defaultViewport: { width: 1280, height: 900 } });
          page = await browser.newPage();
          await page.goto(url);
        },
        close: () => browser?.close(),
      };
    },
  });
