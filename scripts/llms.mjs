import { writeFileSync } from 'node:fs';
import { llmsText } from '../site/llms.js';

writeFileSync('llms.txt', llmsText);
