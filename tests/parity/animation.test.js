import { describe, test } from 'vitest';
import { step, useSteppedClock } from '../support/clock.js';
import { mount } from '../support/dom.js';
import { drive, expectParity, logging, stateOf } from '../support/parity.js';

useSteppedClock();

const OBJECT_CASES = {
  'a goal': () => ({ x: 100 }),
  'from and to': () => ({ x: [10, 50], y: { from: 5, to: 8 } }),
  'from alone': () => ({ x: { from: 40 }, y: { from: '+=40' } }),
  'relative values': () => ({ x: ['+=10', '*=3'], y: '-=5' }),
  'a list of values': () => ({ x: [10, 50, 20, '+=5'], y: [7] }),
  'keyframes of a property': () => ({
    x: [{ to: 10 }, { to: 50, delay: 20, ease: 'inQuad' }, { to: 0, duration: 20 }, 5],
    delay: 30,
  }),
  'a keyframe that holds': () => ({ x: [{ to: 10 }, { duration: 100 }, { to: 0 }] }),
  'keyframes with their own start': () => ({ x: [{ from: 10 }, { from: 50, to: 3 }] }),
  'duration keyframes': () => ({
    keyframes: [{ x: 10 }, { y: 10, ease: 'inSine' }, { x: [50, 60], duration: 200 }, { y: 0, delay: 50 }],
  }),
  'percentage keyframes': () => ({
    keyframes: { '0%': { x: 10 }, '25%': { x: 50, y: 10, ease: 'inQuad' }, '100%': { x: 0, y: 40 } },
  }),
  'percentages that stop short': () => ({ keyframes: { '25%': { x: 10 }, '50%': { x: 50, y: 10 }, '75%': { x: 0 } } }),
  'options of a property': () => ({
    x: { to: 10, delay: 50, ease: 'inOutExpo' },
    y: { to: 10, duration: 40, delay: 20 },
  }),
  'function values': () => ({
    x: (_, index, all) => index * 10 + all.length,
    y: () => [5, 10],
    duration: (_, index) => 50 + index * 50,
  }),
  'a function that gives a keyframe': () => ({
    x: (_, index) => ({ to: 5, duration: 50 + index * 20 }),
    y: { to: () => [1, 2] },
  }),
  'an ease for each target': () => ({ x: 10, ease: (_, index) => ['inQuad', 'outBounce'][index] }),
  'an ease function': () => ({ x: 10, ease: (t) => t * t * t }),
  'seeded random values': ({ createSeededRandom }) => {
    const random = createSeededRandom(7);
    return { x: () => random(0, 100), y: () => random(0, 100) };
  },
  stagger: ({ stagger }) => ({ x: stagger([10, 20]), delay: stagger(40, { start: 10 }) }),
  'a spring': ({ spring }) => ({ x: 10, y: [{ to: 5 }, { to: 0 }], ease: spring({ stiffness: 200 }) }),
  "a property's spring": ({ spring }) => ({ x: { to: 10, ease: spring({ bounce: 0.3 }) }, y: 4 }),
  modifier: ({ utils }) => ({ x: 100, y: { to: 10, modifier: (value) => `${value}!` }, modifier: utils.snap(7) }),
  playbackEase: () => ({ x: [0, 50, 10], playbackEase: 'inOutQuad' }),
  units: () => ({ x: [0, '1px'], y: ['2em', 3] }),
  'numeric strings': () => ({ x: '10', y: ['1e1', '.5'] }),
  colours: () => ({ x: ['#f00', '#0000ff80'], y: ['hsl(20, 80%, 40%)', 'rgba(0, 200, 100, .5)'] }),
  'several numbers': () => ({ x: ['0 1px a(2)', '3 4px a(5)'], y: ['M0 0L3 3', 'M3 3L6 -6'] }),
  'a missing property': () => ({ z: 5 }),
  'a tween of no duration': () => ({ x: { to: 5, duration: 0 }, y: 10 }),
  'negative delays': ({ stagger }) => ({ x: 100, delay: stagger(20, { start: -50 }) }),
  reversed: () => ({ x: [10, 20], reversed: true }),
};

describe('objects', () => {
  test.each(Object.entries(OBJECT_CASES))('%s', (_, parameters) => {
    expectParity((library, log) => {
      const targets = [
        { x: 0, y: 2 },
        { x: 4, y: 0 },
      ];
      const animation = library.animate(targets, { duration: 100, autoplay: false, ...parameters(library) });
      log(stateOf(animation), targets);
      for (let part = 1; part <= 13; part++) log(animation.seek((animation.duration * part) / 13).currentTime, targets);
    });
  });
});

const DIV = '<div id="it" class="styled"></div>';
const inline = (style) => `<div id="it" class="styled" style="${style}"></div>`;

const ELEMENT_CASES = [
  [DIV, { x: 100 }],
  [DIV, { y: 100, x: 10 }],
  [DIV, { x: 1, z: 2 }],
  [DIV, { scale: 2, rotate: 90, z: 5, x: 10, y: 1, skewX: 5, perspective: 100, rotateX: 3, scaleX: 2 }],
  [DIV, { scaleX: 2, scaleY: 3, scaleZ: 4, skew: 1, skewY: 2, rotateZ: 1, rotateY: 1 }],
  [DIV, { scaleX: 2, scaleY: 3 }],
  [DIV, { scale: 2, scaleX: 2, scaleY: 3 }],
  [DIV, { scale: 2, scaleX: 2, scaleY: 3, scaleZ: 2 }],
  [DIV, { translateX: '50%', rotate: '1turn', translateY: ['1em', 3] }],
  [inline('transform: rotate(10deg) translateX(5px) scale(2)'), { y: 30 }],
  [inline('transform: translate(5px, 6px) scale(2, 3)'), { x: '+=30', scaleX: 1 }],
  [inline('transform: translate3d(5px, 6px, 7px) rotate3d(1, 1, 0, 5deg) matrix(1, 0, 0, 1, 3, 3)'), { x: 30 }],
  [inline('transform: translateX(calc(5px + 1%))'), { y: 3 }],
  [DIV, { transform: 'translateX(30px)' }],
  [DIV, { transform: ['scale(1)', 'scale(2)'] }],
  [DIV, { translate: '10px 20px' }],
  [DIV, { width: 100, opacity: 1 }],

  [DIV, { width: [0, '50%'], height: [10, 20] }],
  [inline('width: 10em'), { width: 20 }],
  [inline('width: 10em'), { width: '+=2' }],
  [DIV, { margin: 10, padding: '10px 20px', borderRadius: ['0px 0px', '10px 20px'] }],
  [inline('background: #f00'), { background: '#00f' }],
  ['<svg><g id="it" transform="rotate(0 50 50)"/></svg>', { transform: 'rotate(90 50 50)' }],
  [DIV, { filter: 'blur(10px)' }],
  [DIV, { 'background-color': '#f00', color: 'hsl(120, 100%, 50%)' }],
  [DIV, { '--size': 20, '--new': 5, '--colour': ['#000', '#ff000080'] }],
  [DIV, { x: 100, '--list': ['0 1px', '3 4px'], modifier: (value) => value * 2 }],
  ['<div id="it" data-a="5" foo="2"></div>', { 'data-a': 8, foo: 5, 'data-b': 3 }],
  ['<input id="it" value="5">', { value: 9 }],
  ['<div id="it">5</div>', { innerHTML: 9 }],
  ['<img id="it" width="5">', { width: 8 }],
  ['<svg><circle id="it" r="5" fill="#000"/></svg>', { r: 8, cx: 9, fill: '#fff', opacity: 0, strokeWidth: 4 }],
  [
    '<svg><circle id="it" opacity="0.5" stroke-width="2"/></svg>',
    { opacity: 1, 'stroke-width': 4, x: 8, strokeDashoffset: 3 },
  ],
  ['<svg><rect id="it" x="5" width="3"/></svg>', { x: 8, y: 9, width: 6, rotate: 9, scale: 2, translateX: 3 }],
  ['<svg><polygon id="it" points="0,0 3,3"/></svg>', { points: '3 3 6 6 9 9' }],
  ['<svg><path id="it" d="M0 0L3 3"/></svg>', { d: 'M3 3L6 6' }],
  ['<svg id="it" viewBox="0 0 3 3"></svg>', { viewBox: '0 0 6 6' }],
  ['<svg><feTurbulence id="it"/></svg>', { baseFrequency: 0.5 }],
  ['<svg><text id="it">a</text></svg>', { rotate: 6, x: 3, fontSize: 20 }],
];

describe('elements', () => {
  test.each(ELEMENT_CASES)('%s %j', (html, parameters) => {
    expectParity((library, log) => {
      const element = mount(`<style>.styled { color: #123; width: 50px; opacity: .5; --size: 10px }</style>${html}`);
      const animation = library.animate(element, { duration: 300, ease: 'linear', autoplay: false, ...parameters });
      for (const time of [100, 225, 300, 150]) {
        animation.seek(time);
        const attributes = [...element.attributes].map(
          ({ name, value }) => `${name}=${name === 'style' ? value.split(/; ?/).sort() : value}`,
        );
        log(...attributes.sort(), element.value, element.textContent);
      }
      element.remove();
    });
  });

  test('selectors, lists and repeats name the same targets', () => {
    mount('<i class="a"></i><i class="a b"></i><i class="b"></i>');
    expectParity(({ animate }, log) => {
      for (const targets of [
        '.a',
        ['.b', '.a'],
        document.querySelectorAll('.b'),
        [['.a'], document.querySelector('.b')],
        document.getElementsByClassName('a'),
      ]) {
        log(
          animate(targets, { x: 1, autoplay: false })
            .revert()
            .targets.map((target) => target.className),
        );
      }
    });
  });
});

describe('composition', () => {
  const second = [{}, { delay: 60 }, { autoplay: false }, { x: [500, 600] }, { x: '+=10' }, { composition: 'none' }];
  test.each(
    second.flatMap((later) => [
      [later, {}],
      [later, { y: 100 }],
    ]),
  )('%j over x and %j', (later, more) => {
    expectParity(({ animate }, log, keep) => {
      const target = { x: 0, y: 0 };
      const names = ['onPause', 'onComplete'];
      const first = keep(animate(target, { x: 100, ...more, duration: 100, ...logging(log, 'first ', names) }));
      step(20);
      keep(animate(target, { x: 0, duration: 40, ...later, ...logging(log, 'second ', names) }));
      drive(first, [20, 20, 20, 20, 20, 20], () => log(target, stateOf(first)));
    });
  });

  test.each([
    [400, 100],
    [0, 600],
  ])('a timeline and an animation that do not overlap both play: %d, %d', (late, early) => {
    expectParity(({ animate, createTimeline }, log, keep) => {
      const target = { x: 0 };
      if (late) keep(animate(target, { x: 50, duration: 200 }));
      const timeline = keep(createTimeline().add(target, { x: late ? 9 : [20, 100], duration: 300 }, late || early));
      if (!late) keep(animate(target, { x: 50, duration: 100 }));
      drive(timeline, Array(10).fill(97), () => log(target, timeline.completed));
    });
  });

  test('an animation and a timeline replace each other', () => {
    expectParity(({ animate, createTimeline }, log, keep) => {
      const target = { x: 0 };
      const timeline = keep(
        createTimeline({ defaults: { duration: 100 } })
          .add(target, { x: 100 })
          .add(target, { x: 200 }, 200),
      );
      step(20);
      const animation = keep(animate(target, { x: -50, duration: 400 }));
      drive(timeline, [100, 100], () => log(target, stateOf(timeline)));
      keep(createTimeline().add(target, { x: 0, duration: 100 }, 50));
      drive(animation, [40, 40, 40, 40], () => log(target, stateOf(animation)));
    });
  });
});

test('refresh calls function values again', () => {
  expectParity(({ animate }, log) => {
    const target = { x: 0, y: 0, z: 0 };
    let size = 1;
    const animation = animate(target, {
      x: () => 100 * size,
      y: '+=10',
      z: [() => size, 9],
      duration: 100,
      autoplay: false,
    });
    animation.seek(50);
    size = 2;
    drive(
      animation,
      [['refresh'], ['seek', 50], ['seek', 100], ['seek', 0], ['stretch', 400], ['seek', 100], ['revert']],
      () => log(target, animation.duration),
    );
  });
});

test('refresh reads variables again', () => {
  expectParity(({ animate }, log) => {
    const element = mount('<p id="it" style="--far: 10px"></p>');
    const animation = animate(element, { x: 'var(--far)', autoplay: false });
    element.style.setProperty('--far', '100px');
    animation.refresh().seek(500);
    log(element.style.transform);
    element.remove();
  });
});

test("animates a timeline's progress", () => {
  expectParity(({ animate, createTimeline }, log, keep) => {
    const target = { x: 0 };
    const timeline = createTimeline({ autoplay: false }).add(target, { x: 100, duration: 200 });
    drive(keep(animate(timeline, { progress: 1, duration: 100, ease: 'inOutCubic' })), [20, 20, 20, 40], () =>
      log(target, timeline.currentTime),
    );
  });
});

test('a spring calls back at its perceived duration', () => {
  expectParity(({ animate, spring }, log) => {
    animate({ x: 0 }, { x: 1, ease: spring({ onComplete: (self) => log(self.currentTime) }) });
    step(20, 100);
  });
});

test('function values are called in the same order, for each property', () => {
  expectParity(({ animate }, log) => {
    const heard = (name, value) => (_, index) => (log(name, index), value);
    const timing = { duration: heard('duration', 100), delay: heard('delay', 0), autoplay: false };
    animate([{}, {}], {
      a: [heard('a from', 1), heard('a to', 2)],
      b: { from: heard('b from', 1), to: heard('b to', 2) },
      c: [{ to: heard('c', 1) }, { to: 2, duration: heard('own duration', 5), delay: heard('own delay', 1) }],
      d: { to: 1, duration: 4, delay: 3 },
      ...timing,
      ease: heard('ease', 'linear'),
    });
  });
});
