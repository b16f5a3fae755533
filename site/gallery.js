// The examples, as `examples/index.html` lists them.
import { readdirSync, readFileSync } from 'node:fs';

const read = (path) => readFileSync(new URL(`../examples/${path}`, import.meta.url), 'utf8');

const CARD = /class="card" href="([^"]+)\/"[^]*?<h3>(.+?)<\/h3>\s*<p>([^]+?)<\/p/g;

export const gallery = [...read('index.html').matchAll(/<h2>(.+?)<\/h2>([^]+?)<\/nav>/g)].map(([, title, cards]) => ({
  title,
  examples: [...cards.matchAll(CARD)].map(([, name, title, text]) => ({
    name,
    title,
    description: text.replace(/\s+/g, ' ').trim(),
  })),
}));

/** An example's source files, with the script that it starts from first. */
export const sourcesOf = (name) =>
  readdirSync(new URL(`../examples/${name}`, import.meta.url))
    .filter((file) => /\.(jsx?|html|css)$/.test(file))
    .sort((a, b) => (b === 'demo.js') - (a === 'demo.js'))
    .map((file) => ({ file, code: read(`${name}/${file}`) }));
