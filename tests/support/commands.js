// Run in Node on behalf of browser tests: `import { commands } from 'vitest/browser'`.
export const commands = {
  emulateMedia: ({ page }, media) => page.emulateMedia(media),
};
