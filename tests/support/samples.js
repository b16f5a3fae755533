// Opens a sample of the docs as the site does, but from the source.
import { readFileSync } from 'node:fs';
import { compile, mounting, VUE_FLAGS } from '../../site/samples/compile.js';
import { extractSamples, isComponent } from '../../site/samples/extract.js';
import { bundle, kitFromSource, usePages } from './page.js';

const BASE_CSS = readFileSync('site/samples/base.css', 'utf8');

/** A prelude under which likely mistakes warn, as they do on the site. */
export const HINTS = `import './src/development/index.ts';`;

/** Every variant of every sample of a page, as `{ number, language, code, html, css }`. */
export const samplesOf = (file) =>
  extractSamples(readFileSync(file, 'utf8')).flatMap(({ html, css, variants }, index) =>
    variants.map((variant) => ({ ...variant, number: index + 1, html, css })),
  );

async function bundleSample(sample, prelude) {
  const sources = { prelude, sample: await compile(sample) };
  const inMemory = {
    name: 'in-memory',
    setup(bundler) {
      bundler.onResolve({ filter: /^(prelude|sample)$/ }, ({ path }) => ({ path, namespace: 'memory' }));
      bundler.onLoad({ filter: /./, namespace: 'memory' }, ({ path }) => ({
        contents: sources[path],
        resolveDir: '.',
      }));
    },
  };
  const entry = isComponent(sample) ? mounting(sample.language, 'sample') : `import 'sample';`;
  // With hints, so that a false one fails a test.
  return bundle(`import './src/development/index.ts'; import 'prelude'; ${entry}`, {
    plugins: [kitFromSource, inMemory],
    define: VUE_FLAGS,
  });
}

/**
 * Gives the tests of a file a function that runs a sample, and resolves with its page two frames later. A `prelude` is
 * a module that runs first.
 */
export function useSamples() {
  const open = usePages();
  return async (sample, { prelude = '', ...options } = {}) => {
    const markup = `<style>${BASE_CSS}${sample.css}</style>${isComponent(sample) ? '' : sample.html}`;
    const [page, script] = await Promise.all([
      open(markup, { modules: {}, ...options }),
      bundleSample(sample, prelude),
    ]);
    // As text, since the test runner would rewrite a dynamic import.
    const run = `async (script) => {
      await import(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    }`;
    await page.evaluate(`(${run})(${JSON.stringify(script)})`);
    return page;
  };
}
