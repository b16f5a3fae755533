import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { compose, createControls } from '../../src/controls/index.ts';
import { animate, createScope, engine, spring } from '../../src/index.ts';
import { bindValues, createValue, mapValue, scrollValue, springValue } from '../../src/reactive/index.ts';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';
import { advance, useManualClock } from '../support/manual-clock.js';

useManualClock();
const linear = { duration: 1000, ease: 'linear' };

function heardFrom(value) {
  const heard = [];
  onTestFinished(value.subscribe((each) => heard.push(each)));
  return heard;
}

test('a value is a store that can be animated, and has a velocity while it moves', () => {
  const value = createValue(0);
  const heard = heardFrom(value);
  value.set(0);
  animate(value, { value: 100, ...linear });
  advance(250, 2);
  expect([heard, value.velocity]).toEqual([[0, 25, 50], 100]);
  advance(500, 2);
  expect([value.get(), value.velocity]).toEqual([100, 0]);
});

describe('mapValue', () => {
  test.each([
    [5, [0, 10, 20], [0, 1, 0], {}, 0.5],
    [30, [0, 10, 20], [0, 1, 0], {}, 0],
    [30, [0, 10], [0, 1], { clamp: false }, 3],
    [2, [10, 0], [0, 100], {}, 80],
    [5, [0, 10], [0, 100], { ease: 'inQuad' }, 25],
    [5, [0, 5, 5], [0, 1, 2], {}, 2],
    [5, [0, 10], ['0%', '50%'], {}, '25%'],
    [5, [0, 10], [0, '50%'], {}, '25%'],
    [5, [0, 10], ['blur(0px)', 'blur(8px)'], {}, 'blur(4px)'],
    [5, [0, 10], ['red', '#00f'], {}, 'rgba(180,0,180,1)'],
  ])('%d through %j to %j', (input, inputs, outputs, options, expected) => {
    expect(mapValue(createValue(input), inputs, outputs, options).get()).toBe(expected);
  });

  test('never shows a mix of old and new, and follows only what it last read', () => {
    const [a, b] = [createValue(1), createValue(100)];
    const double = mapValue(() => a.get() * 2);
    const compute = vi.fn(() => (a.value < 3 ? a.value + double.value : b.value));
    const heard = heardFrom(mapValue(compute));
    b.set(200);
    a.set(2);
    a.set(3);
    b.set(300);
    expect([heard, compute.mock.calls.length]).toEqual([[3, 6, 200, 300], 4]);
  });
});

describe('springValue', () => {
  test('moves as the spring does, keeps its speed at a new goal, and rests exactly', () => {
    const source = createValue(0);
    const value = springValue(source);
    source.set(100);
    advance(10, 10);
    expect(value.get()).toBeCloseTo(100 * spring().solve(0.1), 3);
    source.set(0);
    advance(10);
    expect(value.velocity).toBeGreaterThan(400);
    advance(16, 200);
    expect([value.get(), engine.paused]).toEqual([0, true]);
  });

  test('a chain of them follows an animated source, in its unit', () => {
    const source = createValue('0%');
    const value = springValue(springValue(source));
    animate(source, { value: '100%', ...linear });
    advance(16, 40);
    expect(value.get()).toMatch(/^[3-6]\d\.\d+%$/);
    advance(16, 300);
    expect(value.get()).toBe('100%');
  });
});

test('scrollValue follows a target, or a whole container', async () => {
  const container =
    mount(`<div id="it" style="height: 100px; overflow: auto"><p style="height: 100px; margin: 100px 0 0"></p>
    <div style="height: 300px"></div></div>`);
  const values = [scrollValue({ container }), scrollValue({ container, target: container.firstChild })];
  container.scrollTop = 100;
  await expect.poll(() => values.map((value) => value.get())).toEqual([0.25, 0.5]);
  values.forEach((value) => value.revert());
});

describe('bindValues', () => {
  test('writes once a frame, in the frame of an animation, until it is unbound', () => {
    const [element, x] = [mount('<p id="it"></p>'), createValue(1)];
    const writes = [];
    const spy = Object.defineProperty({}, 'x', {
      get: () => 0,
      set(value) {
        writes.push(value);
      },
    });
    const unbind = bindValues([element, spy], { x, textContent: mapValue(() => `+=${x.get()} of 007`) });
    x.set(2);
    x.set(3);
    advance(16);
    expect([writes, element.textContent]).toEqual([[1, 3], '+=3 of 007']);
    animate(x, { value: [0, 100], ...linear });
    advance(500);
    expect(element.style.transform).toBe('translateX(50px)');
    unbind();
    advance(500);
    expect(element.style.transform).toBe('translateX(50px)');
  });

  test('a scope ends it all, and puts styles back', () => {
    const [element, x, listener] = [mount('<p id="it"></p>'), createValue(1), vi.fn()];
    const scope = createScope().add(() => void (bindValues(element, { x: springValue(x) }), x.subscribe(listener)));
    x.set(9);
    advance(100);
    scope.revert();
    x.set(20);
    advance(100, 2);
    expect([element.style.transform, listener.mock.calls.length, engine.paused]).toEqual(['', 2, true]);
  });
});

test('mistakes are named once, and a listener that throws stops no other', () => {
  const [warnings, errors, value] = [catchWarnings(), catchErrors(), createValue(1)];
  expect(mapValue(value, [0, 1], [5]).get()).toBe(5);
  value.subscribe(() => null.x);
  const heard = heardFrom(value);
  for (const each of [NaN, NaN, 2]) value.set(each);
  expect([heard, warnings.length, errors.length]).toEqual([[1, 2], 2, 2]);
});

describe('controls', () => {
  test('follow a goal that is a reactive value, until the property gets another', () => {
    const [target, goal] = [{ x: 0 }, createValue(100)];
    const controls = createControls(target, { defaults: linear });
    controls.start({ x: goal });
    advance(500);
    expect(target.x).toBe(50);
    animate(goal, { value: 1000, ...linear });
    advance(50, 10);
    expect(target.x).toBeGreaterThan(100);
    advance(500, 4);
    expect(target.x).toBe(1000);
    controls.set({ x: 5 });
    goal.set(0);
    advance(1000);
    expect(target.x).toBe(5);
  });

  test('work again when they are mounted after an unmount', () => {
    const target = { x: 0 };
    const group = compose([createControls(target, { initial: { x: 10 } })]).unmount();
    group.set({ x: 3 });
    expect(target.x).toBe(0);
    group.mount().start({ x: 20, ...linear });
    advance(500);
    expect(target.x).toBe(15);
  });
});
