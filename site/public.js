// Makes the site's plain files: what samples and examples run on, under `live/`, and the Markdown for llms.txt.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { gallery } from './gallery.js';
import { llmsText } from './llms.js';
import { VUE_FLAGS } from './samples/compile.js';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));
const require = createRequire(import.meta.url);
const read = (path) => readFileSync(join(PROJECT, path), 'utf8');

const COMMON_JS = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client'];

const SVELTE = ['animate', 'attachments', 'easing', 'events', 'motion', 'reactivity', 'store', 'transition'];
const SVELTE_RUNTIME = [
  'internal/client',
  'internal/disclose-version',
  'internal/init-operations',
  'internal/flags/legacy',
];

const LIBRARIES = [
  ...COMMON_JS,
  'jquery',
  'three',
  'vue',
  'svelte',
  ...[...SVELTE, ...SVELTE_RUNTIME].map((name) => `svelte/${name}`),
];

/** What a sample can import. kit's modules have their paths in the package, and give hints for mistakes. */
export const modules = [
  ...Object.entries(JSON.parse(read('package.json')).exports)
    .filter(([, entry]) => entry.import)
    .map(([subpath, entry]) => {
      const { default: built, development = built } = entry.import;
      const source = development.replace('dist/esm', 'src').replace(/js$/, 'ts');
      return { name: `kit${subpath.slice(1)}`, in: source, out: built.slice('./'.length, -'.js'.length) };
    }),
  ...LIBRARIES.map((name) => ({ name, in: COMMON_JS.includes(name) ? `named:${name}` : name, out: `vendor/${name}` })),
];

/** Bundled here, since the compilers that it loads would double the time of the site's own build. */
const COMPILER = { in: './site/samples/compile.js', out: 'compile' };

/** A CommonJS module has no named exports until they are spelled out. */
const namedExports = {
  name: 'named-exports',
  setup(bundler) {
    bundler.onResolve({ filter: /^named:/ }, ({ path }) => ({ path: path.slice('named:'.length), namespace: 'named' }));
    bundler.onLoad({ filter: /./, namespace: 'named' }, ({ path }) => ({
      contents: `export { default, ${Object.keys(require(path))} } from '${path}';`,
      resolveDir: PROJECT,
    }));
  },
};

function importMap(base) {
  const imports = Object.fromEntries(modules.map(({ name, out }) => [name, `${base}${out}.js`]));
  return `<script type="importmap">${JSON.stringify({ imports })}</script>`;
}

/** On the site an example is a stage alone, since the page around it has its heading and its source. */
const EMBEDDED = `<script type="module">import { engine } from 'kit'; engine.reducedMotion = 'user';</script>
  <style>
    html body:has(> .stage) { display: block; max-width: none; padding: 0 }
    html body > .stage { height: 100vh; border: 0; border-radius: 0 }
  </style>`;

function copyExamples(live) {
  for (const folder of ['common', 'pictures']) {
    cpSync(join(PROJECT, 'examples', folder), join(live, 'examples', folder), { recursive: true });
  }
  for (const { name } of gallery.flatMap(({ examples }) => examples)) {
    cpSync(join(PROJECT, 'examples', name), join(live, 'examples', name), { recursive: true });
    const page = read(`examples/${name}/index.html`)
      .replace('<script src="../common/page.js"></script>', importMap('../../') + EMBEDDED)
      .replace('href="../"', 'href="../../../examples/" target="_top"');
    writeFileSync(join(live, 'examples', name, 'index.html'), page);
  }
}

export async function writePublic(folder) {
  const live = join(folder, 'live');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(live, { recursive: true });
  await build({
    absWorkingDir: PROJECT,
    entryPoints: [COMPILER, ...modules].map((module) => ({ in: module.in, out: module.out })),
    outdir: live,
    chunkNames: 'chunks/[hash]',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    conditions: ['module', 'production'],
    define: VUE_FLAGS,
    plugins: [namedExports],
    logLevel: 'error',
  });
  const frame = read('site/samples/frame.html').replace('<!-- import map -->', importMap('./'));
  writeFileSync(join(live, 'sample.html'), frame);
  cpSync(join(PROJECT, 'site/samples/base.css'), join(live, 'base.css'));
  copyExamples(live);
  cpSync(join(PROJECT, 'site/icon.svg'), join(folder, 'icon.svg'));
  cpSync(join(PROJECT, 'docs'), join(folder, 'docs'), {
    recursive: true,
    filter: (path) => !/docs.examples$/.test(path),
  });
  writeFileSync(join(folder, 'llms.txt'), llmsText);
}
