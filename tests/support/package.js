// For tests that use kit as a stranger gets it: packed, and installed outside the checkout.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';

// The variables of the `npm test` around this would steer the npm inside it.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);

/** Runs a program, and gives what it printed. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** The path of one of the project's own tools. */
export const tool = (name) => resolve('node_modules/.bin', name);

/** Packs the build into `kit.tgz` in a folder. */
export async function pack(scratch) {
  // A copy without `prepare`, since packing would otherwise rebuild dist under the other tests.
  const stage = join(scratch, 'stage');
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of [...manifest.files, 'README.md', 'LICENSE']) cpSync(path, join(stage, path), { recursive: true });
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  cpSync(join(stage, await run(stage, 'npm', 'pack', '--silent')), join(scratch, 'kit.tgz'));
}

/** Lends an app some of the project's own packages, which saves installing them. */
export function lend(app, names) {
  for (const name of names) {
    mkdirSync(dirname(join(app, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(app, 'node_modules', name));
  }
}
