import { expect, test, vi } from 'vitest';
import { createAnimatable } from '../../src/animatable/index.ts';
import { animate, Animation, createTimer, engine, spring, stagger, utils } from '../../src/index.ts';
import { step, useSteppedClock } from '../support/clock.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

useSteppedClock();

test('setters and getters build no animation', () => {
  const made = createAnimatable(mount('<p id="it"></p>'), { x: 200, y: { ease: spring() }, onUpdate() {} });
  const { x } = made.animations;
  // Every timer takes the next id.
  const { id } = createTimer({ autoplay: false });
  for (let frame = 0; frame < 50; frame++) (made.x(frame, 100, 'inQuad').y(made.x()), step());
  expect(createTimer({ autoplay: false }).id).toBe(id + 1);
  expect(made.animations.x).toBe(x);
  expect(x).toBeInstanceOf(Animation);
  step(1000, 4);
  expect(made.x()).toBe(49);
  expect(engine.paused).toBe(true);
});

test('a spring keeps its speed when it gets a new goal', () => {
  const [steady, nagged] = [{ x: 0 }, { x: 0 }];
  const [first, second] = [steady, nagged].map((target) => createAnimatable(target, { x: { ease: spring() } }).x(100));
  for (let frame = 0; frame < 30; frame++) {
    step();
    expect(nagged.x).toBeCloseTo(steady.x, 1);
    second.x(100);
  }
  expect(steady.x).toBeGreaterThan(100);
  [first, second].forEach((each) => each.revert());
});

test.each([
  ['a spring', spring(), (frame) => step(frame && 16)],
  ['a manual clock', 'out(3)', (frame) => engine.update(frame * 16)],
])('with %s, it follows a goal that an earlier timer sets in every frame', (_, ease, tick) => {
  const made = createAnimatable({ x: 0 }, { x: 200, ease });
  const timer = createTimer({ priority: 0, onUpdate: () => made.x(100) });
  for (let frame = 0; frame < 120; frame++) tick(frame);
  timer.cancel();
  engine.update();
  expect(made.x()).toBeCloseTo(100, 1);
  made.revert();
});

test('a spring given to a setter brings its duration', () => {
  const ease = spring({ stiffness: 30 });
  const made = createAnimatable({ x: 0 }, { x: 10 }).x(1, undefined, ease);
  expect(made.animations.x.duration).toBe(ease.settlingDuration);
  made.revert();
});

test('a modifier applies once, however often the goal changes', () => {
  const [plain, doubled] = [{ x: 1 }, { x: 1 }];
  const made = [createAnimatable(plain, { x: 100 }), createAnimatable(doubled, { x: 100, modifier: (x) => x * 2 })];
  for (let frame = 0; frame < 20; frame++) {
    if (frame % 8 < 2) made.forEach((each) => each.x(frame + 5));
    step(30);
    expect(made[1].x()).toBeCloseTo(plain.x * 2);
  }
  made.forEach((each) => each.revert());
  expect(doubled).toEqual({ x: 1 });
});

test('it sets out from where others left the target, and takes turns with animate', () => {
  const element = mount('<p id="it"></p>');
  const made = createAnimatable(element, { x: 100, ease: 'linear' });
  utils.set(element, { x: 40 });
  expect(made.x()).toBe(40);
  made.x(140);
  step(38);
  expect(made.x()).toBe(90);
  const rival = animate(element, { x: -10, duration: 100, ease: 'linear' });
  step(38);
  expect(made.x()).toBe(40);
  made.x(0);
  step(38);
  expect([made.x(), rival.paused]).toEqual([20, true]);
  made.revert();
});

test('a property of no duration can be given one, and ratios survive a jump', () => {
  const targets = [
    { x: 0, y: 0 },
    { x: 0, y: 0 },
  ];
  const made = createAnimatable(targets, { x: 0, y: stagger(100, { start: 100 }), ease: 'linear' });
  made.y(0, 0).x(10, 100).y(10, 200);
  step(38);
  expect(targets.flatMap(Object.values).map((value) => +value.toFixed(6))).toEqual([5, 5, 5, 2.5]);
  made.revert();
});

test('onComplete waits for the slowest property, and may set a new goal', () => {
  const seen = [];
  const onUpdate = vi.fn();
  const onComplete = () => seen.push(made.x()) < 2 && made.x(0);
  const made = createAnimatable({ x: 0, y: 0 }, { x: 3000, y: 100, onUpdate, onComplete }).x(7).y(7);
  step(500, 14);
  expect(seen).toEqual([7, 0]);
  expect(onUpdate).toHaveBeenCalledTimes(12);
});

test('revert puts values back, also from a callback, and setters then do nothing', () => {
  const element = mount('<p id="it" style="color: red"></p>');
  const target = { x: 3 };
  const onComplete = vi.fn();
  const made = createAnimatable([element, target], {
    x: 100,
    onComplete,
    onUpdate: () => made.x() > 50 && made.revert(),
  });
  made.x(20);
  step(50);
  made.x(100);
  step(20, 8);
  made.x(5);
  step(20, 8);
  expect([element.style.cssText, target.x]).toEqual(['color: red;', 3]);
  expect(onComplete).not.toHaveBeenCalled();
});

test('reduced motion jumps movement and keeps fades', () => {
  const made = createAnimatable(
    { x: 0, opacity: 0 },
    { x: 100, opacity: 100, ease: 'linear', reducedMotion: 'always' },
  );
  made.x(1).opacity(1);
  step(38);
  expect([made.x(), made.opacity()]).toEqual([1, 0.5]);
  made.revert();
});

test('bad input warns, and the property still works afterwards', () => {
  const warnings = catchWarnings();
  const errors = catchErrors();
  const onUpdate = () => {
    throw 'oops';
  };
  const made = createAnimatable({ x: 1 }, { x: 100, revert: 100, onUpdate });
  for (const goal of [NaN, Infinity, null, 'far', [], [1, NaN]]) made.x(goal);
  expect(made.x()).toBe(1);
  made.x('5');
  step(200);
  expect([made.x(), errors]).toEqual([5, ['oops']]);
  expect(createAnimatable('#none', { x: 1, y: 1 }).x(1).y()).toBe(0);
  expect(warnings.map((text) => text.split(/[ :]+/)[2])).toEqual(['property', ...'xxxxxx', 'targets']);
});
