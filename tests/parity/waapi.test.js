import { expect, test } from 'vitest';
import * as core from '../../src/index.ts';
import * as native from '../../src/waapi/index.ts';
import { useSteppedClock } from '../support/clock.js';
import { mount } from '../support/dom.js';
import { anime } from '../support/oracle.js';
import { expectParityOf } from '../support/parity.js';

useSteppedClock();

const kit = { ...core, ...native };

const boxes = () => [
  ...mount(
    '<div style="position: relative; width: 50px; height: 20px; top: 0; font-size: 10px; opacity: 0.8"></div>'.repeat(
      3,
    ),
  ).children,
];

const SHOWN = ['opacity', 'transform', 'translate', 'rotate', 'scale', 'width', 'top', 'fontSize', 'backgroundColor'];

const CASES = {
  defaults: () => ({ opacity: 0.2 }),
  'default units': () => ({ width: 150, top: 20, fontSize: 30, translate: 40, rotate: 90, scale: 2 }),
  'units and colours': () => ({ width: '10em', backgroundColor: ['red', '#00f'], translate: '10px 2em' }),
  'individual transforms': () => ({ y: 10, x: [0, 80, '3em'], rotate: 90, scale: [1, 2], skewX: 10 }),
  'transforms in 3D': () => ({ rotateX: 30, rotateY: '0.1turn', z: 5, scaleY: 3, skew: 4 }),
  'a whole transform': () => ({ transform: ['translateY(100%) rotate(360deg)', 'translateY(0%) rotate(0deg)'] }),
  'options of a property': () => ({
    width: { from: 10, to: 90, duration: 400, delay: 100, ease: 'inQuad' },
    opacity: { from: 0 },
    x: { to: [0, 30, 10] },
  }),
  'function values': () => ({
    width: (_, index, all) => 100 + index * all.length,
    opacity: [0, (_, index) => index / 2],
    duration: (_, index) => 300 + index * 200,
    ease: (_, index) => ['ease-in', 'outBack', 'linear'][index],
  }),
  stagger: ({ stagger }) => ({ x: stagger([10, 50]), delay: stagger(100, { from: 'last' }) }),
  loops: () => ({ width: 100, loop: 2, duration: 300, delay: 50 }),
  alternate: () => ({ width: 100, loop: 3, duration: 300, alternate: true }),
  reversed: () => ({ width: 100, reversed: true }),
  'reversed and alternate': () => ({ width: 100, loop: 1, reversed: true, alternate: true }),
  'add composition': () => ({ width: [0, 100], composition: 'add' }),
  'accumulate composition': () => ({ top: { to: [5, 100], composition: 'accumulate' } }),
  'a spring': ({ spring }) => ({ width: 200, ease: spring({ stiffness: 150, damping: 8 }), duration: 5 }),
  'an ease function': () => ({ width: 200, ease: (time) => time ** 3 }),
  ...Object.fromEntries(
    ['ease', 'steps(4)', 'cubicBezier(.1, .7, .3, 1.4)', 'linear(0, .8 20%, 1)', 'inOut(3)', 'outElastic', 'none'].map(
      (ease) => [ease, () => ({ width: 200, ease })],
    ),
  ),
};

test.each(Object.keys(CASES))('%s', (name) => {
  expectParityOf(kit, (library, log, keep) => {
    const targets = boxes();
    const animation = keep(library.waapi.animate(targets, { ...CASES[name](library), autoplay: false }));
    log(animation.duration, animation.animations.length, animation.animations.indexOf(animation.controlAnimation));
    for (const progress of [0, 0.13, 0.5, 0.9, 0.3]) {
      animation.progress = progress;
      log(animation.currentTime, animation.progress, animation.paused, animation.completed, !!animation.reversed);
      for (const target of targets) log(target.style.transform, ...SHOWN.map((key) => getComputedStyle(target)[key]));
    }
  });
});

test('controls change the same state', () => {
  expectParityOf(kit, ({ waapi }, log, keep) => {
    const [box] = boxes();
    const animation = keep(waapi.animate(box, { opacity: [0, 1], ease: 'linear', playbackRate: 2 }));
    const calls = [['pause'], ['seek', 300], ['reverse'], ['pause'], ['play'], ['pause'], ['alternate'], ['alternate']];
    for (const [method, ...rest] of [...calls, ['restart'], ['pause'], ['seek', 600], ['commitStyles'], ['cancel']]) {
      log(method, animation[method](...rest) === animation, animation.paused, !!animation.reversed, animation.speed);
      log(animation.currentTime, animation.animations.length, animation.muteCallbacks, box.style.opacity);
    }
  });
});

test('a timeline drives it', () => {
  expectParityOf(kit, ({ waapi, createTimeline }, log, keep) => {
    const [first, second] = boxes();
    const timeline = keep(createTimeline({ autoplay: false }))
      .sync(keep(waapi.animate(first, { width: 200, duration: 400 })))
      .sync(keep(waapi.animate(second, { x: [10, 90], duration: 400 })), 200);
    for (const time of [100, 300, 500, 250, 50]) {
      timeline.seek(time);
      log(timeline.duration, getComputedStyle(first).width, getComputedStyle(second).transform);
    }
  });
});

test('convertEase writes the same text', () => {
  expectParityOf(kit, ({ waapi, eases, spring }, log) => {
    log(waapi.convertEase(eases.outBounce));
    log(waapi.convertEase(spring({ stiffness: 120 }).ease));
    log(waapi.convertEase((time) => time ** 2, 7));
  });
});

test('it has every public member', () => {
  const [theirs, ours] = [anime, kit].map(({ waapi }) => waapi.animate(boxes(), { opacity: 0, autoplay: false }));
  const names = [...Object.keys(theirs), ...Object.getOwnPropertyNames(anime.WAAPIAnimation.prototype)];
  expect(names.filter((name) => name[0] !== '_' && !(name in ours))).toEqual([]);
  expect(ours).toBeInstanceOf(kit.WAAPIAnimation);
  expect(Object.keys(kit.waapi)).toEqual(Object.keys(anime.waapi));
});
