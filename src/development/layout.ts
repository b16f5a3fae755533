import { enableHints } from '../hints/index.js';

export * from '../layout/index.js';

enableHints();
