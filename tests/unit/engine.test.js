import { afterEach, expect, test, vi } from 'vitest';
import { animate, createTimer, engine } from '../../src/index.ts';
import { pendingFrames, step, useSteppedClock, wait } from '../support/clock.js';

useSteppedClock();

afterEach(() => {
  Object.assign(engine, { useDefaultMainLoop: true, fps: 240, speed: 1, precision: 4, pauseOnDocumentHidden: true });
  vi.restoreAllMocks();
});

function setHidden(hidden) {
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(hidden);
  document.dispatchEvent(new Event('visibilitychange'));
}

test('one frame request serves every timer, and none is held when idle', () => {
  for (let count = 0; count < 5; count++) createTimer({ duration: 50 });
  expect(pendingFrames()).toBe(1);
  step(30, 3);
  expect([pendingFrames(), engine.reqId, engine.paused]).toEqual([0, 0, true]);
});

test.each([
  [true, 48],
  [false, 5048],
])('with pauseOnDocumentHidden %s, a hidden spell leaves the time at %d', (pauses, time) => {
  engine.pauseOnDocumentHidden = pauses;
  const timer = createTimer();
  step(20);
  setHidden(true);
  wait(5000);
  setHidden(false);
  step(16);
  expect(timer.cancel().currentTime).toBe(time);
});

test('a timer made while the engine is paused waits for it', () => {
  engine.suspend();
  const timer = createTimer();
  step(100, 2);
  expect(timer.currentTime).toBe(0);
  engine.resume();
  step(8);
  expect(timer.cancel().currentTime).toBe(20);
});

test('an external loop', () => {
  step();
  engine.useDefaultMainLoop = false;
  const timer = createTimer();
  step(100);
  expect([timer.currentTime, pendingFrames()]).toEqual([0, 0]);
  engine.update();
  expect(timer.cancel().currentTime).toBe(112);
});

test('update(time) gives exact frames, whatever the real clock does', () => {
  const [early, late] = [{ x: 0 }, { x: 0 }];
  animate(early, { x: 1000, ease: 'linear' });
  wait(300);
  engine.update(5000);
  const animation = animate(late, { x: 1000, ease: 'linear' });
  for (const elapsed of [1, 2, 250, 999]) {
    step(77);
    engine.tick(5000 + elapsed);
    expect([early.x, late.x]).toEqual([expect.closeTo(elapsed, 9), expect.closeTo(elapsed, 9)]);
  }
  engine.useDefaultMainLoop = true;
  step(16);
  expect(animation.completed).toBe(true);
});

test('fps limits frames, not time', () => {
  engine.fps = 20;
  const onUpdate = vi.fn();
  const timer = createTimer({ onUpdate });
  step(10, 100);
  expect(onUpdate.mock.calls.length).toBeOneOf([20, 21]);
  expect(timer.cancel().currentTime).toBeGreaterThan(960);
});

test.each([
  [0, '33px'],
  [2, '33.33px'],
  [4, '33.3333px'],
  [6, '33.333333px'],
])('precision %d writes %s', (precision, text) => {
  engine.precision = precision;
  const target = { width: '0px' };
  animate(target, { width: 100, duration: 300, ease: 'linear', autoplay: false }).seek(100);
  expect(target.width).toBe(text);
});

test('one write for each element and frame, and none when nothing changed', () => {
  const writes = [];
  const style = new Proxy(
    { transform: '', opacity: '0' },
    { set: (_, name, value) => writes.push(`${name}: ${value}`) },
  );
  const element = Object.defineProperty(document.createElement('div'), 'style', { value: style });
  const animations = ['x', 'y', 'rotate', 'opacity'].map((name) => animate(element, { [name]: 2, ease: 'steps(2)' }));
  step(100);
  writes.length = 0;
  step(100, 6);
  animations.forEach((animation) => animation.cancel());
  expect(writes).toEqual(['opacity: 1', 'transform: translate(1px, 1px) rotate(1deg)']);
});

test('without a real browser, elements still animate', () => {
  const element = document.body.appendChild(document.createElement('div'));
  animate(element, {
    x: 10,
    width: [0, 20],
    opacity: [1, 0],
    color: ['#000', '#c80000'],
    ease: 'linear',
    autoplay: false,
  }).seek(250);
  const { transform, width, opacity, color } = element.style;
  expect([transform, width, opacity, color]).toEqual(['translateX(2.5px)', '5px', '0.75', 'rgba(100, 0, 0, 1)']);
});
