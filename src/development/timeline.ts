import { enableHints } from '../hints/index.js';

export * from '../timeline/index.js';

enableHints();
