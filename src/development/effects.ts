import { enableHints } from '../hints/index.js';

export * from '../effects/index.js';

enableHints();
