import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium } from './scripts/browsers.mjs';
import { commands } from './tests/support/commands.js';

const browser = {
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: { width: 800, height: 600 },
  provider: playwright({
    launchOptions: {
      executablePath: await findChromium(),
      args: ['--js-flags=--expose-gc', '--enable-precise-memory-info'],
    },
  }),
  instances: [{ browser: 'chromium' }],
  commands,
};

export default defineConfig({
  test: {
    testTimeout: 30000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['tests/unit/**/*.test.js'], environment: 'happy-dom' } },
      {
        extends: true,
        // Listed so that none is found, and the page reloaded, in the middle of a run.
        optimizeDeps: {
          noDiscovery: true,
          include: [
            'anime3',
            'animejs',
            'fast-check',
            'jquery',
            'react',
            'react-dom',
            'react-dom/client',
            'react-dom/server',
          ],
        },
        test: { name: 'browser', include: ['tests/{browser,parity}/**/*.test.js'], browser, fileParallelism: false },
      },
      {
        extends: true,
        test: {
          name: 'package',
          include: ['tests/{package,page}/**/*.test.js'],
          testTimeout: 300000,
          hookTimeout: 300000,
        },
      },
    ],
  },
});
