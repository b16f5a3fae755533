// Whatever is exported is kept for good. The snapshot may grow; nothing may leave it.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const subpathsOf = (path) =>
  Object.keys(JSON.parse(readFileSync(path, 'utf8')).exports).filter((name) => !name.endsWith('.json'));

const OURS = subpathsOf('package.json');
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const load = (subpath) => import(new URL(`../../${manifest.exports[subpath].import.default}`, import.meta.url));

/** The public methods and accessors of a class, inherited ones too. */
function membersOf(value) {
  const names = new Set();
  for (let each = value?.prototype; each && each !== Object.prototype; each = Object.getPrototypeOf(each)) {
    for (const name of Object.getOwnPropertyNames(each)) names.add(name);
  }
  return [...names].filter((name) => name !== 'constructor' && !name.startsWith('_')).sort();
}

const NAMESPACES = ['easings', 'eases', 'svg', 'text', 'utils', 'waapi'];

const partsOf = (name, value) =>
  NAMESPACES.includes(name) ? Object.keys(value).sort() : membersOf(name === 'engine' ? value.constructor : value);

test('the exports are as released', async () => {
  const lines = [];
  for (const subpath of OURS) {
    for (const [name, value] of Object.entries(await load(subpath)).sort(([a], [b]) => (a < b ? -1 : 1))) {
      lines.push([`kit${subpath.slice(1)}`, name, ...(subpath === './anime3' ? [] : partsOf(name, value))].join(' '));
    }
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('fixtures/exports.txt');
});

describe('everything public in Anime.js 4.5.0 exists', () => {
  const LIST_HELPERS = ['addChild', 'removeChild', 'forEachChildren', 'scrollContainers'];

  // Steps of Anime.js's own machinery that its types happen to show.
  const INTERNAL = ['computeDeltaTime', 'requestTick', 'calculateBDFromSD', 'calculateSDFromBD', 'splitNode'];

  test.each(subpathsOf('node_modules/animejs/package.json'))('%s', async (subpath) => {
    const [theirs, ours] = await Promise.all([import(`animejs${subpath.slice(1)}`), load(subpath)]);
    const missing = Object.entries(theirs).flatMap(([name, value]) => {
      if (!(name in ours)) return [name];
      const present = partsOf(name, ours[name]);
      return partsOf(name, value)
        .filter((part) => !present.includes(part) && !INTERNAL.includes(part))
        .map((part) => `${name}.${part}`);
    });
    expect(missing.filter((name) => !LIST_HELPERS.includes(name.split('.').at(-1)))).toEqual([]);
  });
});
