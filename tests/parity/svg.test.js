import { describe, expect, test } from 'vitest';
import * as core from '../../src/index.ts';
import * as svg from '../../src/svg/index.ts';
import { useSteppedClock } from '../support/clock.js';
import { mount } from '../support/dom.js';
import { anime } from '../support/oracle.js';
import { expectParityOf, record } from '../support/parity.js';

useSteppedClock();

const kit = { ...core, svg };
const PAUSED = { duration: 1000, ease: 'linear', autoplay: false };
const TIMES = [0, 1, 333, 500, 666, 900, 1000, 250];

const scene = (shapes) =>
  mount(`<svg width="400" height="400" viewBox="-10 0 200 200">${shapes}<circle r="3" /></svg><p></p>`);

const attributesOf = (element) => [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort();

test('exports all that Anime.js does, and drawLine', () => {
  expect(Object.keys(svg).sort()).toEqual([...Object.keys(anime.svg), 'drawLine'].sort());
});

describe('createDrawable', () => {
  const SHAPES = {
    path: '<path d="M10 10H110V60" />',
    rect: '<rect width="40" height="20" pathLength="5" />',
    line: '<line x2="40" />',
    'round caps': '<path d="M10 10H110V60" style="stroke-linecap: round;" />',
    'a non-scaling stroke': '<path d="M10 10H110V60" vector-effect="non-scaling-stroke" />',
  };

  test.each(Object.keys(SHAPES))('set by hand: %s', (name) =>
    expectParityOf(kit, ({ svg, utils }, log) => {
      const shape = scene(SHAPES[name]).querySelector('svg > *');
      const drawables = svg.createDrawable(shape, 0.2, 0.4);
      log(drawables.length, drawables[0] instanceof SVGGeometryElement, attributesOf(shape));
      for (const value of ['0 1', '0 .5', '.25 .75', '.5 .5', '1 1', '0 0', '.5 1']) {
        drawables[0].setAttribute('draw', value);
        log(attributesOf(shape), utils.get(drawables, 'draw'));
      }
      svg.createDrawable(shape);
      log(attributesOf(shape), drawables[0].getTotalLength());
    }),
  );

  const VALUES = {
    'a goal': '0 1',
    'from and to': ['.5 .5', '0 1'],
    keyframes: ['0 0', '0 1', '1 1'],
    'a function': (_, index) => `0 ${1 / (index + 1)}`,
  };

  test.each(Object.keys(VALUES))('animated beside other properties: %s', (name) =>
    expectParityOf(kit, ({ svg, animate, stagger }, log, keep) => {
      const shapes = [...scene(SHAPES.path + SHAPES.line).querySelectorAll('path, line')];
      const parameters = { draw: VALUES[name], opacity: 0.5, delay: stagger(100), ...PAUSED };
      const animation = keep(animate(svg.createDrawable(shapes), parameters));
      for (const time of TIMES) log(animation.seek(time).duration, shapes.map(attributesOf));
    }),
  );
});

describe('createMotionPath', () => {
  const SHAPES = {
    lines: '<path d="M10 10H110V60" />',
    closed: '<polygon points="10,10 110,10 110,60" />',
    curves: '<path d="M10 10C100 0 150 50 20 120s40 40 80 20q30-20 40 0t20 30" />',
    arcs: '<path d="M20 80a50 30 20 1 1 60 40A10 10 0 0 0 150 150" />',
    rect: '<rect x="10" y="20" width="120" height="80" />',
  };
  const cases = Object.keys(SHAPES).flatMap((name) =>
    ['p', 'circle'].flatMap((follower) => [0, 0.3, -0.2].map((offset) => [name, follower, offset])),
  );

  // The browser measures curves in single precision and to a tolerance, so these are compared to one too.
  test.each(cases)('%s, followed by <%s>, offset %d', (name, selector, offset) => {
    const [expected, actual] = [anime, kit].map((library) =>
      record(library, ({ svg, animate }, log, keep) => {
        const wrapper = scene(SHAPES[name]);
        const follower = wrapper.querySelector(selector);
        const path = svg.createMotionPath(wrapper.querySelector('svg > *'), offset);
        const animation = keep(animate(follower, { ...path, ...PAUSED }));
        for (const time of TIMES) log(animation.seek(time) && follower.style.transform);
      }).map((line) => line.split(/(-?[\d.]+(?:e-\d+)?)/)),
    );
    expected.forEach((parts, line) => {
      const isText = (_, index) => index % 2 === 0;
      expect(actual[line].filter(isText)).toEqual(parts.filter(isText));
      const [x, y, degrees] = [1, 3, 5].map((index) => Math.abs(actual[line][index] - parts[index]));
      expect(Math.hypot(x, y)).toBeLessThan(0.25);
      expect(degrees).toBeLessThan(0.5);
    });
  });

  test('has the same members, which give keyframes over the length', () =>
    expectParityOf(kit, ({ svg }, log) => {
      const wrapper = scene(SHAPES.lines);
      const path = svg.createMotionPath(wrapper.querySelector('path'));
      log(Object.keys(path));
      for (const value of Object.values(path)) {
        const keyframe = value(wrapper.querySelector('p'));
        log(Object.keys(keyframe), keyframe.from, keyframe.to, keyframe.modifier(120));
      }
    }));

  test('moves a plain object', () =>
    expectParityOf(kit, ({ svg, animate }, log, keep) => {
      const { translateX, translateY } = svg.createMotionPath(scene(SHAPES.lines).querySelector('path'));
      const point = { x: 0, y: 0 };
      const animation = keep(animate(point, { x: translateX, y: translateY, ...PAUSED }));
      for (const time of [0, 500, 900, 1000]) log(animation.seek(time) && [point.x, point.y]);
    }));
});

test.each([
  ['d', '<path d="M0 0H10V10C5 5 2 2 1 1Z" /><path d="M5 0H20V30C9 9 4 4 2 2Z" />'],
  ['points', '<polygon points="0,0 10,0 10,10" /><polygon points="20,20 20,0 0,0" />'],
])('morphTo with a precision of 0 moves %s point for point', (name, shapes) =>
  expectParityOf(kit, ({ svg, animate }, log, keep) => {
    const [shape, goal] = scene(shapes).querySelectorAll('svg > *');
    const animation = keep(animate(shape, { [name]: svg.morphTo(goal, 0), ...PAUSED }));
    for (const time of TIMES) log(animation.seek(time) && shape.getAttribute(name));
    log(animation.revert() && shape.outerHTML);
  }),
);
