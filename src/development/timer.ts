import { enableHints } from '../hints/index.js';

export * from '../timer/index.js';

enableHints();
