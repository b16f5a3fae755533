import { enableHints } from '../hints/index.js';

export * from '../animation/index.js';

enableHints();
