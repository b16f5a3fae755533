// The entry of the script-tag build.
import Velocity from './index.js';

Object.assign(globalThis, { Velocity });
