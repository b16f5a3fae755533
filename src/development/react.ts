'use client';

import { enableHints } from '../hints/index.js';

export * from '../react/index.js';

enableHints();
