// Runs every sample of the docs but the recipes, which have tests of their own.
// `site/samples/extract.js` says what a sample is.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isComponent } from '../../site/samples/extract.js';
import { HINTS, samplesOf, useSamples } from '../support/samples.js';

const run = useSamples();

const files = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md') && !file.startsWith('recipes'))
    .map((file) => `docs/${file}`),
];

const samples = files.flatMap((file) => samplesOf(file).map((each) => [file, each.number, each.language, each]));

test.each(samples)('%s, sample %d, %s', async (_file, _number, _language, sample) => {
  const page = await run(sample, { prelude: HINTS });
  if (isComponent(sample)) await page.waitForSelector('body > div > *', { state: 'attached', timeout: 10000 });
  // Software WebGL has remarks of its own.
  expect([...page.errors, ...page.warnings.filter((text) => !/GL Driver|software WebGL/.test(text))]).toEqual([]);
});
