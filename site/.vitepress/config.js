import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitepress';
import { contents } from '../contents.js';
import { gallery } from '../gallery.js';
import { highlight } from '../highlight.js';
import { extendMarkdown } from '../markdown.js';
import { writePublic } from '../public.js';

const base = process.env.SITE_BASE ?? '/';

const publicDir = fileURLToPath(new URL('cache/public', import.meta.url));
await writePublic(publicDir);

const manual = contents.map(({ title, pages }, index) => ({
  text: title,
  // The section of the page that is open unfolds by itself.
  collapsed: index > 0,
  items: pages.map((page) => ({ text: page.title, link: `/${page.path}` })),
}));

const examples = gallery.map(({ title, examples }) => ({
  text: title,
  items: examples.map((example) => ({ text: example.title, link: `/examples/${example.name}/` })),
}));

/** Ranks first the page that a word is named after, as `draggable` for `createDraggable`, and the top of any page. */
function boostDocument(id, term, { titles }) {
  const page = id.split('.html')[0].split('/').pop();
  return (page && term.includes(page) ? 4 : 1) * (titles.length ? 1 : 2);
}

export default defineConfig({
  title: 'kit',
  description: 'A fast animation toolkit for the web.',
  base,
  srcDir: '../docs',
  outDir: 'dist',
  metaChunk: true,
  head: [['link', { rel: 'icon', href: `${base}icon.svg` }]],
  transformPageData: ({ params }) => params && { title: params.title, description: params.description },
  markdown: {
    attrs: { disable: true },
    config: extendMarkdown,
    highlight: (code, language) => `<pre v-pre><code>${highlight(code.trimEnd(), language)}</code></pre>`,
  },
  vite: {
    publicDir,
    resolve: { alias: [{ find: /^kit$/, replacement: fileURLToPath(new URL('../../src/index.ts', import.meta.url)) }] },
  },
  themeConfig: {
    logo: '/icon.svg',
    nav: [
      { text: 'Get started', link: '/getting-started' },
      { text: 'Recipes', link: '/recipes/modal', activeMatch: '^/recipes/' },
      { text: 'Reference', link: '/reference/animation', activeMatch: '^/reference/' },
      { text: 'Examples', link: '/examples/', activeMatch: '^/examples/' },
    ],
    sidebar: { '/examples/': [{ text: 'All examples', link: '/examples/' }, ...examples], '/': manual },
    aside: false,
    outline: [2, 3],
    search: { provider: 'local', options: { miniSearch: { searchOptions: { boostDocument } } } },
    footer: { message: 'MIT licensed.' },
    gallery,
  },
});
