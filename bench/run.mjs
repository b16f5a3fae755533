// npm run bench -- [workload names, everyday, compositor or sizes] [--rounds=5] [--libraries=kit,gsap] [--growth] [--write]
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { openBrowser, styleOf } from './browser.mjs';
import { compareCompositor } from './compositor.mjs';
import { mediansOf } from './measure.js';
import { chart, comparisonTable, growthTable, rowsOf } from './report.mjs';
import { compareSizes } from './sizes.mjs';
import { workloads } from './workloads/index.js';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    libraries: { type: 'string', default: 'kit,anime,gsap,motion,floor' },
    growth: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});

const chosen = workloads.filter(
  ({ name, everyday }) => !filters.length || filters.includes(name) || (everyday && filters.includes('everyday')),
);
const hasCompositor = !filters.length || filters.includes('compositor');
const hasSizes = !filters.length || filters.includes('sizes');
if (!chosen.length && !hasCompositor && !hasSizes)
  throw new Error(`No such workload. There are: ${workloads.map(({ name }) => name).join(', ')}`);

const browser = await openBrowser();
const results = [];
for (const workload of chosen) {
  const libraries = options.libraries.split(',').filter((library) => styleOf(workload, library));
  const runs = {};
  const grown = [];
  for (let round = 1; round <= +options.rounds; round++) {
    console.error(`${workload.name}: round ${round} of ${options.rounds}`);
    for (const library of libraries) {
      try {
        const figures = await browser.measure(workload, library, workload.size);
        (runs[library] ??= []).push(figures);
      } catch (error) {
        console.error(`  ${library} failed: ${error.message.split('\n')[0]}`);
        if (library === 'kit') process.exitCode = 1;
      }
    }
    if (options.growth && !workload.realClock && !workload.everyday)
      grown.push(await browser.measure(workload, 'kit', workload.size * 10));
  }
  const medians = Object.fromEntries(Object.entries(runs).map(([library, figures]) => [library, mediansOf(figures)]));
  results.push({ workload, medians, grown: grown[0] && mediansOf(grown) });
}
const compositor = hasCompositor && (await compareCompositor(browser, +options.rounds));
await browser.close();

const rows = rowsOf(results);
const tableOf = (name, some) => some.length && { [name]: comparisonTable(some) };
const sections = {
  ...(rows.length && {
    machine: `Chromium ${browser.version}, ${cpus().length} cores of ${cpus()[0].model.trim()}, medians of ${options.rounds} rounds.`,
  }),
  ...tableOf(
    'everyday',
    rows.filter(({ workload }) => workload.everyday),
  ),
  ...tableOf(
    'speed',
    rows.filter(({ workload }) => !workload.everyday),
  ),
  ...(compositor && { compositor }),
  ...(hasSizes && { sizes: await compareSizes() }),
  ...(options.growth && { growth: growthTable(results) }),
};
console.log(Object.values(sections).join('\n\n'));

if (options.write) {
  const page = readFileSync('docs/performance.md', 'utf8');
  const fill = (whole, name) => (sections[name] ? `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->` : whole);
  writeFileSync('docs/performance.md', page.replace(/<!-- (\w+) -->[^]*?<!-- end -->/g, fill));
  if (rows.length) writeFileSync('docs/performance.svg', chart(rows));
}
