// Runs every `js` and `jsx` sample of the docs, in a page made of the nearest `html` sample above it.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundle, usePages } from '../support/page.js';

const open = usePages();

const files = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

const samples = files.flatMap((file) => {
  let html = '';
  let count = 0;
  return [...readFileSync(file, 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm)].flatMap(([, language, code]) => {
    if (language === 'html' && !code.includes('<script')) html = code;
    return /^jsx?$/.test(language) ? [[file, ++count, html, code]] : [];
  });
});

test.each(samples)('%s, sample %d', async (_file, _count, html, code) => {
  const page = await open(html, { modules: {} });
  // As text, since the test runner would rewrite a dynamic import.
  const run = `async (script) => {
    await import(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  }`;
  await page.evaluate(`(${run})(${JSON.stringify(await bundle(code))})`);
  expect([...page.errors, ...page.warnings]).toEqual([]);
});
