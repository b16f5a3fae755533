// Bundles the three apps into dist/. With --serve, serves them in development mode, with kit's hints.
import { readFileSync } from 'node:fs';
import { build, context } from 'esbuild';
import svelte from 'esbuild-svelte';
import { compileScript, parse } from 'vue/compiler-sfc';

const serves = process.argv.includes('--serve');
const isDevelopment = serves || process.argv.includes('--development');

const vue = {
  name: 'vue',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.vue$/ }, ({ path }) => ({
      contents: compileScript(parse(readFileSync(path, 'utf8')).descriptor, { id: path, inlineTemplate: true }).content,
    })),
};

const options = {
  entryPoints: ['style.css', ...['react', 'vue', 'svelte'].flatMap((app) => [`${app}/main.js`, `${app}/index.html`])],
  outdir: 'dist',
  bundle: true,
  minify: !isDevelopment,
  format: 'esm',
  jsx: 'automatic',
  loader: { '.html': 'copy' },
  conditions: [isDevelopment ? 'development' : 'production', 'module'],
  define: {
    __VUE_OPTIONS_API__: 'false',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
  plugins: [vue, svelte()],
  logLevel: serves ? 'info' : 'warning',
};

if (serves) await (await context(options)).serve({ host: 'localhost' });
else await build(options);
