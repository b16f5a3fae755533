// The manual's table of contents, for the sidebar and for llms.txt.
import { readFileSync } from 'node:fs';

const under = (folder, names) => names.map((name) => `${folder}/${name}`);

const SECTIONS = {
  Start: ['getting-started', 'values', 'from-gsap-or-motion', 'migrating'],
  Recipes: under('recipes', [
    'modal',
    'accordion',
    'tabs',
    'toasts',
    'sortable-list',
    'counter',
    'tooltip',
    'reveal-on-scroll',
    'pinned-section',
    'text-reveal',
    'page-entrance',
    'reduced-motion',
  ]),
  Guides: under('reference', ['react', 'vue', 'svelte', 'states', 'hints', 'testing', 'compositor']),
  Core: under('reference', ['animation', 'timeline', 'timer', 'eases', 'utils', 'scope', 'engine']),
  Drawing: under('reference', ['effects', 'layout', 'text', 'svg', 'waapi']),
  Interaction: under('reference', ['gestures', 'scroll', 'draggable', 'reactive', 'animatable', 'controls']),
  Tools: under('reference', ['inspector', 'player', 'scene']),
  'Other libraries': under('reference', ['three', 'adapters', 'anime3', 'velocity']),
  About: ['performance', 'architecture'],
};

/** A page's heading, and the first sentence under it as plain text. */
function describe(path) {
  const markdown = readFileSync(new URL(`../docs/${path}.md`, import.meta.url), 'utf8');
  const [, title, paragraph] = /^# (.+)\n\n(?:#.+\n\n)*([^]+?)\n\n/m.exec(markdown);
  const [summary] = paragraph
    .replace(/\[(.+?)\]\(.+?\)/g, '$1')
    .replace(/\s+/g, ' ')
    .split(/(?<=\.) /);
  return { path, title, summary };
}

export const contents = Object.entries(SECTIONS).map(([title, paths]) => ({
  title,
  pages: paths.map(describe),
}));
