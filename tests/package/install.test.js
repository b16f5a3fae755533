// kit as a stranger gets it: packed, installed outside the checkout, and used in every usual way.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/browsers.mjs';
import { serve } from '../../scripts/server.mjs';
import { lend, pack, run, tool } from '../support/package.js';

const scratch = mkdtempSync(join(tmpdir(), 'kit-'));
const app = join(scratch, 'app');
const tarball = join(scratch, 'kit.tgz');
const subpaths = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
  (name) => !name.endsWith('.json'),
);

async function install(folder, source) {
  cpSync('tests/package/fixtures/consumer', folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', '--prefer-offline', source);
}

let browser;
let server;

beforeAll(async () => {
  await pack(scratch);
  await install(app, tarball);
  lend(app, ['react', 'vue', 'svelte', 'three', '@types/react', '@types/three']);
  [browser, server] = await Promise.all([launchChromium(), serve({ root: scratch })]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(scratch, { recursive: true, force: true });
});

async function expectToAnimate(path) {
  const page = await browser.newPage();
  const failed = new Promise((_, reject) => page.on('pageerror', reject));
  await page.goto(`${server.url}/${path}`);
  await Promise.race([failed, page.waitForFunction(() => document.title)]);
  expect((await page.title()).split(/; ?/).sort()).toEqual(['', 'opacity: 0.5', 'transform: translateX(40px)']);
  await page.close();
}

test.each(['no-bundler', 'one-file', 'script-kit', 'script-anime3', 'script-velocity', 'script-velocity1'])(
  '%s.html animates',
  (name) => expectToAnimate(`app/${name}.html`),
);

test.each([
  ['development', "kit: repeat is another library's word; use loop, with true for ever\n50"],
  ['production', '50'],
])('a %s bundle has the hints that it should, and one engine', async (mode, output) => {
  const flags = ['--bundle', `--conditions=${mode},module`, `--outfile=${mode}.js`, '--log-level=error'];
  await run(app, tool('esbuild'), 'mistake.js', ...flags);
  expect(await run(app, 'node', `${mode}.js`)).toBe(output);
  expect(/did you mean/.test(readFileSync(join(app, `${mode}.js`), 'utf8'))).toBe(mode === 'development');
});

test('a Vite app animates', async () => {
  await run(app, tool('vite'), 'build', '--base=./', '--outDir=vite');
  await expectToAnimate('app/vite/index.html');
});

test('installed under the name animejs, it serves an app and its dependencies unchanged', async () => {
  const folder = join(scratch, 'aliased');
  const widget = join(scratch, 'widget');
  const write = (directory, files) => {
    mkdirSync(directory, { recursive: true });
    for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
  };
  write(widget, {
    'package.json': '{ "name": "widget", "version": "1.0.0", "type": "module", "dependencies": { "animejs": "^4" } }',
    'index.js': "export { engine } from 'animejs';",
  });
  const packed = join(widget, await run(widget, 'npm', 'pack', '--silent'));
  write(folder, {
    'package.json': JSON.stringify({
      type: 'module',
      dependencies: { animejs: 'file:../kit.tgz', widget: `file:${packed}` },
      overrides: { animejs: '$animejs' },
    }),
    'index.html': '<p id="box"></p><script type="module" src="./app.js"></script>',
    'app.js': `import { animate } from 'animejs';
      import { engine } from 'animejs/engine';
      import * as widget from 'widget';
      if (widget.engine !== engine) throw new Error('two engines');
      animate('#box', { x: 40, opacity: 0.5, duration: 50 }).ended.then(() => (document.title = box.style.cssText));`,
  });
  await run(folder, 'npm', 'install', '--prefer-offline');
  await run(folder, tool('vite'), 'build', '--base=./', '--outDir=vite');
  await expectToAnimate('aliased/vite/index.html');
});

test('a webpack build animates', async () => {
  const { default: webpack } = await import('webpack');
  const stats = await promisify(webpack)({
    context: app,
    mode: 'production',
    entry: './app.js',
    output: { path: join(app, 'webpack') },
  });
  expect(stats.compilation.errors).toEqual([]);
  await expectToAnimate('app/webpack.html');
});

test('Node imports and requires every entry point, shares one engine, animates in a worker, and exits', async () => {
  expect(await run(app, 'node', 'node.mjs')).toBe('main 40\nworker 40');
});

test('the stand-ins for packages that are functions can be called after require', async () => {
  expect(await run(app, 'node', 'callable.cjs')).toBe('');
});

test('a Node that cannot require modules gets the CommonJS build', async () => {
  expect(await run(app, 'node', '--no-experimental-require-module', 'node.cjs')).toBe('true 40');
});

test('it animates in a web worker', async () => {
  const page = await browser.newPage();
  await page.goto(`${server.url}/app/script-kit.html`);
  const code = `import { animate } from '${server.url}/app/node_modules/kit/dist/kit.js'; const o = { x: 0 }; await animate(o, { x: 40, duration: 30 }); postMessage(o.x);`;
  const result = await page.evaluate(
    (code) =>
      new Promise(
        (done) =>
          (new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })), {
            type: 'module',
          }).onmessage = ({ data }) => done(data)),
      ),
    code,
  );
  expect(result).toBe(40);
});

test('publint and are-the-types-wrong pass', async () => {
  expect(await run(app, tool('publint'), 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/);
  expect(await run(app, tool('attw'), tarball, '--profile', 'node16', '--format', 'ascii')).toContain('kit/react');
});

test('a strict consumer compiles, with wrong options as errors and ease names completed', () => {
  const all = subpaths.map((subpath, index) => `export * as entry${index} from 'kit${subpath.slice(1)}';`).join('\n');
  for (const name of ['all.ts', 'all.cts'])
    writeFileSync(join(app, name), name.endsWith('.cts') ? all.replace(/.*(three|anime3|velocity).*/g, '') : all);
  const files = ['types.ts', 'callable-types.cts', 'all.ts', 'all.cts'].map((name) => join(app, name));
  const options = {
    strict: true,
    skipLibCheck: false,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => files,
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const problems = ts
    .getPreEmitDiagnostics(service.getProgram())
    .map(
      ({ file, start, messageText }) =>
        `${file?.fileName}:${file?.getLineAndCharacterOfPosition(start).line + 1} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  expect(problems).toEqual([]);
  const completions = service.getCompletionsAtPosition(files[0], readFileSync(files[0], 'utf8').lastIndexOf("''") + 1);
  expect(completions.entries.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['outQuad', 'inOutElastic', 'ease-in']),
  );
});

test('the types have no `any`', () => {
  const files = readdirSync('dist/esm', { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
  expect(files.length).toBeGreaterThan(50);
  expect(
    files.filter((file) =>
      hasAny(ts.createSourceFile(file, readFileSync(`dist/esm/${file}`, 'utf8'), ts.ScriptTarget.Latest)),
    ),
  ).toEqual([]);
});

test('installed from a git URL, it builds itself and animates', async () => {
  await install(join(scratch, 'from-git'), `git+file://${resolve('.')}`);
  await expectToAnimate('from-git/no-bundler.html');
}, 900000);
