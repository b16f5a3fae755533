// Installs what a fresh clone lacks: packages and, with --browsers, a Chromium.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findChromium } from './browsers.mjs';

const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

const stamp = 'node_modules/.package-lock.json';
const installed = existsSync(stamp) && statSync(stamp).mtimeMs + 1000 >= statSync('package-lock.json').mtimeMs;
if (!installed && !run('npm ci --ignore-scripts')) process.exit(1);

if (process.argv.includes('--browsers') && !(await findChromium())) {
  const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
  run(canUseApt ? 'apt-get update && apt-get install -y chromium' : 'npx playwright install chromium');
  if (!(await findChromium())) {
    console.error(
      'No Chromium was found, and none could be installed. Install one (`sudo apt-get install chromium` or\n' +
        '`npx playwright install chromium`), or set CHROMIUM_PATH to a Chrome or Chromium executable.',
    );
    process.exit(1);
  }
}
