import { readFileSync } from 'node:fs';
import { contents } from './contents.js';

const { name, description } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

const entry = ({ path, title, summary }) => `- [${title}](docs/${path}.md): ${summary}`;

/** An index of the manual for language models, in the llms.txt format. Its links hold in the package and on the site. */
export const llmsText = `${[
  `# ${name}`,
  `> ${description}`,
  ...contents.map(({ title, pages }) => `## ${title}\n\n${pages.map(entry).join('\n')}`),
].join('\n\n')}\n`;
