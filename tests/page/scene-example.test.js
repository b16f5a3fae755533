import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, test } from 'vitest';

const html = readFileSync('examples/scene/index.html', 'utf8');

test("the example's scene follows the schema", () => {
  const validate = new Ajv().compile(JSON.parse(readFileSync('schema/scene.schema.json', 'utf8')));
  expect(validate(JSON.parse(/id="scene">([^]*?)<\/script>/.exec(html)[1]))).toBe(true);
});

test('the example needs no file but kit', () => {
  expect(html.match(/(?<=(src|href)=")[^"]*|\.\.\/[^"]+|url\(|https?:/g)).toEqual([
    'data:,',
    '../',
    '../../dist/esm/player/index.js',
    '../../dist/esm/scene/index.js',
  ]);
});
