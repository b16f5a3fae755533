import { describe, expect, test } from 'vitest';
import anime from '../../src/compat/anime3/index.ts';
import { importStepped, step, useSteppedClock } from '../support/clock.js';
import { catchWarnings, mount } from '../support/dom.js';
import { record } from '../support/parity.js';

const { default: oracle } = await importStepped(() => import('anime3'));

useSteppedClock();

const NUMBER = /(-?\d*\.?\d+(?:e[-+]?\d+)?)/;

/** Runs a program with both libraries. Numbers agree to the decimals that kit writes; all else exactly. */
function expectSame(program) {
  const warnings = catchWarnings();
  const [expected, actual] = [oracle, anime].map((library) =>
    record(library, (...args) => {
      program(...args);
      [...library.running].forEach((instance) => instance.pause());
    }),
  );
  const aligned = actual.map((line, at) => {
    const parts = (expected[at] ?? '').split(NUMBER);
    const near = (part, index) => (index % 2 && Math.abs(part - parts[index]) < 1e-3 ? parts[index] : part);
    return line.split(NUMBER).map(near).join('');
  });
  expect(expected.length).toBeGreaterThan(0);
  expect(aligned).toEqual(expected);
  expect(warnings).toEqual([]);
}

const CALLBACKS = 'begin loopBegin changeBegin change changeComplete update loopComplete complete'.split(' ');
const STATE = 'currentTime progress paused began completed reversed loopBegan changeBegan remaining'.split(' ');

const logging = (log, prefix, look = () => '', names = CALLBACKS) =>
  Object.fromEntries(names.map((name) => [name, (self) => log(prefix + name, look(), self.currentTime)]));

/** A number is a frame of that length, and a text a method. */
function drive(instance, actions, look) {
  for (const action of [0, ...actions]) {
    if (typeof action === 'number') step(action);
    else instance[action]();
    look(action);
  }
}

const frames = (count) => Array(count).fill(23);

describe('playback and callbacks', () => {
  test.each([
    [{}, frames(7)],
    [{ delay: 50, endDelay: 50 }, frames(11)],
    [{ loop: 3, delay: 30 }, frames(22)],
    [{ loop: true }, frames(14)],
    [{ loop: false }, frames(7)],
    [{ loop: 0, direction: 'alternate' }, frames(7)],
    [{ direction: 'alternate' }, frames(13)],
    [{ direction: 'alternate', loop: 3, endDelay: 30 }, frames(22)],
    [{ autoplay: false }, [20, 'play', ...frames(3), 'pause', 50, 'play', ...frames(5), 'play', ...frames(3)]],
    [{}, [...frames(3), 'reverse', ...frames(5)]],
    [{}, [...frames(7), 'reverse', 'play', ...frames(7), 'reverse', 'play', ...frames(7)]],
    [{}, [...frames(7), 'restart', ...frames(3), 'reset', 20]],
  ])('%j %#', (options, actions) =>
    expectSame((anime, log) => {
      const targets = { x: 0 };
      const callbacks = logging(log, '', () => targets.x);
      const instance = anime({ targets, x: 100, duration: 100, easing: 'linear', ...options, ...callbacks });
      log(instance.duration, instance.delay, instance.endDelay, instance.loop, instance.direction, instance.autoplay);
      drive(instance, actions, (action) => log(action, targets.x, ...STATE.map((name) => instance[name])));
    }),
  );

  test('direction: reverse', () =>
    expectSame((anime, log) => {
      const targets = { x: 0 };
      const callbacks = logging(log, '', () => targets.x, ['changeComplete', 'complete']);
      const instance = anime({
        targets,
        x: 100,
        delay: 30,
        duration: 100,
        direction: 'reverse',
        ...callbacks,
      });
      log(targets.x);
      drive(instance, frames(8), () => log(targets.x, instance.paused, instance.reversed));
    }));

  test('without targets it keeps time', () =>
    expectSame((anime, log) => {
      const instance = anime({ duration: 100, delay: 30, ...logging(log, '') });
      drive(instance, frames(7), () => log(instance.progress));
    }));

  test('callbacks can be assigned, and controls need no receiver', () =>
    expectSame((anime, log) => {
      const targets = { x: 0 };
      const instance = anime({ targets, x: 100, duration: 60, autoplay: false });
      const { play, pause } = instance;
      instance.update = ({ animations: [{ currentValue, property }] }) => log(property, currentValue);
      play();
      step(23, 4);
      pause();
      log(instance.animatables.map(({ id, total }) => [id, total]));
    }));

  test('of two animations the later wins while it runs', () =>
    expectSame((anime, log) => {
      const targets = { x: 0 };
      const long = anime({ targets, x: 100, duration: 200, easing: 'linear' });
      anime({ targets, x: -100, duration: 60, easing: 'linear' });
      drive(long, frames(10), () => log(targets.x));
    }));

  test('speed, running and remove', () =>
    expectSame((anime, log) => {
      const [first, second] = [{ x: 0 }, { x: 0 }];
      anime.speed = 2;
      const instance = anime({ targets: [first, second], x: 100, easing: 'linear' });
      for (const target of [first, second]) {
        drive(instance, frames(2), () => log(first, second, anime.running.includes(instance)));
        anime.remove(target);
      }
      drive(instance, frames(2), () => log(first, second, instance.paused, anime.running.includes(instance)));
      anime.speed = 1;
    }));
});

/** Logs something at times from before an instance's start to past its end. */
function scan(instance, log, look) {
  log(instance.duration, instance.delay, instance.endDelay, look());
  for (let share = 0; share < 1.2; share += 0.037) {
    instance.seek(instance.duration * share);
    log(look());
  }
}

describe('values', () => {
  const easings = [
    ...Object.keys(oracle.penner),
    'easeOutElastic(2, .3)',
    'easeInElastic(0, 0)',
    'easeInOutElastic(3)',
  ];
  const springs = ['spring', 'spring(1, 80, 10, 5)', 'spring(1, 100, 30, 0)', 'spring(2, 500, 5)', 'spring(1,10,50,3)'];

  test.each([
    ...[...easings, ...springs, 'steps(5)', 'steps', 'cubicBezier(.5, .05, .1, .3)'].map((easing) => ({
      x: 1,
      easing,
    })),
    { x: 100 },
    { x: '+=5', y: '*=3' },
    { x: [10, '-=4'], y: () => [3, 4] },
    { x: [1, 2, 3], delay: 100, endDelay: 50 },
    { x: [7] },
    {
      x: [{ value: [5, 9], duration: 200 }, { value: 0, delay: 100, endDelay: 40, easing: 'easeInQuad' }, 4],
      duration: 900,
    },
    { x: [{ value: 5 }, { value: 9 }], duration: (_, index) => 100 + index * 50 },
    { x: [{ value: 5 }, { value: 9 }], easing: 'spring(1, 80, 10, 0)' },
    { x: { value: 5, easing: 'spring' }, y: { value: 9, duration: 300, delay: 20, round: 1 } },
    { keyframes: [{ x: 5 }, { y: 7, duration: 50 }, { x: [1, 2], y: '+=2', delay: 30, easing: 'linear' }], delay: 9 },
    {
      x: (_, index, total) => index * 10 + total,
      delay: (_, index) => index * 100,
      endDelay: (_, index) => 50 - index,
    },
    { x: 9.99, round: 10 },
    { x: 9, delay: -200, duration: '500' },
    { x: 9, easing: (_, index) => (time) => time ** (index + 2) },
    { text: '100%', color: 'hsla(120, 100%, 50%, .5)', list: '5 6, 7px', easing: 'linear' },
  ])('%j', (parameters) =>
    expectSame((anime, log) => {
      const targets = [0, 1].map((x) => ({ x, y: 2, text: '10%', color: '#f80', list: '1 2, 3px' }));
      // v3 turns a number that a keyframe leaves out into text, such as '5 '.
      const look = () =>
        targets.map((target) => ({ ...target, x: +target.x, color: target.color.replace('#f80', '') }));
      scan(anime({ targets, autoplay: false, ...parameters }), log, look);
    }),
  );

  test.each([
    ['div', { rotate: 90, translateX: 100, scale: 2 }],
    ['div', { scale: [0, 1], translateY: ['100%', 0], rotate: '1turn' }],
    ['div', { translateX: [0, 50], skewX: [{ value: 10 }, { value: '-=30' }] }],
    ['b', { translateX: '+=10', rotate: 20, scaleY: 3 }],
    ['div', { width: 80, opacity: [0, 1], 'margin-left': '2em', backgroundColor: '#f00' }],
    ['div', { 'data-count': 9, innerHTML: [0, 50], round: 1 }],
    ['input', { value: [0, 1000], round: 1 }],
    ['circle', { r: 20, cx: [5, 9], fill: '#fff', translateX: 4 }],
    ['polygon', { points: [{ value: '4 4 20 0 10 30' }, { value: '1 1 2 2 3 3' }] }],
  ])('%s %j', (selector, parameters) =>
    expectSame((anime, log) => {
      const targets = mount(`<div data-count="3" style="width: 20px; background: #00f"></div><input>
        <b style="transform: rotate(5deg) translate(-50%, 2px) translateX(1em)"></b>
        <svg><circle r="10" fill="#000"/><polygon points="0 0 10 0 10 10"/></svg>`).querySelector(selector);
      const look = () => [
        targets.style.transform,
        ...[...targets.style].sort().map((name) => targets.style.getPropertyValue(name)),
        ...[...targets.attributes].map(({ name, value }) => name !== 'style' && value.trim()).filter(Boolean),
        targets.value ?? targets.innerHTML,
      ];
      scan(anime({ targets, autoplay: false, easing: 'easeInOutQuad', ...parameters }), log, look);
    }),
  );
});

describe('timelines', () => {
  const matrixOf = (element) => `${new DOMMatrix(element.style.transform)}`;

  test('offsets, inherited parameters and start values', () =>
    expectSame((anime, log) => {
      const [targets, other] = [{ x: 0, y: 0 }, { x: 0 }];
      const timeline = anime.timeline({
        targets,
        autoplay: false,
        easing: 'easeInQuad',
        duration: 100,
        delay: 10,
        endDelay: 5,
      });
      timeline
        .add({ x: [5, 10] }, 50)
        .add({ x: '+=50', round: 1 }, '+=50')
        .add({ y: [3, 80], duration: 300 }, '-=50')
        .add({ targets: other, x: [4, 9], easing: 'linear' }, 20)
        .add({ x: 0 });
      log(timeline.children.map((child) => [child.timelineOffset, child.duration]));
      scan(timeline, log, () => [targets, other]);
    }));

  test.each([{}, { loop: 2 }, { loop: true }, { direction: 'alternate' }])('callbacks with %j', (options) =>
    expectSame((anime, log) => {
      const targets = { x: 0, y: 0 };
      const timeline = anime
        .timeline({ targets, easing: 'linear', duration: 100, ...options, ...logging(log, 'timeline ') })
        .add({ x: 100, ...logging(log, 'first ') })
        .add({ y: 100, ...logging(log, 'second ') });
      drive(timeline, frames(22), () => log(targets, ...STATE.map((name) => timeline[name])));
    }),
  );

  test('transforms keep the order in which children name them, and remove drops children', () =>
    expectSame((anime, log) => {
      const [first, second] = mount('<p></p><p></p>').children;
      const timeline = anime
        .timeline({ easing: 'linear', duration: 100 })
        .add({ targets: first, scale: 2 })
        .add({ targets: [first, second], translateX: 50 })
        .add({ targets: second, rotate: 50 });
      const look = () => log(matrixOf(first), matrixOf(second), timeline.children.length, timeline.paused);
      drive(timeline, frames(6), look);
      anime.remove(second);
      drive(timeline, frames(9), look);
    }));
});

describe('helpers', () => {
  test.each([
    [10],
    ['10px', { start: 5 }],
    [[10, 60], { from: 'center' }],
    [['-1em', '1em'], { direction: 'reverse' }],
    [10, { easing: 'easeOutBack', from: 2 }],
    [10, { grid: [3, 2], from: 'center', axis: 'x' }],
    [10, { grid: [3, 2], from: 1, axis: 'y', direction: 'reverse' }],
    [10, { grid: [3, 2], from: 'last', start: 100 }],
  ])('stagger %j %j', (...args) =>
    expectSame((anime, log) => {
      const valueFor = anime.stagger(...args);
      log([0, 1, 2, 3, 4, 5].map((index) => valueFor({}, index, 6)));
    }),
  );

  test('set and get', () =>
    expectSame((anime, log) => {
      const element = mount('<p id="it" data-count="3"></p>');
      const object = { x: 1 };
      anime.set(element, { rotate: 5, translateX: (_, index, total) => total * 8, width: 40, display: 'flex' });
      anime.set(element, { rotate: '+=5', 'data-count': 4 });
      anime.set(object, { x: 7 });
      log(element.style.transform, anime.get(object, 'x'));
      log(['width', 'translateX', 'scale', 'skewX', 'data-count', 'display'].map((name) => anime.get(element, name)));
      log([
        anime.get(element, 'width', 'em'),
        anime.get(element, 'width', 'px'),
        anime.get(element, 'translateX', 'rem'),
      ]);
    }));

  test.each([
    ['p', 100],
    ['rect', 50],
  ])('path and setDashoffset, moving a %s', (selector, percent) =>
    expectSame((anime, log) => {
      const root = mount('<p></p><svg width="400" viewBox="0 0 200 100"><path d="M10 10H110V60"/><rect/></svg>');
      const [targets, shape] = [selector, 'path'].map((name) => root.querySelector(name));
      const path = anime.path(shape, percent);
      const timeline = anime
        .timeline({ autoplay: false, easing: 'linear' })
        .add({ targets, translateX: path('x'), translateY: path('y'), rotate: path('angle') })
        .add({ targets: shape, strokeDashoffset: [anime.setDashoffset, 0] }, 0);
      const look = () => [
        targets.style.transform,
        shape.getAttribute('stroke-dasharray'),
        parseFloat(shape.style.strokeDashoffset),
      ];
      scan(timeline, log, look);
    }),
  );

  test('easing', () =>
    expectSame((anime, log) => log(['easeInBack', 'spring(1, 50)'].map((name) => anime.easing(name, 800)(0.3)))));
});

test.each([
  ['<svg><filter><feDisplacementMap id="it" scale="10" /></filter></svg>', 'scale'],
  ['<svg><filter><feDisplacementMap id="it" /></filter></svg>', 'scale'],
  ['<canvas id="it" width="100"></canvas>', 'width'],
  ['<img id="it" height="20">', 'height'],
])('%s has its %s written as an attribute', (html, name) => {
  const [expected, actual] = [oracle, anime].map((library) => {
    const element = mount(html);
    element.removeAttribute('id');
    library({ targets: element, [name]: 200, easing: 'linear', autoplay: false }).seek(500);
    const halfway = [element.outerHTML, library.get(element, name)];
    library.set(element, { [name]: 7 });
    return [...halfway, element.outerHTML];
  });
  expect(actual).toEqual(expected);
});

test.each([
  ['hsl(10, 63%, 41%)', 'hsl(250, 75%, 52%)'],
  ['hsla(130, 33%, 77%, 0.25)', '#123456'],
  ['rgb(3, 200, 90)', 'hsl(333, 91%, 18%)'],
])('%s mixes with %s', (from, to) => {
  const [expected, actual] = [oracle, anime].map((library) => {
    const target = { color: from };
    const instance = library({ targets: target, color: [from, to], easing: 'linear', autoplay: false });
    return [125, 250, 375, 625, 750, 875].map(
      (time) => (instance.seek(time), target.color.match(/[\d.]+/g).map(Number)),
    );
  });
  expect(actual).toEqual(expected);
});
