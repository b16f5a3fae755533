import { describe, test, vi } from 'vitest';
import { step, useSteppedClock } from '../support/clock.js';
import { mount } from '../support/dom.js';
import { expectParity, stateOf } from '../support/parity.js';

useSteppedClock();

const TIMES = [0, 0.05, 0.1, 0.3, 0.45, 0.5, 0.7, 0.9, 0.99, 1];
const curve = (ease) => TIMES.map((time) => ease(time));

function withFixedRandom(run) {
  let index = 0;
  const spy = vi.spyOn(Math, 'random').mockImplementation(() => [0.2, 0.9, 0.4, 0.7, 0.1][index++ % 5]);
  run();
  spy.mockRestore();
}

describe('eases', () => {
  test('the family, as functions and by name', () => {
    expectParity(({ eases, animate }, log) => {
      const byName = (ease) => {
        const target = { x: 0 };
        const animation = animate(target, { x: 1, ease, autoplay: false });
        return curve((time) => animation.seek(time * 1000) && target.x);
      };
      for (const name of Object.keys(eases).sort()) {
        const takesParameters = /^(in|out|inOut|outIn)(Back|Elastic)?$/.test(name);
        log(name, curve(takesParameters ? eases[name]() : eases[name]), byName(name));
        if (takesParameters) log(curve(eases[name](2.5, 0.5)), curve(eases[name]('12', 5)), byName(`${name}(3, .4)`));
      }
    });
  });

  test('cubicBezier, steps, linear and irregular', () => {
    expectParity(({ cubicBezier, steps, linear, irregular }, log) => {
      const made = [
        cubicBezier(),
        cubicBezier(0.25, 0.1, 0.25, 1),
        cubicBezier(0.3, -1, 0.7, 2),
        steps(),
        steps(4),
        steps(3, true),
      ];
      made.push(linear(), linear(0.5), linear(0.2, 0.8), linear(0, '.25 75%', 1), linear(0, 0.2, '.5 80%', 1));
      withFixedRandom(() => made.push(irregular(), irregular(5, 0.5), irregular(5, 2)));
      for (const ease of made) log(curve(ease).map((value) => value.toFixed(4)));
    });
  });

  test.each([
    {},
    { stiffness: 200, damping: 5 },
    { mass: 2, velocity: 5 },
    { damping: 20 },
    { damping: 40 },
    { bounce: 0.5 },
    { duration: 300 },
    { bounce: 0, duration: 500 },
    { bounce: -0.5, duration: 500 },
    { stiffness: 6000, velocity: 3000 },
    { bounce: 0.2, mass: 3, velocity: 4 },
  ])('spring(%j)', (parameters) => {
    expectParity(({ spring }, log) => {
      const made = spring(parameters);
      const look = () =>
        log(
          made.mass,
          made.stiffness,
          made.damping,
          made.velocity,
          made.bounce,
          made.duration,
          made.settlingDuration,
          curve(made.ease).map((value) => value.toFixed(3)),
        );
      look();
      for (const [name, value] of [
        ['bounce', 0.2],
        ['stiffness', 300],
        ['mass', 3],
        ['duration', 500],
        ['damping', 12],
        ['velocity', 2],
      ]) {
        made[name] = value;
        look();
      }
    });
  });
});

test.each([
  [10],
  [[10, 20]],
  [[20, 10], { reversed: true }],
  ['1rem', { start: 2 }],
  [['1em', '3em'], { start: 5 }],
  [10, { from: 'center' }],
  [[0, 10], { from: 'center', ease: 'inQuad', reversed: true }],
  [10, { from: 'last', reversed: true }],
  [10, { from: 2, axis: 'x' }],
  [10, { from: [0.5, 0.5] }],
  [10, { grid: [3, 2] }],
  [10, { grid: [3, 2], from: 'center', reversed: true }],
  [10, { grid: [3, 2], from: 4, axis: 'x' }],
  [[0, 10], { grid: [3, 2], from: 'center', axis: 'y', reversed: true }],
  [10, { grid: [3, 2], from: 'center', axis: 'x', ease: 'inQuad' }],
  [10, { grid: [3, 2], from: [1, 0.5] }],
  [10, { grid: [2, 2, 2], from: 'center', axis: 'z' }],
  [10, { grid: [2, 2, 2], from: 'last' }],
  [10, { grid: true }],
  [10, { grid: true, from: 'center' }],
  [10, { grid: true, from: [1, 0], axis: 'x' }],
  [10, { grid: true, from: 4, axis: 'y' }],
  [10, { use: 'rank' }],
  [10, { use: (target) => target.rank, total: 10, from: 'last' }],
  [10, { total: 3 }],
  ['10px', { modifier: (value) => value + 1 }],
  [10, { from: 'random', seed: 1 }],
  [10, { from: 'random', seed: true, grid: [3, 2] }],
  [10, { jitter: 5, seed: 1 }],
  [10, { jitter: [0, 5], seed: 1, ease: 'inQuad', reversed: true }],
  [10, { jitter: 5, seed: 1, from: 'random' }],
])('stagger(%j, %j)', (value, parameters) => {
  expectParity(({ stagger }, log) => {
    const targets = Array.from({ length: 6 }, (_, index) => ({
      rank: 6 - index,
      x: (index % 3) * 10,
      y: index < 3 ? 0 : 20,
    }));
    const staggered = stagger(value, parameters);
    log(targets.map((target, index) => staggered(target, index, targets)));
  });
});

test('stagger finds a grid of elements', () => {
  const grid = mount(
    `<div id="it" style="width: 90px; display: flex; flex-wrap: wrap">${'<i style="width: 30px; height: 20px"></i>'.repeat(8)}</div>`,
  );
  expectParity(({ stagger }, log) => {
    const staggered = stagger(10, { grid: true, from: 'center' });
    log([...grid.children].map((cell, index, cells) => staggered(cell, index, cells)));
  });
});

describe('utils', () => {
  test('numbers, plain and chained', () => {
    expectParity(({ utils }, log) => {
      const calls = {
        clamp: [0, 5],
        round: [1],
        snap: [[0, 14, 3]],
        wrap: [0, 4],
        mapRange: [0, 10, 5, 100],
        roundPad: [3],
        padStart: [6, '0'],
        padEnd: [6, '-'],
        degToRad: [],
        radToDeg: [],
      };
      for (const value of [-1.26, 0.3, 7]) {
        for (const [name, args] of Object.entries(calls))
          log(name, utils[name](value, ...args), utils[name](...args)(value), utils.clamp(0, 6)[name](...args)(value));
        log(
          utils.snap(value, 5),
          utils.snap(value, 0),
          utils.round(value, -1),
          utils.lerp(2, 10, value),
          utils.lerp(2, 10).round(0)(value),
        );
      }
      log(utils.damp(0, 10, 16, 0.5), utils.damp(0, 10, 100)(0.1), utils.damp(0, 10, 16, 1), utils.damp(3, 10, 16, 0));
    });
  });

  test('random numbers', () => {
    expectParity(({ utils }, log) => {
      withFixedRandom(() =>
        log(
          utils.random(),
          utils.random(0, 10),
          utils.random(-5, 5, 2),
          utils.randomPick('abcd'),
          utils.shuffle([1, 2, 3, 4]),
        ),
      );
      const seeded = utils.createSeededRandom(3, 10, 20, 1);
      log(seeded(), seeded(), seeded(0, 1000), utils.shuffle([1, 2, 3, 4, 5], utils.createSeededRandom(1)));
    });
  });

  test('get, set, $ and cleanInlineStyles', () => {
    expectParity(({ utils }, log) => {
      const element = mount(
        '<style>#it { color: #123; width: 50px }</style><div style="width: 400px"><div id="it" data-n="4"></div></div>',
      );
      const reads = [
        ['width'],
        ['width', 'em'],
        ['width', '%'],
        ['width', false],
        ['x'],
        ['scale'],
        ['rotate', 'turn'],
        ['color'],
        ['opacity'],
        ['--none'],
        ['left'],
        ['data-n'],
      ];
      const look = () =>
        log(
          element.style.cssText.split(/; ?/).sort(),
          reads.map((args) => utils.get(element, ...args)),
        );
      look();
      const change = utils.set(element, {
        x: 5,
        rotate: 90,
        width: '3em',
        color: '#f00',
        display: 'flex',
        '--a': '#f00',
      });
      look();
      log(stateOf(change), utils.$('#it').length, utils.get({ a: '3px' }, 'a', false));
      utils.cleanInlineStyles(change);
      look();
      element.remove();
    });
  });

  test('remove', () => {
    expectParity(({ animate, utils }, log, keep) => {
      const [a, b] = [
        { x: 0, y: 0 },
        { x: 0, y: 0 },
      ];
      const animation = keep(animate([a, b], { x: 10, y: 10, onPause: () => log('pause') }));
      for (const args of [[a, animation, 'x'], [b], [a, null, 'y']]) {
        step(50);
        log(utils.remove(...args).length, a, b, stateOf(animation));
      }
    });
  });

  test('sync and keepTime', () => {
    expectParity(({ animate, utils }, log, keep) => {
      utils.sync(() => log('synced'));
      log('before');
      const target = { x: 0 };
      const make = utils.keepTime((to) => keep(animate(target, { x: to, duration: 100, loop: 3, ease: 'linear' })));
      make(100);
      step(130);
      const animation = make(200);
      log(target, animation.currentTime);
    });
  });
});
