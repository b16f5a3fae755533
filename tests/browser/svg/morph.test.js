import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { animate, createTimeline, utils } from '../../../src/index.ts';
import { morphTo } from '../../../src/svg/index.ts';
import { catchWarnings, mount } from '../../support/dom.js';
import { areaOf, fillOf, ring, SHAPES, star, wrongPixels } from '../../support/shapes.js';

const PAUSED = { duration: 1000, ease: 'linear', autoplay: false };
const STROKED = 'fill="none" stroke="red"';

const shapesOf = (markup) => [...mount(`<svg width="100" height="100">${markup}</svg>`).firstChild.children];
const path = (data, attributes = '') => `<path d="${data}" ${attributes} />`;

/** Morphs the first element into the second. Gives a function from a time to the value written. */
function morph(markup, precision) {
  const [shape, goal] = shapesOf(markup);
  const name = shape.localName === 'path' ? 'd' : 'points';
  const animation = animate(shape, { [name]: morphTo(goal, precision), ...PAUSED });
  return (time) => animation.seek(time) && shape.getAttribute(name);
}

const between = (from, to, attributes) => morph(path(from, attributes) + path(to));
const pointsIn = (data) => data.match(/[MLC][^MLCZ]+/g).map((step) => step.slice(1).split(' ').slice(-2).join());
const JUST = 1e-4;

describe('ends', () => {
  const names = Object.keys(SHAPES);

  test.each(names)('%s keeps its look at one end and has the goal’s at the other', (from) => {
    for (const to of names) {
      const at = between(SHAPES[from], SHAPES[to]);
      expect(wrongPixels(at(JUST), SHAPES[from]), to).toBe(0);
      expect(wrongPixels(at(1000 - JUST), SHAPES[to]), to).toBe(0);
      expect([at(1000), at(0)]).toEqual([SHAPES[to], SHAPES[from]]);
    }
  });

  test('any path data is read as the browser reads it', () => {
    const arity = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0 };
    const numbers = fc.array(fc.integer({ min: -40, max: 60 }), { minLength: 7, maxLength: 7 });
    const command = fc.tuple(fc.constantFrom(...'mlhvcsqtazMLHVCSQTAZ'), numbers).map(([letter, values]) => {
      const own = values.slice(0, arity[letter.toLowerCase()]);
      if (/a/i.test(letter)) own.splice(3, 2, own[3] & 1, own[4] & 1);
      return letter + own.join(' ').replaceAll(' -', '-');
    });
    const measure = (data) => {
      const [shape] = shapesOf(path(data));
      const { x, y, width, height } = shape.getBBox();
      return [shape.getTotalLength(), x, y, width, height];
    };
    const holds = (commands) => {
      const data = `M50 50l3 4${commands.join('l1 2')}l2 1`;
      const expected = measure(data);
      measure(between('M0 0L9 9', data, STROKED)(1000 - JUST)).forEach((value, index) =>
        expect(Math.abs(value - expected[index])).toBeLessThan(0.3 + expected[0] / 500),
      );
    };
    fc.assert(fc.property(fc.array(command, { maxLength: 6 }), holds), { seed: 5, numRuns: 200 });
  });

  test.each([
    ['packed numbers and flags', 'M1e1,1e1l.5.5 60-.5a20 20 0 0110 40z'],
    ['implied lines', 'm10 10 70 0 0 70-30-5'],
    ['mirrored handles', 'M10 50C10 10 40 10 40 50S90 90 90 50Q80 10 60 20T10 20'],
    ['a line after a close', 'M50 50H90V90ZL10 10H50Z'],
    ['an error halfway', 'M10 10H90V90L10 oops 50 50'],
  ])('%s', (_name, data) => {
    const at = morph(`${path(SHAPES.circle, 'fill-rule="evenodd"')}${path(data)}`);
    expect(wrongPixels(at(1000 - JUST), data, 'evenodd')).toBe(0);
  });

  test.each([
    ['<rect x="10" y="20" width="60" height="40" />', 'M10 20h60v40h-60z'],
    ['<rect x="10" y="30" width="80" height="40" ry="99" />', 'M10 50a40 20 0 0 1 80 0a40 20 0 0 1-80 0'],
    ['<circle cx="50%" cy="50%" r="2em" font-size="15" />', ring(50, 50, 30)],
    ['<circle cx="50" cy="50" r="5" style="r: 30px" display="none" />', ring(50, 50, 30)],
    ['<ellipse cx="50" cy="50" rx="40" ry="20" />', 'M10 50a40 20 0 0 1 80 0a40 20 0 0 1-80 0'],
    ['<polygon points="10,10 90,10 50,90" />', 'M10 10H90L50 90Z'],
    ['<polyline points="10 10 90 10 50 90" />', 'M10 10H90L50 90'],
    // WebKit has no `d` property.
    ...(CSS.supports('d', 'none') ? [[`<path style="d: path('M10 10H90L50 90Z')" />`, 'M10 10H90L50 90Z']] : []),
  ])('the goal may be %s', (goal, look) => {
    const at = morph(path(SHAPES.star) + goal);
    expect(wrongPixels(at(1000 - JUST), look)).toBe(0);
    expect(wrongPixels(at(1000), look)).toBe(0);
    const polygon = morph(`<polygon points="0,0 50,0 0,50" />${goal}`);
    expect(wrongPixels(`M${polygon(1000 - JUST)}`, look)).toBe(0);
    expect(wrongPixels(`M${polygon(1000)}`, look)).toBe(0);
  });

  test('the goal may be a line', () => {
    const at = morph(`${path('M0 0H100', STROKED)}<line y1="40" x2="100" y2="80" />`);
    expect([at(500), at(1000)]).toEqual(['M0 20L100 40', 'M0 40L100 80']);
  });

  test('a list of points ends as the goal’s own, and a polyline closes for a polygon', () => {
    const goal = '<polygon points="10 10, 90 10, 50 90" />';
    expect(morph(`<polygon points="0,0 9,0 9,9 0,9" />${goal}`)(1000)).toBe('10 10, 90 10, 50 90');
    expect(morph(`<polyline points="0,0 9,0" />${goal}`)(1000)).toBe('10,10 90,10 50,90 10,10');
  });

  test('precision sets how many points stand in for curves', () => {
    const count = (precision) =>
      morph('<polygon points="0,0 9,0 9,9" /><circle r="100" />', precision)(1000).split(' ').length;
    expect([count(), count(1), count(0.001)]).toEqual([208, 632, 32]);
  });

  test('an empty path grows from the goal’s middle, and a shape shrinks into an empty one', () => {
    expect(morph(`<path />${path(SHAPES.square)}`)(500)).toBe('M32.5 32.5L67.5 32.5L67.5 67.5L32.5 67.5Z');
    const at = between(SHAPES.square, '');
    expect([areaOf(at(500)) > 1200, at(1000)]).toEqual([true, '']);
  });
});

describe('in between', () => {
  test.each(['M100 100V0H0V100Z', 'M100 0V100H0V0Z', 'M0 0V100H100V0', 'M50 0H0V100H100V0Z'])(
    'a square stays filled on the way to %s',
    (goal) => {
      const at = between('M0 0H100V100H0Z', goal);
      for (const time of [250, 500, 750]) expect(areaOf(at(time))).toBeGreaterThan(9990);
    },
  );

  test('a polygon matches winding and start too', () => {
    const at = morph('<polygon points="0,0 100,0 100,100 0,100" /><polygon points="100,100 100,0 0,0 0,100" />');
    expect(at(500).split(' ').sort()).toEqual(['0,0', '0,100', '100,0', '100,100']);
  });

  test('a circle drawn from elsewhere, the other way round, does not move', () => {
    const at = between(ring(50, 50, 40), 'M74 18A40 40 0 0 0 26 82A40 40 0 0 0 74 18Z');
    expect(wrongPixels(at(500), ring(50, 50, 40))).toBe(0);
  });

  test('corners go to corners', () => {
    expect(pointsIn(between(SHAPES.square, SHAPES.bar)(500)).sort()).toEqual([
      '10,27.5',
      '10,72.5',
      '90,27.5',
      '90,72.5',
    ]);
    const notched = pointsIn(between(SHAPES.square, 'M5 40H45L50 44L55 40H95V60H5Z')(500));
    expect(notched).toEqual(expect.arrayContaining(['10,27.5', '10,72.5', '90,27.5', '90,72.5']));
  });

  test('every corner of both shapes is a point of the morph', () => {
    const at = between(SHAPES.arrow, SHAPES.bolt);
    expect(pointsIn(at(1e-7))).toEqual(expect.arrayContaining('8,38 54,38 54,16 94,50 54,84 54,62 8,62'.split(' ')));
    expect(pointsIn(at(1000 - 1e-7))).toEqual(expect.arrayContaining('58,4 20,56 45,56 38,96 80,40 54,40'.split(' ')));
  });

  test('shapes that are both symmetric stay so', () => {
    const fill = fillOf(between(SHAPES.star, SHAPES.heart)(500));
    const mirrored = (index) => fill[index + 99 - 2 * (index % 100)];
    expect(fill.reduce((sum, pixel, index) => sum + Math.abs(pixel - mirrored(index)), 0)).toBeLessThan(30);
  });

  test.each([
    ['opposite winding', ring(50, 50, 42, 0) + ring(50, 50, 20), ''],
    ['the hole first', ring(50, 50, 20, 0) + ring(50, 50, 42), ''],
    ['the even-odd rule', ring(50, 50, 42) + ring(50, 50, 20), 'evenodd'],
  ])('a hole stays a hole: %s', (_name, goal, rule) => {
    const at = between('M5 5H95V95H5ZM35 35V65H65V35Z', goal, rule && `fill-rule="${rule}"`);
    const fill = fillOf(at(500), rule || undefined);
    expect([fill[5050], fill[5020], fill[2050]]).toEqual([0, 1, 1]);
  });

  test('a nested subpath that is filled stays filled', () => {
    expect(fillOf(between(SHAPES.square, ring(50, 50, 42, 0) + ring(50, 50, 20, 0))(900))[5050]).toBe(1);
  });

  test('subpaths go to their nearest, in whatever order they are written', () => {
    const at = between(SHAPES.dots, ring(82, 50, 12, 0) + ring(18, 50, 12) + ring(50, 50, 12));
    expect(wrongPixels(at(500), SHAPES.dots)).toBe(0);
  });

  test('a hole without a partner closes inside the shape', () => {
    const at = between(SHAPES.donut, ring(50, 50, 42));
    expect(wrongPixels(at(500), ring(50, 50, 42) + ring(50, 50, 10, 0))).toBe(0);
  });

  test('a new hole opens on the fill, and leaves no speck in another hole', () => {
    const at = between(SHAPES.donut, SHAPES.letterB);
    // Holes that overlap, or leave the shape, take away less than their own area.
    for (const time of [100, 300, 500, 800]) {
      const [outer, ...holes] = at(time).split(/(?=M)/);
      expect(holes).toHaveLength(2);
      expect(Math.abs(areaOf(outer) - areaOf(holes[0]) - areaOf(holes[1]) - areaOf(at(time)))).toBeLessThan(10);
    }
  });

  test('an open line stays open, and is turned round if that is the shorter way', () => {
    expect(between('M0 0H100', 'M100 50H0', STROKED)(500)).toBe('M0 25L100 25');
    expect(between('M5 50H95', SHAPES.circle, STROKED)(500)).not.toContain('Z');
    expect(between(SHAPES.star, SHAPES.circle, STROKED)(500)).toMatch(/Z$/);
  });

  test('the points of a chart move only up and down', () => {
    const at = morph('<polyline points="0,9 10,90 20,9 30,9 40,9" /><polyline points="0,9 10,9 20,9 30,90 40,9" />');
    expect(at(500)).toBe('0,9 10,49.5 20,9 30,49.5 40,9');
  });

  test('a precision of 0 keeps packed numbers apart, and matches shapes that differ', () => {
    expect(morph(path('M0 0l10-10.5.5 4') + path('M0 0l10 30.5 2.5 4'), 0)(500)).toBe('M0 0l10 10l1.5 4');
    expect(areaOf(morph(path('M0 0H100V100H0Z') + path('M100 100V0H0V100Z'), 0)(500))).toBe(10000);
  });

  test.each(['M5 5', 'M5 5Z', 'M5 5L5 5', 'M0 0H9Z', 'M0 0C0 0 0 0 9 9', 'M1 1A0 0 0 0 0 9 9', 'M0 0L1e-9 0L0 1e-9Z'])(
    'the degenerate %s gives only numbers',
    (data) => {
      for (const other of [SHAPES.donut, 'M0 0H9', data]) {
        for (const attributes of ['', STROKED]) {
          expect(between(data, other, attributes)(500) + between(other, data, attributes)(500)).toMatch(
            /^[-\d. MLCZ]*$/,
          );
        }
      }
    },
  );
});

describe('with the rest of kit', () => {
  const three = () => shapesOf(path(SHAPES.square) + path(SHAPES.star) + path(SHAPES.heart));

  test.each([
    ['keyframes', (shape, goals) => animate(shape, { d: goals.map((to) => ({ to })), ...PAUSED, duration: 2000 })],
    [
      'a timeline',
      (shape, goals) => goals.reduce((line, d) => line.add(shape, { d }), createTimeline({ autoplay: false })),
    ],
  ])('in %s each morph starts from the one before, and revert undoes all', (_name, chain) => {
    const [shape, ...goals] = three();
    const timer = chain(
      shape,
      goals.map((goal) => morphTo(goal)),
    );
    const at = (time) => timer.seek(time) && shape.getAttribute('d');
    expect(at(2000)).toBe(SHAPES.heart);
    expect(wrongPixels(at(1000 + JUST), SHAPES.star)).toBe(0);
    expect(wrongPixels(at(JUST), SHAPES.square)).toBe(0);
    timer.revert();
    expect(shape.outerHTML).toBe(`<path d="${SHAPES.square}"></path>`);
  });

  test('a start may be given, the target may be an object, and set works', () => {
    const [shape, goal] = three();
    const holder = { outline: '' };
    animate(holder, { outline: [SHAPES.circle, morphTo(goal)], ...PAUSED }).seek(500);
    expect(holder.outline).toBe(between(SHAPES.circle, SHAPES.star)(500));
    utils.set(shape, { d: morphTo(goal) });
    expect(shape.getAttribute('d')).toBe(SHAPES.star);
  });

  test('refresh reads the goal again', () => {
    const [shape, goal] = three();
    const animation = animate(shape, { d: morphTo(goal), ...PAUSED });
    goal.setAttribute('d', SHAPES.moon);
    animation.refresh().seek(1000);
    expect(shape.getAttribute('d')).toBe(SHAPES.moon);
  });

  test('morphs that keep interrupting each other do not pile up points', () => {
    const [shape, ...goals] = three();
    const counts = Array.from({ length: 200 }, (_, index) => {
      animate(shape, { d: morphTo(goals[index % 2]), ...PAUSED }).seek(300 + (index % 7) * 50);
      return pointsIn(shape.getAttribute('d')).length;
    });
    expect(Math.max(...counts)).toBeLessThan(200);
  });

  test('a frame reads nothing from the page', () => {
    const [shape, goal] = three();
    const animation = animate(shape, { d: morphTo(goal), ...PAUSED });
    const spies = [vi.spyOn(Element.prototype, 'getAttribute'), vi.spyOn(window, 'getComputedStyle')];
    animation.seek(400);
    const calls = spies.flatMap((spy) => spy.mock.calls);
    vi.restoreAllMocks();
    expect(calls).toEqual([]);
    expect(shape.getAttribute('d')).not.toBe(SHAPES.square);
  });
});

describe('bad input', () => {
  test.each([
    ['a missing goal', () => '#missing', 'morphTo shape: #missing'],
    ['a goal that is no shape', (goal) => goal.parentNode, 'morphTo shape'],
    ['a goal without usable data', (goal) => (goal.setAttribute('d', 'oops'), goal), 'morphTo shape: oops'],
  ])('%s warns once, and other properties still animate', (_name, pick, warning) => {
    const warnings = catchWarnings();
    const [first, second, goal] = shapesOf(path(SHAPES.star).repeat(3));
    animate([first, second], { d: morphTo(pick(goal)), opacity: 0, ...PAUSED }).seek(500);
    expect(warnings).toEqual([expect.stringContaining(warning)]);
    expect(wrongPixels(first.getAttribute('d'), SHAPES.star)).toBe(0);
    expect(first.style.opacity).toBe('0.5');
  });

  test('a target that cannot change its outline warns, and is left alone', () => {
    const warnings = catchWarnings();
    const [circle, goal] = shapesOf(`<circle r="5" />${path(SHAPES.star)}`);
    animate(circle, { d: morphTo(goal), ...PAUSED }).seek(500);
    expect(warnings).toEqual(['kit: unusable d: morphTo() on a <circle>']);
    expect(circle.outerHTML).toBe('<circle r="5"></circle>');
  });

  test('an unusable precision warns', () => {
    const warnings = catchWarnings();
    expect(morph(path(SHAPES.square) + path(SHAPES.star), NaN)(1000)).toBe(SHAPES.star);
    expect(warnings).toEqual(['kit: unusable precision: NaN']);
  });

  test('too many points or subpaths are a RangeError', () => {
    const huge = `M0 0${'l1 1'.repeat(100_000)}`;
    expect(() => between(SHAPES.square, huge)).toThrow(new RangeError('kit: a morph takes at most 100000 points'));
    expect(() => between(huge, SHAPES.square)).toThrow(RangeError);
    expect(() => between(SHAPES.square, 'm1 1h1v1z'.repeat(2001))).toThrow(/2000 subpaths/);
    for (const precision of [1e9, Infinity]) {
      expect(() => morph('<polygon points="0,0 9,0 9,9" /><circle r="9" />', precision)).toThrow(RangeError);
    }
  });

  test('a detailed shape is well within the limit', () => {
    const detailed = star(2500, 46, 45);
    expect(wrongPixels(between(detailed, SHAPES.square)(JUST), detailed)).toBe(0);
  });
});
