import { server } from 'vitest/browser';

/** For the few tests that need Chromium itself, such as its emulation of media queries. */
export const isChromium = server.browser === 'chromium';
