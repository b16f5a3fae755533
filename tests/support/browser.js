import { server } from 'vitest/browser';

// For the few tests that meet a limit of one engine. Name the limit where you use these.
export const isChromium = server.browser === 'chromium';
export const isFirefox = server.browser === 'firefox';
export const isWebKit = server.browser === 'webkit';
