// Run in Node on behalf of browser tests: `import { commands } from 'vitest/browser'`.
import { frameworkCss } from './frameworks.js';

export const commands = {
  emulateMedia: ({ page }, media) => page.emulateMedia(media),
  capture: async ({ page }) => Buffer.from(await page.screenshot()).toString('base64'),
  frameworkCss: (_context, framework, classes) => frameworkCss(framework, classes),
};
