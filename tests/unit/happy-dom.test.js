// @vitest-environment happy-dom
import { testEveryEntry } from '../support/every-entry.js';

testEveryEntry();
