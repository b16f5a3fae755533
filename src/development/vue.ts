import { enableHints } from '../hints/index.js';

export * from '../vue/index.js';

enableHints();
