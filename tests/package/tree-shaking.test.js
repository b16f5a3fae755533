import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const external = Object.keys(manifest.peerDependencies);
const fileOf = (subpath) => resolve(manifest.exports[subpath].import.default);

/** Each gives a bundle's code and the files that put something in it. */
const BUNDLERS = {
  async esbuild(contents) {
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      metafile: true,
      external,
      logLevel: 'error',
    });
    const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
    return {
      code: outputFiles[0].text,
      files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([file]) => file),
    };
  },
  // Plain rollup does not read `sideEffects`, so this also shows that no module acts on import.
  async rollup(contents) {
    const entry = { resolveId: (id) => (id === 'entry' ? id : null), load: (id) => (id === 'entry' ? contents : null) };
    const bundle = await rollup({
      input: 'entry',
      plugins: [entry],
      external,
      treeshake: { moduleSideEffects: 'no-external' },
      onwarn() {},
    });
    const [{ code, modules }] = (await bundle.generate({ format: 'es' })).output;
    return { code, files: Object.keys(modules).filter((file) => modules[file].renderedLength) };
  },
};

// These two register themselves, as the libraries they stand in for do.
const ACT_ON_IMPORT = ['./adapters/three', './velocity', './velocity1'];

describe.each(Object.entries(BUNDLERS))('%s', (_, bundle) => {
  test('unused imports cost 0 bytes', async () => {
    const subpaths = Object.keys(manifest.exports).filter(
      (name) => !name.endsWith('.json') && !ACT_ON_IMPORT.includes(name),
    );
    const { code, files } = await bundle(
      subpaths.map((subpath, index) => `import * as unused${index} from '${fileOf(subpath)}';`).join('\n'),
    );
    expect([files, code.trim()]).toEqual([[], '']);
  });

  test.each([
    [
      'animate',
      /animation\/animation/,
      /timeline\/|spring|oscillator|svg\/|text\/|scroll\/|waapi\/|stagger\/|utils\/|scope\/|compat\//,
    ],
    ['createTimer', /timer\/timer/, /animation\/|values\/|eases\//],
    ['waapi', /waapi\//, /engine\/|timer\//],
    ['splitText', /text\/splitter/, /engine\/|timer\/|scramble/],
  ])('%s brings only what it needs', async (name, needed, unneeded) => {
    const { files } = await bundle(`export { ${name} } from '${fileOf('.')}';`);
    expect(files.some((file) => needed.test(file))).toBe(true);
    expect(files.filter((file) => unneeded.test(file.split('dist/')[1] ?? ''))).toEqual([]);
  });
});
