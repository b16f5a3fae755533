import { enableHints } from '../hints/index.js';

export * from '../utils/index.js';

enableHints();
