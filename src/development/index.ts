import { enableHints } from '../hints/index.js';

export * from '../index.js';

enableHints();
