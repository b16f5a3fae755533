// Lets vitest run browser tests in Safari's engine: WebKitGTK's MiniBrowser, driven by plain WebDriver.
import { defineBrowserProvider } from '@vitest/browser';
import { launchWebKit } from '../../scripts/webkit.mjs';

export const webkit = () =>
  defineBrowserProvider({
    name: 'webdriver',
    supportedBrowser: ['webkit'],
    providerFactory() {
      let browser;
      return {
        name: 'webdriver',
        supportsParallelism: false,
        getCommandsContext: () => ({ page: browser }),
        async openPage(_session, url) {
          browser = await launchWebKit();
          await browser.goto(url);
        },
        close: () => browser?.close(),
      };
    },
  });
