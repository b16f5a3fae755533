import { enableHints } from '../hints/index.js';

export * from '../waapi/index.js';

enableHints();
