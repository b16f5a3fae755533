import { enableHints } from '../hints/index.js';

export * from '../animatable/index.js';

enableHints();
