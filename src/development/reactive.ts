import { enableHints } from '../hints/index.js';

export * from '../reactive/index.js';

enableHints();
