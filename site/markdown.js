// What the site adds to Markdown, which stays plain enough to read on a code host or in the package.
import { extractSamples } from './samples/extract.js';

/** Puts a `<Sample>` in the place of each sample's blocks. */
function liveSamples(state) {
  if (state.inlineMode) return;
  for (const { start, end, ...sample } of extractSamples(state.src).reverse()) {
    const tag = `<Sample source="${encodeURIComponent(JSON.stringify(sample))}" />`;
    state.src = state.src.slice(0, start) + tag + state.src.slice(end);
  }
}

/** In the repository, `examples/` is beside `docs/`. On the site it is inside. */
function exampleLinks(state) {
  for (const token of state.tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type !== 'link_open') continue;
    token.attrSet('href', token.attrGet('href').replace(/^(\.\.\/)+examples\//, '/examples/'));
  }
}

/** Names each cell's column, for a phone, where a table's rows are stacked. */
function cellLabels({ tokens }) {
  let labels = [];
  let column = 0;
  tokens.forEach((token, index) => {
    if (token.type === 'table_open') labels = [];
    if (token.type === 'tr_open') column = 0;
    if (token.type === 'th_open') labels.push(tokens[index + 1].content.replace(/[`[\]]|\(.*\)/g, ''));
    if (token.type === 'td_open') token.attrSet('data-label', labels[column++]);
  });
}

export function extendMarkdown(markdown) {
  markdown.core.ruler.after('normalize', 'live-samples', liveSamples);
  markdown.core.ruler.push('example-links', exampleLinks);
  markdown.core.ruler.push('cell-labels', cellLabels);
  // Double braces in code are code, not a Vue expression.
  markdown.renderer.rules.code_inline = (tokens, index) =>
    `<code v-pre>${markdown.utils.escapeHtml(tokens[index].content)}</code>`;
}
