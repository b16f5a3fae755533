import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spreadStops } from '../../src/math/spread.ts';
import { parseColor } from '../../src/values/color.ts';
import { formatNumber, parseQuantity } from '../../src/values/quantity.ts';

test('formatNumber writes what rounding to four places does', () => {
  const number = fc.oneof(
    fc.double({ min: -2, max: 2, noNaN: true }),
    fc.integer().map((whole) => whole / 777),
  );
  fc.assert(
    fc.property(number, (value) => formatNumber(value) === `${Math.round(value * 1e4) / 1e4}`),
    { seed: 1, numRuns: 5000 },
  );
});

test.each([
  [' -.5E1Em ', -5, 'em'],
  ['1e3', 1000, ''],
  ['+2.%', 2, '%'],
  ['1em', 1, 'em'],
])('parseQuantity(%j)', (text, number, unit) => {
  expect(parseQuantity(text)).toEqual({ _number: number, _unit: unit });
});

test.each([
  ['#f443', [255, 68, 68, 0.2]],
  ['rgba(300, -1, 50%, 50%)', [255, 0, 127.5, 0.5]],
  ['hsl(-120deg 100% 50%)', [0, 0, 255, 1]],
  ['#12345', undefined],
  ['rgb(1, 2)', undefined],
])('parseColor(%j)', (text, channels) => expect(parseColor(text)).toEqual(channels));

test('spreadStops shares out gaps and never goes back', () => {
  expect(spreadStops([NaN, NaN, 60, 20, NaN, NaN])).toEqual([0, 30, 60, 60, 80, 100]);
});
