// What each feature adds to a page, in kit and in its peers: an esbuild bundle, minified and gzipped.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { table } from './report.mjs';

const from = (path, names) => `export { ${names} } from '${path}';`;
const kit = (names, entry = '') => from(`../dist/esm/${entry}index.js`, names);
const gsap = (...plugins) => from('gsap', 'gsap') + plugins.map((name) => from(`gsap/${name}`, name)).join('');

/** The names to import from kit and Anime.js, and what does the same job in GSAP and in Motion. */
const FEATURES = [
  ['createTimer'],
  ['animate', gsap(), from('motion', 'animate')],
  ['animate, createTimeline, stagger', gsap(), from('motion', 'animate, stagger')],
  ['animate, onScroll', gsap('ScrollTrigger'), from('motion', 'animate, scroll')],
  ['createLayout', gsap('Flip')],
  ['createDraggable', gsap('Draggable')],
  ['splitText', from('gsap/SplitText', 'SplitText')],
  ['waapi', undefined, from('motion/mini', 'animate')],
];

async function sizeOf(contents) {
  if (!contents) return '';
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length.toLocaleString('en');
}

/** Measures them all, and gives the table. */
export async function compareSizes() {
  const rows = [
    ...FEATURES.map(([names, ...peers]) => [names, kit(names), from('anime5', names), ...peers]),
    ['createTimeline, accelerate', kit('createTimeline') + kit('accelerate', 'compositor/')],
    ['press', kit('press', 'gestures/'), undefined, undefined, from('motion', 'press')],
  ];
  const cellsOf = async ([names, ...sources]) => [
    `\`${names}\``,
    ...(await Promise.all([0, 1, 2, 3].map((column) => sizeOf(sources[column])))),
  ];
  return table(['Import', 'kit', 'Anime.js', 'GSAP', 'Motion'], await Promise.all(rows.map(cellsOf)));
}
