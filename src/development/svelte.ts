import { enableHints } from '../hints/index.js';

export * from '../svelte/index.js';

enableHints();
