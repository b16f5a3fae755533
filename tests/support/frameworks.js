// The stylesheets that CSS frameworks really produce. Runs in Node.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const read = (path) => readFileSync(require.resolve(path), 'utf8');

const BUILDERS = {
  bootstrap: () => read('bootstrap/dist/css/bootstrap.min.css'),
  async tailwind3(classes) {
    const tailwind = require('tailwindcss3')({ content: [{ raw: classes }] });
    const source = '@tailwind base; @tailwind components; @tailwind utilities;';
    return (await require('postcss')([tailwind]).process(source, { from: undefined })).css;
  },
  async tailwind4(classes) {
    const { compile } = await import('tailwindcss');
    return (await compile(read('tailwindcss/index.css'))).build(classes.split(' '));
  },
};

const built = new Map();

/** The CSS of `bootstrap`, `tailwind3` or `tailwind4` for a page that uses these classes. */
export function frameworkCss(framework, classes = '') {
  const key = `${framework} ${classes}`;
  if (!built.has(key)) built.set(key, BUILDERS[framework](classes));
  return built.get(key);
}
