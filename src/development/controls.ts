import { enableHints } from '../hints/index.js';

export * from '../controls/index.js';

enableHints();
