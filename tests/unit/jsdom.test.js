// @vitest-environment jsdom
import { testEveryEntry } from '../support/every-entry.js';

testEveryEntry();
