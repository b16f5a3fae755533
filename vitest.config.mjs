import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium, findFirefox, findWebKit } from './scripts/browsers.mjs';
import { firefox } from './tests/support/firefox.js';
import { webkit } from './tests/support/webkit.js';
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
  include: [
    'anime3',
    'anime5',
    'animejs',
    'fast-check',
    'jquery',
    'react',
    'react-dom',
    'react-dom/client',
    'react-dom/server',
    'vue',
  ],
};

/** The project of an engine that need not be installed. */
function optionalEngine(name, path, provider, advice) {
  if (!path) {
    console.warn(`No ${name} was found, so its tests are left out. ${advice}`);
    return [];
  }
  const include = ['tests/browser/**/*.test.js', 'tests/parity/{animation,timeline,timer}.test.js'];
  const options = { ...browser, provider: provider(path), instances: [{ browser: name }] };
  return [{ name, include, browser: options, fileParallelism: false }];
}

/** The parity tests again, with Anime.js 5 in the place of 4. Generated pages stand in for the slow scroll tests. */
const againstAnime5 = {
  name: 'anime5',
  include: ['tests/parity/*.test.js'],
  exclude: ['**/{anime3,anime5-utils,scroll,velocity}.test.js'],
  alias: [{ find: /^(.*node_modules\/)?animejs(?=$|\/)/, replacement: '$1anime5' }],
  setupFiles: ['tests/support/as-anime5.js'],
  browser: { ...browser, instances: [{ browser: 'chromium' }] },
  fileParallelism: false,
};

// One project after another: they would only slow each other down.
const project = (test, groupOrder) => ({ extends: true, optimizeDeps, test: { ...test, sequence: { groupOrder } } });

export default defineConfig({
  test: {
    testTimeout: 60000,
    projects: [
      { name: 'unit', include: ['tests/unit/**/*.test.js'], environment: 'happy-dom' },
      { name: 'browser', include: ['tests/{browser,parity}/**/*.test.js'], browser, fileParallelism: false },
      againstAnime5,
      ...optionalEngine('firefox', findFirefox(), firefox, 'Install one, or set FIREFOX_PATH.'),
      ...optionalEngine('webkit', findWebKit(), webkit, 'On Debian, install webkit2gtk-driver and xvfb.'),
      { name: 'package', include: ['tests/{package,page}/**/*.test.js'], testTimeout: 300000, hookTimeout: 300000 },
    ].map(project),
  },
});
