import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

const open = usePages();
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const schema = read('schema/scene.schema.json');
const fixture = read('tests/browser/fixtures/scene-v1.json');
const validate = new Ajv().compile(schema);

// prettier-ignore
const VALUES = [
  undefined, null, [null], [], {}, [[]], [{}], true, 'False', ['true'], 0, 1, -1, 1.5, [2], [[2]], [3, 2], [[3], ['2']],
  [3, 0], [1, null], '', ' ', ' 1 ', '1.0', '1e2', '-1', '1,5', 'NA', 'n/a', 'x', 'last', 'note', '<', '<< += 5', '<<<', '-=5',
  '800ms', '0.8 s', '8m', '+=1s', '0.0', '*=2', 'a=b', '10px', 'url(a)', 'calc((1px + 2%) * 2)', '"a"', 'OUTQUAD', 'out(3)', 'ease-in-out', 'steps(0)',
  'spring(.2, 300)', 'spring(1,2,3)', 'cubic-bezier(0,2,1,-1)', 'cubicBezier(2,0,1,1)', 'linear(0, .2 75%, 1)',
  { to: 1 }, { from: null }, { to: 1, odd: 1 }, { values: 1 }, { values: [1, 'a'] }, { values: [1], to: 1 },
  [0, { to: 1 }], { each: 5 }, { x: 1 }, { x: null }, { wait: 1 }, [{ wait: 1 }], { duration: 5 },
];

// prettier-ignore
const NAMES = [
  'odd', 'meta', 'at', 'label', 'set', 'call', 'wait', 'stagger', 'delay', 'round', 'ease', 'loop', 'reversed', 'onLoop',
  'from', 'values', 'textContent', 'innerHTML', 'stroke-width', 'borderTopLeftRadius', 'playbackRate', 'onRender',
  'text', 'stroke-miterlimit',
];

let added = 0;

/** Every copy of a value with one place in it changed, or one field added. */
function* mutations(value) {
  yield* VALUES;
  if (typeof value !== 'object') return;
  const isList = Array.isArray(value);
  const withItem = (key, item) => (isList ? value.with(key, item) : { ...value, [key]: item });
  for (const key of Object.keys(value)) for (const item of mutations(value[key])) yield withItem(key, item);
  if (isList) return;
  // Added fields are most of the work, so each object takes a different quarter of them.
  for (const name of NAMES) for (const item of VALUES) if (added++ % 4 === 0) yield withItem(name, item);
  added++;
}

test('the fixture is valid', () => expect(validate(fixture)).toBe(true));

test('the schema and createScene accept the same scenes', async () => {
  const { steps, ...head } = fixture;
  const scenes = [
    ...mutations({ ...head, steps: [{ wait: 1 }] }),
    ...steps.flatMap((step) => [...mutations({ ...step, at: 5 })].map((each) => ({ version: 1, steps: [each] }))),
  ].map((scene) => JSON.stringify(scene ?? null));
  const page = await open('', { modules: { kit: ['kit/scene'] } });
  const errors = await page.evaluate((texts) => {
    console.warn = () => {};
    // A page in which every selector, handler and label exists leaves only the faults that a schema can know of.
    const root = { querySelectorAll: () => [] };
    const handlers = new Proxy({}, { get: () => () => {}, getOwnPropertyDescriptor: () => ({ configurable: true }) });
    const errorOf = (text) => {
      try {
        window.kit.createScene(text, { root, handlers }).cancel();
        return '';
      } catch (error) {
        return /label of an earlier step/.test(error.message) ? '' : error.message;
      }
    };
    return JSON.stringify(texts.split('\n').map(errorOf));
  }, scenes.join('\n'));
  const verdicts = JSON.parse(errors).map((error, index) => ({ error, scene: scenes[index] }));
  expect(verdicts.filter(({ error, scene }) => validate(JSON.parse(scene)) === !!error).slice(0, 5)).toEqual([]);
  expect(verdicts.filter(({ error }) => error && !error.startsWith('kit: '))).toEqual([]);
  expect(verdicts.filter(({ error }) => error).length).toBeGreaterThan(2000);
  expect(verdicts.filter(({ error }) => !error).length).toBeGreaterThan(2000);
});
