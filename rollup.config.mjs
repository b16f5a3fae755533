import { cpSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { writeCallableEntries } from './scripts/callable-entries.mjs';
import { hidePrivateMembers, shortenPrivateMembers } from './scripts/private-members.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

// The exports map is the one list of entry points.
const entriesUnder = (condition) =>
  Object.values(manifest.exports)
    .filter((entry) => entry.import?.[condition])
    .map((entry) => entry.import[condition].replace('./dist/esm', 'src').replace(/\.js$/, '.ts'));

const entries = entriesUnder('default');

// These only add to the modules of the others, so that there is one engine under any conditions.
const variants = ['development', 'react-server'].flatMap(entriesUnder);

const GLOBALS = ['src/compat/anime3/global.ts', 'src/compat/velocity/global.ts', 'src/compat/velocity1/global.ts'];

// Rollup drops directives, and React's server components need this one.
const CLIENT_MODULES = ['react/index', 'react/animated-tag', 'development/react'];
const banner = ({ name }) => (CLIENT_MODULES.includes(name) ? "'use client';" : '');

const modules = { preserveModules: true, preserveModulesRoot: 'src', sourcemap: true, banner };

/** Gives the CommonJS build the same types, in a folder that says what it is. */
const commonJsTypes = {
  name: 'commonjs-types',
  closeBundle() {
    if (!existsSync('dist/esm')) return;
    cpSync('dist/esm', 'dist/cjs', {
      recursive: true,
      filter: (path) => path.endsWith('.d.ts') || statSync(path).isDirectory(),
    });
    writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  },
};

const callableEntries = { name: 'callable-entries', writeBundle: writeCallableEntries };

/** Carries the source maps of the built modules through to what is made from them. */
const builtModules = {
  name: 'built-modules',
  load: (id) => ({
    code: readFileSync(id, 'utf8'),
    map: existsSync(`${id}.map`) ? readFileSync(`${id}.map`, 'utf8') : null,
  }),
};

const external = Object.keys(manifest.peerDependencies ?? {});
const built = (entry) => entry.replace('src', 'dist/esm').replace(/\.ts$/, '.js');

const script = (entry, file, name) => ({
  input: built(entry),
  output: { file: `dist/${file}.iife.min.js`, format: 'iife', name, sourcemap: true, plugins: [terser()] },
  plugins: [builtModules],
});

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: [...entries, ...variants, ...GLOBALS],
    // Left to itself, rollup would reach past the module that has the directive.
    external: (id, importer) => external.includes(id) || (id === './index.js' && importer.endsWith('server.ts')),
    makeAbsoluteExternalsRelative: false,
    output: { ...modules, dir: 'dist/esm', format: 'es' },
    plugins: [
      typescript({
        noEmit: false,
        noEmitOnError: true,
        declaration: true,
        outDir: 'dist/esm',
        // Lets const enums be inlined across files.
        verbatimModuleSyntax: false,
        transformers: { afterDeclarations: [hidePrivateMembers] },
      }),
      shortenPrivateMembers(),
    ],
  },
  {
    input: entries.map(built),
    external,
    // The callable entries mark the only modules that have a default export.
    output: {
      ...modules,
      preserveModulesRoot: 'dist/esm',
      dir: 'dist/cjs',
      format: 'cjs',
      exports: 'named',
      esModule: false,
    },
    plugins: [builtModules, commonJsTypes, callableEntries],
  },
  {
    input: 'dist/esm/index.js',
    output: { file: 'dist/kit.js', format: 'es', sourcemap: true },
    plugins: [builtModules],
  },
  script('src/index.ts', 'kit', 'kit'),
  script(GLOBALS[0], 'anime3', 'anime'),
  script(GLOBALS[1], 'velocity'),
  script(GLOBALS[2], 'velocity1'),
];
