// One highlighter for the pages at build time and for samples as they are edited.
import highlighter from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import css from 'highlight.js/lib/languages/css';
import diff from 'highlight.js/lib/languages/diff';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import plaintext from 'highlight.js/lib/languages/plaintext';
import xml from 'highlight.js/lib/languages/xml';

for (const [name, grammar] of Object.entries({ bash, css, diff, javascript, json, plaintext, xml })) {
  highlighter.registerLanguage(name, grammar);
}
highlighter.registerAliases(['vue', 'svelte'], { languageName: 'xml' });
highlighter.registerAliases(['ts', 'tsx'], { languageName: 'javascript' });

export const highlight = (code, language) =>
  highlighter.highlight(code, { language: highlighter.getLanguage(language) ? language : 'plaintext' }).value;
