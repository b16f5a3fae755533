import oracleSource from '../../node_modules/animejs/dist/bundles/anime.esm.min.js?raw';
import { beforeEach, expect, test } from 'vitest';
import * as kit from '../../src/index.ts';
import { step, useSteppedClock } from '../support/clock.js';
import { mount } from '../support/dom.js';
import { anime } from '../support/oracle.js';
import { expectParity } from '../support/parity.js';
import { board, mouseOn, noting, scrollingBoard } from '../support/pointer.js';

useSteppedClock();

// Once its engine is about a minute old, Anime.js now and then starts a glide and never writes it. So each test
// loads a copy of its own, whose clock reads 0.
let freshOracle;
beforeEach(async () => {
  const url = URL.createObjectURL(new Blob([oracleSource], { type: 'text/javascript' }));
  freshOracle = await import(/* @vite-ignore */ url);
  URL.revokeObjectURL(url);
});

/** Compares what a program logs about a draggable that is made afresh for each library. */
const compare = (markup, parameters, program) =>
  expectParity((shared, log) => {
    const library = shared === anime ? freshOracle : shared;
    const element = mount(markup);
    const heard = [];
    const given = typeof parameters === 'function' ? parameters(library) : parameters;
    const made = library.createDraggable(element, { ...noting(heard), ...given });
    const look = (...names) => log(...names.map((name) => made[name]));
    // Anime.js calls onUpdate and onSettle once for each axis.
    const listen = () => log(heard.splice(0).filter((name, at, all) => name !== all[at - 1]));
    try {
      program({ made, element, mouse: mouseOn(element), look, listen, log });
    } finally {
      made.revert();
      element.parentNode.remove();
    }
  });

const WIDE = [-5000, 5000, 5000, -5000];

test.each([
  {},
  { container: '#board' },
  { container: '#board', containerPadding: [1, 2, 3, 4], y: false, snap: 5, cursor: false },
  { container: [-10, 100, 200, -30], containerPadding: 4, x: { snap: [0, 9] }, cursor: { onGrab: 'move' } },
  { container: () => '#board', containerFriction: () => 0.3, dragSpeed: () => 2, scrollSpeed: 3, maxVelocity: 9 },
  { x: { mapTo: 'rotateY' }, y: { mapTo: 'z' }, releaseContainerFriction: 0, scrollThreshold: 4, minVelocity: 1 },
])('settings and measurements of %j', (parameters) =>
  compare(board('border: 5px solid; padding: 7px'), parameters, ({ made, element, look, log }) => {
    look('containerBounds', 'containerPadding', 'containerFriction', 'releaseContainerFriction', 'snapX', 'snapY');
    look('scrollSpeed', 'scrollThreshold', 'dragSpeed', 'dragThreshold', 'minVelocity', 'maxVelocity');
    look('velocityMultiplier', 'cursor', 'disabled', 'xProp', 'yProp', 'activeProp', 'contained', 'useWin', 'fixed');
    look('canScroll', 'enabled', 'x', 'y', 'progressX', 'progressY', 'hasReleaseSpring', 'dragArea', 'window');
    log(made.$container.id, made.$trigger === element, made.releaseEase(0.3), made.releaseXSpring.settlingDuration);
    log(
      element.style.cssText,
      [0, 300].flatMap((x) => [0, 300].map((y) => made.isOutOfBounds([0, 9, 9, 0], x, y))),
    );
  }),
);

test('the limits of a scaled target are those of what is seen', () =>
  compare(board('', 'transform: scale(0.5)'), { container: '#board' }, ({ look }) => look('containerBounds')));

test('a drag: threshold, frames, flags, styles and callbacks', () =>
  compare(board(), { container: '#board' }, ({ made, element, mouse, look, listen, log }) => {
    const report = () => {
      look('x', 'y', 'grabbed', 'dragged', 'released');
      log(
        element.style.transform,
        made.dragged && element.style.pointerEvents,
        !!element.style.zIndex,
        document.body.style.cursor,
      );
      listen();
    };
    mouse.enter();
    log(element.style.cursor);
    for (const act of [mouse.down, () => mouse.glide(2), () => mouse.move(8, 5), step, () => mouse.glide(10, 5)]) {
      act();
      report();
    }
    mouse.glide(10, 5, 4).up();
    report();
    step(100, 20);
    report();
  }));

test.each([
  ['the defaults', () => ({})],
  ['a spring by its numbers', () => ({ releaseStiffness: 200, releaseMass: 2, releaseDamping: 12 })],
  ['velocityMultiplier', () => ({ velocityMultiplier: 2 })],
  ['a soft spring and a multiplier', () => ({ releaseStiffness: 20, velocityMultiplier: 1.5 })],
  ['maxVelocity', () => ({ maxVelocity: 0.5 })],
  ['minVelocity', () => ({ minVelocity: 3 })],
  ['dragSpeed', () => ({ dragSpeed: 2 })],
  ['releaseEase', () => ({ releaseEase: 'outBack' })],
  ['a spring as releaseEase', ({ spring }) => ({ releaseEase: spring({ stiffness: 150, damping: 8 }) })],
  ['snap', () => ({ snap: 50, y: { snap: [0, 70, 500] } })],
  ['one axis', () => ({ y: false })],
  ['a wall', () => ({ container: [0, 200, 100, 0], releaseContainerFriction: 1 })],
  ['a spring against a limit', ({ spring }) => ({ container: [0, 200, 100, 0], releaseEase: spring() })],
])('a throw with %s', (_, parameters) =>
  compare(
    board(),
    (library) => ({ container: WIDE, ...parameters(library) }),
    ({ mouse, look }) => {
      mouse.down().glide(24, 10, 6);
      look('x', 'y', 'velocity', 'angle');
      mouse.up();
      look('destX');
      for (let frame = 0; frame < 25; frame++) (step(100), look('x', 'y'));
    },
  ),
);

test('a throw at 60 Hz, on a clock of whole milliseconds', () =>
  compare(board(), { container: WIDE, releaseStiffness: 20, velocityMultiplier: 1.5 }, ({ mouse, look }) => {
    mouse.down();
    for (const frame of [17, 17, 16, 17, 17, 16, 17, 17, 16]) (mouse.move(20), step(frame));
    mouse.up();
    look('destX');
  }));

test.each([0, 0.5, undefined, 1])('containerFriction %s', (containerFriction) =>
  compare(board(), { container: [0, 100, 100, 0], containerFriction }, ({ mouse, look }) => {
    mouse.down();
    for (const distance of [80, 80, 80, -200]) (mouse.glide(distance, -distance), look('x', 'y'));
    mouse.rest().up();
    look('destX', 'destY');
  }),
);

test.each([
  [{}, 4],
  [{}, 12],
  [{ releaseContainerFriction: 0 }, 4],
  [{ releaseContainerFriction: 0.5, releaseStiffness: 200, releaseEase: 'outQuad' }, 4],
])('the bounce at a limit with %j, after %i moves', (parameters, moves) =>
  compare(board(), { container: [0, 100, 100, 0], ...parameters }, ({ made, mouse, log }) => {
    mouse.down().glide(20, 0, moves).up();
    // Anime.js shows each position of a bounce one frame late.
    const positions = new Set([made.x]);
    for (let frame = 0; frame < 14; frame++) (step(50), positions.add(made.x));
    log([...positions].slice(0, 14).map((x) => x.toFixed(2)));
  }),
);

test('onSnap follows the nearest point', () =>
  compare(board(), { snap: 50, y: false }, ({ mouse, listen, look }) => {
    mouse.down();
    for (let move = 0; move < 8; move++) (mouse.glide(12), listen());
    mouse.up();
    listen();
    look('destX');
  }));

test('setters, stop, reset, disable, enable and revert', () =>
  compare(board(), { container: '#board' }, ({ made, element, mouse, look, listen, log }) => {
    const report = () => {
      look('x', 'y', 'progressX', 'progressY', 'enabled');
      log(element.style.transform, element.style.touchAction, element.className);
      listen();
    };
    const acts = [
      () => made.setX(10).setY(20),
      () => made.setY(30, true),
      () => Object.assign(made, { progressX: 0.5, progressY: 1 }),
      () => Object.assign(made, { x: 1000, y: 0 }),
      () => made.reset(),
      () => (mouse.down().glide(10, 0, 5).up(), step(50, 2)),
      // Anime.js also calls onUpdate here, though nothing moves.
      () => (Object.assign(made, { onUpdate() {} }).stop(), step(50, 3)),
      () => (made.disable(), mouse.down().glide(10).up()),
      () => made.enable(),
    ];
    for (const act of acts) (act(), report());
    made.revert();
    log(element.style.cssText, element.className);
  }));

test('setY on a disabled axis', () =>
  compare(board(), { y: false }, ({ made, look }) => (made.setY(9), made.setX(9), look('x', 'y'))));

test.each([{}, { scrollSpeed: 3 }, { scrollThreshold: 0 }, { containerPadding: 10 }])(
  'auto-scroll with %j',
  (parameters) =>
    compare(scrollingBoard(), { container: '#board', ...parameters }, ({ made, element, mouse, look, log }) => {
      look('containerBounds', 'canScroll', 'scrollView');
      mouse.down();
      for (const distance of [300, 40, 0, 0, 30, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]) {
        mouse.move(distance);
        step(16);
        log(element.parentNode.scrollLeft, made.x);
      }
      mouse.up();
      step(500, 5);
      log(element.parentNode.scrollLeft, made.x);
    }),
);

test.each([
  [{}, 0],
  [{}, 50],
  [{ scrollThreshold: 5, containerPadding: 10 }, 0],
])('scrollInView and animateInView with %j and a gap of %i', (parameters, gap) =>
  compare(scrollingBoard(), { container: '#board', ...parameters }, ({ made, element, log }) => {
    for (const [y, method, ...rest] of [
      [700, 'scrollInView', 200, gap, 'linear'],
      [200, 'scrollInView', undefined, gap],
      [700, 'animateInView', 200, gap, 'linear'],
      [0, 'animateInView', undefined, gap],
    ]) {
      made.setY(y)[method](...rest);
      for (let frame = 0; frame < 5; frame++) (step(88), log(element.parentNode.scrollTop, made.y));
    }
  }),
);

test('animate moves an axis', () =>
  compare(board(), {}, ({ made, log }) => {
    made.animate[made.xProp](100, 200, 'inQuad');
    for (let frame = 0; frame < 5; frame++) (step(50), log(made.x, made.animate[made.xProp]()));
  }));

test.each([
  ['a plain container', board('border: 5px solid; padding: 7px; left: 20px; top: 30px')],
  ['one that scrolls', scrollingBoard('left: 20px; top: 30px')],
])('coords, scrollBounds, targetBounds, destX and destY in %s', (_, markup) =>
  compare(markup, { container: '#board', containerPadding: [1, 2, 3, 4] }, ({ made, element, mouse, look }) => {
    made.setX(10).setY(20);
    look('coords', 'targetBounds');
    mouse.down();
    look('coords', 'scrollBounds');
    mouse.glide(10, 5, 3);
    look('coords');
    mouse.up();
    Object.assign(made, { destX: 200, destY: 7 });
    step(50);
    look('coords', 'destX', 'destY');
    step(100, 30);
    element.parentNode.scrollTop = 50;
    made.updateBoundingValues();
    look('coords', 'scrollBounds', 'targetBounds');
  }),
);

test('of the members of Anime.js, only its working state is missing', () => {
  const [theirs, ours] = [freshOracle, kit].map((library) => library.createDraggable(mount(board())));
  const names = [...Object.keys(theirs), ...Object.getOwnPropertyNames(Object.getPrototypeOf(theirs))];
  const workingState = /^(_.*|manual|updated|transforms|updateTicker|velocity(Time|Stack.*)|overshoot.*|.*Styles)$/;
  expect(names.filter((name) => !(name in ours) && !workingState.test(name))).toEqual([]);
  for (const made of [theirs, ours]) made.revert();
});
