import { test } from 'vitest';
import * as animatable from '../../src/animatable/index.ts';
import * as kit from '../../src/index.ts';
import { step, useSteppedClock } from '../support/clock.js';
import { mount } from '../support/dom.js';
import { expectParityOf, logging } from '../support/parity.js';

useSteppedClock();
const expectParity = (program) => expectParityOf({ ...kit, ...animatable }, program);

test('durations, units and eases, shared, by property and by call', () =>
  expectParity(({ createAnimatable }, log) => {
    const element = mount('<div id="it" style="width: 160px; font-size: 16px"></div>');
    const made = createAnimatable(element, {
      x: 100,
      rotate: { duration: 200, unit: 'rad', ease: 'inOutSine' },
      width: { unit: 'em' },
      opacity: 0,
      ease: 'linear',
    });
    const look = () => log(made.x(), made.rotate(), made.width(), made.opacity(), element.style.cssText);
    const watch = (frames) => Array.from({ length: frames }, () => (look(), step(50)));
    log(Object.entries(made.animations).map(([name, each]) => [name, each.duration, each.paused]));
    log(made.x(100) === made, made.targets.length);
    watch(1);
    made.rotate(2).width(20).opacity(0.5).x(0, 200, 'inQuad');
    watch(6);
    made.x(80);
    watch(22);
    made.x(5, 0);
    watch(1);
    made.x(50, 100);
    watch(3);
    log(
      made.revert() === made,
      [...element.style].sort(),
      element.style.width,
      made.targets,
      Object.keys(made.animations),
    );
  }));

test('many objects, with a duration each, given new goals in flight', () =>
  expectParity(({ createAnimatable, stagger }, log) => {
    const targets = [1, 2, 3].map((x) => ({ x, size: `${x}px` }));
    const made = createAnimatable(targets, { x: { duration: stagger(100, { start: 100 }) }, size: 100 });
    for (let frame = 0; frame < 30; frame++) {
      if (frame < 10) made.x(frame * 7).size(frame);
      step(16);
      log(targets.map(({ x, size }) => [x.toFixed(2), parseFloat(size).toFixed(2), size.slice(-2)]));
    }
  }));

test('colours and lists are arrays of numbers', () =>
  expectParity(({ createAnimatable }, log) => {
    const element = mount('<div id="it" style="background-color: #102030; background-position: 1px 2px"></div>');
    const made = createAnimatable(element, { backgroundColor: 100, backgroundPosition: 100, ease: 'linear' });
    const look = () => log(made.backgroundColor().map(Math.round), made.backgroundPosition(), element.style.cssText);
    look();
    made.backgroundColor([255, 0, 0, 1]).backgroundPosition([11, 22]);
    for (let frame = 0; frame < 3; frame++) (step(38), look());
    made.backgroundColor([0, 255, 0]);
    step(200);
    look();
  }));

test('modifier, blend and a spring from rest', () =>
  expectParity(({ createAnimatable, spring, utils }, log) => {
    const target = { a: 0, b: 0, c: 0 };
    const made = createAnimatable(target, {
      a: { modifier: utils.round(0) },
      b: { composition: 'blend' },
      c: { ease: spring() },
      duration: 300,
    });
    made.a(100).b(100).c(100);
    for (let frame = 0; frame < 40; frame++) {
      if (frame === 2) made.b(-50);
      step(50);
      log(made.a(), made.b().toFixed(2), made.c().toFixed(2));
    }
  }));

test('callbacks come in the same order, and at once for a move of no duration', () =>
  expectParity(({ createAnimatable }, log) => {
    const heard = new Set();
    const made = createAnimatable(
      { x: 0, y: 0, z: 0 },
      { x: 100, y: 200, z: 0, ...logging((name) => heard.add(name)) },
    );
    const look = () => (log([...heard]), heard.clear());
    look();
    made.x(1).y(1);
    step(40, 3);
    look();
    step(40, 4);
    look();
    made.z(1);
    look();
  }));
