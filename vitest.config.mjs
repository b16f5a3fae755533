import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium, findFirefox } from './scripts/browsers.mjs';
import { firefox } from './tests/support/firefox.js';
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

// Listed so that none is found, and the page reloaded, in the middle of a run.
const optimizeDeps = {
  noDiscovery: true,
  include: ['anime3', 'animejs', 'fast-check', 'jquery', 'react', 'react-dom', 'react-dom/client', 'react-dom/server'],
};

const firefoxPath = findFirefox();
if (!firefoxPath) console.warn('No Firefox was found, so its tests are left out. Install one, or set FIREFOX_PATH.');

const inFirefox = {
  name: 'firefox',
  include: [
    'tests/browser/{additions,browser-oracle,composition,seek-order,values,scroll,waapi,text-*,svg/*}.test.js',
    'tests/parity/{animation,timeline,timer}.test.js',
  ],
  browser: { ...browser, provider: firefox(firefoxPath), instances: [{ browser: 'firefox' }] },
};

// One project after another: they would only slow each other down.
const project = (test, groupOrder) => ({ extends: true, optimizeDeps, test: { ...test, sequence: { groupOrder } } });

export default defineConfig({
  test: {
    testTimeout: 60000,
    projects: [
      { name: 'unit', include: ['tests/unit/**/*.test.js'], environment: 'happy-dom' },
      { name: 'browser', include: ['tests/{browser,parity}/**/*.test.js'], browser, fileParallelism: false },
      ...(firefoxPath ? [{ ...inFirefox, fileParallelism: false }] : []),
      { name: 'package', include: ['tests/{package,page}/**/*.test.js'], testTimeout: 300000, hookTimeout: 300000 },
    ].map(project),
  },
});
